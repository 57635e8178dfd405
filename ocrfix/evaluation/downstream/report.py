"""The report on what correction does to tagging."""

from pathlib import Path
from statistics import median
from typing import Any

from ocrfix.evaluation.downstream.assistant import MOST_FILES, MOST_PIECES
from ocrfix.evaluation.downstream.impact import TIMES
from ocrfix.evaluation.reports import plots
from ocrfix.evaluation.reports.study import Figure, Section, Table, write_study

TITLES = {"pos": "Parts of speech", "entities": "Named entities", "adjectives": "Adjectives"}
_ERRORS = ("tags", "errors_before", "errors_after", "improvement")
_RATES = tuple(f"{rate}_{time}" for rate in ("precision", "recall") for time in TIMES)


def overall_table(metrics: dict[str, Any]) -> Table:
    rows = [[title, *(metrics[task][key] for key in _ERRORS)] for task, title in TITLES.items()]
    return Table("overall", "Errors", ("task", "tags in the gold", "before", "after", "% fewer"), rows)


def _overall(metrics: dict[str, Any]) -> Section:
    entities = {"all": metrics["entities"]} | metrics["entities"]["kinds"]
    rates = [[kind, counts["tags"], *(counts[key] for key in _RATES)] for kind, counts in entities.items()]
    columns = ("kind", "in the gold", *(key.replace("_", " ") for key in _RATES))
    shares = {
        time: [100 * metrics[task][f"errors_{time}"] / max(1, metrics[task]["tags"]) for task in TITLES]
        for time in TIMES
    }
    return Section(
        "Overall",
        "The truth is what the same tagger says of the gold text. A part-of-speech error is a gold token "
        "without a counterpart of the same tag. Entities and adjectives are wrong when missed or spurious.",
        [
            overall_table(metrics),
            Figure("Errors per 100 gold tags", plots.bars(list(TITLES.values()), shares, "", "errors")),
            Table("entities", "Named entities", columns, rates),
        ],
    )


def _simulation(simulation: dict[str, Any]) -> list[Section]:
    levels, review = simulation["assistant"], simulation["review"]
    figures: list[Table | Figure] = []
    for task, title in TITLES.items():
        groups = {str(100 - level["assistant_error_rate"]): level["improvement"][task] for level in levels}
        figures.append(Figure(title, plots.boxes(groups, "% of flagged errors corrected", "% fewer errors")))
    rows = [
        [level["assistant_error_rate"], level["share_corrected"]]
        + [median(gains) if gains else None for gains in level["improvement"].values()]
        for level in levels
    ]
    columns = ("assistant's error, %", "% of all wrong tokens corrected", *TITLES.values())
    assistant = Section(
        "Simulation: an assistant corrects the flagged tokens",
        "No person took part. The simulated assistant replaces each flagged token by its gold, or slips "
        f"and leaves it. Boxes span the files' quartiles, without outliers: the first {MOST_PIECES:,} tokens "
        f"of up to {MOST_FILES} files.",
        [*figures, Table("simulated_assistant", "Median % fewer errors in a file", columns, rows)],
    )
    shares = review["share_reviewed"]
    series = {"from the OCR": review["ocr"], "from the corrected text": review["corrected"]}
    chance = {"from the OCR, in any order": [100 - share for share in shares]}
    curve = plots.lines(shares, series | chance, "% of tokens reviewed", "% of the OCR's wrong tokens left")
    table = Table(
        "simulated_review", "% left", ("% reviewed", *series), list(zip(*review.values(), strict=True))
    )
    note = "No person took part. The simulated reviewer makes no mistakes."
    title = "Simulation: reviewing the most doubtful tokens first"
    return [assistant, Section(title, note, [Figure("Errors left", curve), table])]


def write_impact(folder: Path, metrics: dict[str, Any]) -> None:
    columns = ("task", "outcome", "tag", "ocr", "corrected", "gold", "context")
    rows = [[example[column] for column in columns] for example in metrics["examples"]]
    examples = Table("examples", "Evenly spaced, not picked", columns, rows, verbatim=True)
    per_file = [
        [name, tasks["pos"]["tags"], *(tasks[task][f"errors_{time}"] for task in TITLES for time in TIMES)]
        for name, tasks in metrics["files"].items()
    ]
    headings = ("file", "tokens", *(f"{task} {time}" for task in TITLES for time in TIMES))
    sections = [
        _overall(metrics),
        *(_simulation(metrics["simulation"]) if "simulation" in metrics else ()),
        Section("Examples", "Tags that correction mended or broke.", [examples]),
        Section("Files", "", [Table("files", "Errors", headings, per_file)]),
    ]
    notice = f"Tagger: {metrics['tagger']}. Model: {metrics['model']}."
    write_study(folder, "the effect on tagging", notice, sections, metrics)
