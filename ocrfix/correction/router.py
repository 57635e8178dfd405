"""Handing each part of a passage to its model: the one that was asked for, or the one for its language."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, reduce
from itertools import chain
from math import inf
from threading import Lock
from typing import Any, NamedTuple

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.findings import LEFT_ALONE, Findings
from ocrfix.correction.judges.word_lists.listed import Listed
from ocrfix.correction.laying_out import suggestions_of
from ocrfix.correction.passage import Passage
from ocrfix.correction.pipeline import Pipeline
from ocrfix.errors import OcrfixError
from ocrfix.model.bundled import bundled_names
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.parts import Model
from ocrfix.model.source import ModelSource
from ocrfix.model.word_list import WordList
from ocrfix.parallel import map_on_cores
from ocrfix.text.chunks import chunks
from ocrfix.text.conventions import without_surrogates
from ocrfix.text.languages import UNKNOWN, LanguageRun, language_name, language_table, recognise
from ocrfix.text.tokens import surroundings

BATCH = 4_000  # characters of short texts that a core takes at a time
SAMPLE, MOST_SAMPLES = 1_000, 20  # stretches that tell whether a whole text is foreign
LONG_TEXT = 50_000  # characters; the pipeline shares such a text among the cores itself
LEAST_NATIVE = 0.1  # the share of a text in the model's language below which it counts as foreign
MOST_POOLED, POOLED_PART = 16, 800  # passages, and characters of each, that show how a source behaves
FOR_NAMES = "en"  # the model for a text that has nothing but names


class _Task(NamedTuple):
    """One model's share of one passage. Equal tasks, such as a table's repeated cells, are done once."""

    model: str
    passage: Passage


class Router:
    """Without a `model`, the bundled ones are loaded as their languages turn up.

    `without` names what to switch off in each model's pipeline. `words` hold for every passage.
    """

    def __init__(
        self,
        model: Model | ModelSource | None,
        cores: int | None = None,
        without: Collection[str] = (),
        words: Sequence[WordList] = (),
    ) -> None:
        self.model, self.cores, self.without, self.words = model, cores, tuple(without), tuple(words)
        self._pipelines: dict[str, Pipeline] = {}
        self._bundled, self._loading = bundled_names(), Lock()
        if model is not None:
            loaded = model.load() if isinstance(model, ModelSource) else model
            self._name = model.name if isinstance(model, ModelSource) else str(model.about.get("name"))
            self._language = loaded.about.get("language")
            self._pipelines[self._name] = Pipeline(loaded, cores, self.without)

    def __reduce__(self) -> tuple[Any, ...]:
        make = _revive if isinstance(self.model, ModelSource | None) else Router
        return _with_words, (make, (self.model, self.cores, self.without), self.words)

    def with_words(self, words: Sequence[WordList]) -> "Router":
        """With these lists too. The two routers share their models."""
        other = object.__new__(Router)
        vars(other).update(vars(self), words=(*self.words, *words))
        return other

    def examine(self, passages: Sequence[Passage], caution: float, flag: float = inf) -> list[Findings]:
        """The changes that are sure enough for `caution`, and the doubts whose probability reaches `flag`.

        No passage sways another, except that their second readings are taken to have one source.
        """
        if not 0 <= caution <= 1:
            raise OcrfixError(f"caution is from 0 to 1, not {caution}")
        if all(passage.conduct is None for passage in passages) and (conduct := self.conduct_in(passages)):
            passages = [replace(each, conduct=conduct) if each.second_reading else each for each in passages]
        return self._examine(passages, caution, flag)

    def conduct_in(self, passages: Sequence[Passage]) -> Conduct | None:
        """How the source of their second readings behaves, by a sample. One passage needs no pooling."""
        read = [passage for passage in passages if passage.second_reading]
        if len(read) < 2:
            return None
        sample = [
            replace(passage.part(0, surroundings(passage.text, 0, 0, POOLED_PART)[1]), scan=None)
            for passage in read[:: 1 + len(read) // MOST_POOLED]
        ]
        return reduce(Conduct.plus, (found.conduct for found in self._examine(sample, 1.0, inf)))

    def _examine(self, passages: Sequence[Passage], caution: float, flag: float) -> list[Findings]:
        cuts = self._cut([passage.text for passage in passages])
        shares = [list(self._tasks(passage, runs)) for passage, runs in zip(passages, cuts, strict=True)]
        results = self._run(list(dict.fromkeys(chain(*shares))), caution, flag)
        return [
            self._gather(passage.text, runs, {task.model: results[task] for task in tasks})
            for passage, runs, tasks in zip(passages, cuts, shares, strict=True)
        ]

    def lexicon(self, model: str) -> Lexicon:
        """Of a model that `examine` has named."""
        self._load(model)
        return self._pipelines[model].model.lexicon

    def _load(self, model: str) -> None:
        with self._loading:  # files that wait for an LLM share the router
            if model not in self._pipelines and model in self._bundled and self.model is None:
                self._pipelines[model] = Pipeline(ModelSource(model).load(), self.cores, self.without)

    def _cut(self, texts: Sequence[str]) -> list[list[LanguageRun]]:
        if self.model is not None:
            return [[LanguageRun(0, len(text), self._name)] if text.strip() else [] for text in texts]
        cuts = {text: self._recognise(text) for text in texts}
        return [cuts[text] for text in texts]

    def _recognise(self, text: str) -> list[LanguageRun]:
        """Names are in no language, so a register of listed ones goes with the rest of its text."""
        runs = recognise(text, self._bundled)
        if not self.words:
            return runs
        main = next((name for name, _ in _sizes(runs).most_common() if name in self._bundled), FOR_NAMES)
        return [
            run._replace(language=main)
            if run.language not in self._bundled and Listed(self.words).is_register(text[run.start : run.end])
            else run
            for run in runs
        ]

    def _tasks(self, passage: Passage, runs: list[LanguageRun]) -> Iterator[_Task]:
        """A model sees all its runs at once, as they are evidence for each other.

        The rest is blanked, not cut out, so that the offsets of all evidence hold.
        """
        for model in _sizes(runs):
            self._load(model)
            if model in self._pipelines:
                parts = (
                    passage.text[a:b] if language == model else "\n" * (b - a) for a, b, language in runs
                )
                text = without_surrogates("".join(parts))
                yield _Task(model, replace(passage, text=text, words=passage.words + self.words))

    def _run(self, tasks: list[_Task], caution: float, flag: float) -> dict[_Task, Findings]:
        def run(batch: list[_Task]) -> list[Findings]:
            return [_findings(self._pipelines[model], passage, caution, flag) for model, passage in batch]

        long = [task for task in tasks if len(task.passage.text) > LONG_TEXT]
        short = [task for task in tasks if len(task.passage.text) <= LONG_TEXT]
        results = chain(run(long), *map_on_cores(run, _batches(short), self.cores))
        return dict(zip(long + short, results, strict=True))

    def _gather(self, text: str, runs: list[LanguageRun], results: dict[str, Findings]) -> Findings:
        findings = Findings(
            scanned={page: why for part in results.values() for page, why in part.scanned.items()},
            conduct=reduce(Conduct.plus, (part.conduct for part in results.values()), Conduct()),
        )
        found = [(suggestion, model) for model, part in results.items() for suggestion in part.suggestions]
        for suggestion, model in sorted(found, key=lambda pair: pair[0].start):
            if text[suggestion.start : suggestion.end] == suggestion.text:  # else it spans what was blanked
                findings.suggestions.append(suggestion)
                findings.models.append(model)
        for start, end, language in runs:
            unread = results[language].unread if language in results else [(start, end)]
            findings.unread += [(max(a, start), min(b, end)) for a, b in unread if a < end and b > start]
        for language, size in _sizes(runs).items():
            if language not in results:
                start = next(run.start for run in runs if run.language == language)
                findings.warnings.append(_no_model_warning(language, size, text[start : start + size]))
            warnings = results[language].warnings if language in results else []
            is_read = language in results and not (warnings and self._is_foreign(text))
            findings.warnings += warnings
            findings.characters[language if is_read else LEFT_ALONE] += size
        return findings

    def _is_foreign(self, text: str) -> bool:
        """Whether the model that was asked for can have had next to nothing to read."""
        if self.model is None or self._language not in language_table().languages:
            return False
        step = SAMPLE * (1 + len(text) // (SAMPLE * MOST_SAMPLES))
        text = "".join(text[start : start + SAMPLE] for start in range(0, len(text), step))
        return _sizes(recognise(text, [self._language]))[self._language] < LEAST_NATIVE * len(text)


def _findings(pipeline: Pipeline, passage: Passage, caution: float, flag: float) -> Findings:
    """A chunk at a time, so that memory stays flat."""
    findings, offset = Findings(), 0
    for chunk in chunks([passage.text]):
        examination = pipeline.examine(passage.part(offset, offset + len(chunk)))
        unread = [
            examination.flow.source_span(start, end) for start, end in examination.foreign if start < end
        ]
        findings.add(Findings(list(suggestions_of(examination, caution, flag)), unread=unread), offset)
        findings.warnings += examination.warnings
        findings.scanned |= examination.scanned
        findings.conduct = findings.conduct.plus(examination.conduct)
        offset += len(chunk)
    return findings


def main_model(text: str) -> str | None:
    """The bundled model that suits most of a text, if any suits some of it."""
    bundled = bundled_names()
    return next((name for name, _ in _sizes(recognise(text, bundled)).most_common() if name in bundled), None)


@lru_cache(maxsize=1)
def _revive(model: ModelSource | None, cores: int | None, without: tuple[str, ...]) -> Router:
    """A pool of processes unpickles the same corrector for every task."""
    return Router(model, cores, without)


def _with_words(make: Callable[..., Router], arguments: tuple[Any, ...], words: Sequence[WordList]) -> Router:
    return make(*arguments).with_words(words)


def _sizes(runs: list[LanguageRun]) -> Counter[str]:
    sizes = Counter[str]()
    for start, end, language in runs:
        sizes[language] += end - start
    return sizes


def _batches(tasks: list[_Task]) -> list[list[_Task]]:
    batches: list[list[_Task]] = []
    size = BATCH
    for task in tasks:
        if size >= BATCH:
            batches.append([])
            size = 0
        batches[-1].append(task)
        size += len(task.passage.text)
    return batches


def _no_model_warning(language: str, size: int, example: str) -> str:
    which = "another language" if language == UNKNOWN else language_name(language)
    return (
        f"{size:,} characters seem to be in {which}, which has no bundled model, and were left alone, "
        f"such as {example[:50].strip()!r}; to make a model, see ocrfix train --help"
    )
