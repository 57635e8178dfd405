"""Score an ICDAR submission, or compare corrected text with its truth.

ocrfix score CORPUS submission.json        precision, recall, F1 and improvement, as the official script
ocrfix score TRUTH CORRECTED [--ocr OCR]   character and word error rates, in any supported format
ocrfix score TRUTH RESULT --against OTHER  the difference between two systems, of either kind
"""

import argparse
import json
from dataclasses import asdict
from itertools import chain
from pathlib import Path

from ocrfix.cli import options
from ocrfix.errors import OcrfixError
from ocrfix.text.terminal import printable

WORST = 20  # files that get a row unless all are asked for
MOST_DIFFERENT = 10  # likewise, of two systems
IGNORABLE = ("case", "punctuation")
_MEASURES = {
    "cer": ("CER", ".2%"),
    "wer": ("WER", ".2%"),
    "cmer": ("cMER", ".2%"),
    "improvement": ("improvement", ".2f"),
}


def ignorable(text: str) -> list[str]:
    names = [name.strip().lower() for name in text.split(",")]
    if unknown := [name for name in names if name not in IGNORABLE]:
        raise argparse.ArgumentTypeError(f"cannot ignore {unknown[0]!r}, only {' and '.join(IGNORABLE)}")
    return names


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("truth", type=Path, help="an ICDAR corpus, or a file or folder of true text")
    parser.add_argument("result", type=Path, help="a submission, or a file or folder of corrected text")
    parser.add_argument("--ocr", type=Path, help="the text before correction, for the rates before")
    parser.add_argument(
        "--against", type=Path, metavar="OTHER", help="another system's result, to compare with"
    )
    parser.add_argument(
        "--ignore",
        type=ignorable,
        action="extend",
        default=[],
        metavar="case,punctuation",
        help="differences that are no errors; punctuation includes typography and line-end hyphens",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--per-file", action="store_true", help=f"a row for every file, not the {WORST} worst"
    )
    parser.add_argument(
        "--report", type=Path, metavar="FILE.html", help="write a page with the texts side by side"
    )
    options.add_reading(parser, truth=True)


def run(args: argparse.Namespace) -> int:
    from ocrfix.formats.icdar.submission import is_submission

    submitted = not args.column and is_submission(args.result)
    if submitted and args.report:
        raise OcrfixError(f"{args.result}: is a submission, and --report needs corrected texts to show")
    if submitted and args.ignore:
        raise OcrfixError(f"{args.result}: is a submission, whose rules are fixed; --ignore is for texts")
    if not args.against:
        (_score_submission if submitted else _compare_texts)(args)
    elif args.ocr or args.report:
        raise OcrfixError("--ocr and --report are for one system, and do not go with --against")
    elif args.against.exists() and submitted != (not args.column and is_submission(args.against)):
        raise OcrfixError(f"{args.against}: compare two submissions or two texts, and not one of each")
    else:
        _compare_systems(args, submitted)
    return 0


def _score_submission(args: argparse.Namespace) -> None:
    from ocrfix.corpus.aligned import Corpus
    from ocrfix.evaluation.metrics.icdar import score_submission, summarise

    files = score_submission(Corpus(args.truth, options.reading(args, truth=True)), args.result)
    score = asdict(summarise(list(files.values())))
    if args.json:
        print(json.dumps(score | {"files": {name: asdict(f) for name, f in files.items()}}, indent=1))
        return
    print(f"{'files':22}{len(files)}")
    for name, value in score.items():
        print(f"{name:22}{value:.2f} %" if name.startswith("improvement") else f"{name:22}{value:.4f}")
    if args.per_file:
        print(f"\n{'F1':>6} {'errors before':>14} {'after':>7}  file")
        for name, file in files.items():
            distances = f"{file.distance_before:14,.0f} {file.distance_after_top1:7,.0f}"
            print(f"{file.f1:6.3f} {distances}  {printable(name)}")


def _compare_texts(args: argparse.Namespace) -> None:
    from ocrfix.evaluation.metrics.file_rates import FileComparison
    from ocrfix.evaluation.reports.side_by_side import write_side_by_side
    from ocrfix.files.outputs import Outputs, Product

    readings = options.reading(args), options.reading(args, truth=True)
    comparison = FileComparison(args.truth, args.result, args.ocr, readings, sorted(set(args.ignore)))
    rows, total = comparison.rows, comparison.total
    if args.report:
        outputs = Outputs(args.truth, args.result, args.ocr, *chain(*comparison.pairs.values()))
        outputs.claim_named(args.report, "the report", Product.REPORT)
        write_side_by_side(args.report, comparison, filter(None, (args.truth, args.result, args.ocr)))
    if args.json:
        per_file = [{"file": row.name} | row.figures() for row in rows]
        print(json.dumps({"files": len(rows)} | total.figures() | {"per_file": per_file}, indent=1))
        return
    print(f"{len(rows)} files, {total.after.characters:,} characters, {total.after.words:,} words")
    for time, rates in (("before", total.before), ("after", total.after)):
        if rates:
            cmer = total.figures()[f"cmer_{time}"]
            print(f"{time:7} CER {rates.cer:7.2%}   WER {rates.wer:7.2%}   cMER {cmer:7.2%}")
    if len(rows) > 1 or args.per_file:
        keys = [
            key for key in ("cer_before", "cer_after", "wer_before", "wer_after") if key in total.figures()
        ]
        print("\n" + "".join(f"{key[:3].upper()} {key[4:]}".rjust(12) for key in keys) + "  file")
        for row in rows if args.per_file else rows[:WORST]:
            print("".join(f"{row.figures()[key]:12.2%}" for key in keys) + f"  {printable(row.name)}")
        if len(rows) > WORST and not args.per_file:
            print(f"These are the {WORST} worst; --per-file lists all.")


def _compare_systems(args: argparse.Namespace, submitted: bool) -> None:
    from ocrfix.corpus.aligned import Corpus
    from ocrfix.evaluation.metrics.two_systems import compare_submissions, compare_texts

    readings = options.reading(args), options.reading(args, truth=True)
    if submitted:
        compared = compare_submissions(Corpus(args.truth, readings[1]), args.result, args.against)
    else:
        compared = compare_texts(args.truth, args.result, args.against, readings, set(args.ignore))
    if args.json:
        print(json.dumps(asdict(compared), indent=1))
        return
    print(f"{len(compared.documents):,} documents")
    print(f"{'':12}{'result':>9}{'against':>9}{'difference':>12}  95 % interval")
    for name, measure in compared.measures.items():
        label, style = _MEASURES.get(name, (name, ".4f"))
        scores = f"{measure.result:9{style}}{measure.against:9{style}}{measure.difference:+12{style}}"
        interval = " to ".join(f"{end:+{style}}" for end in measure.interval or ()) or "none"
        print(f"{label:12}{scores}  {interval}")
    differing = [each for each in compared.documents if each.result != each.against]
    if shown := compared.documents if args.per_file else differing[:MOST_DIFFERENT]:
        print("\nCharacter errors left, where the two differ most:")
        print(f"{'result':>9}{'against':>9}  document")
        for each in shown:
            print(f"{each.result:9,}{each.against:9,}  {printable(each.document)}")
