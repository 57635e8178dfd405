"""The one way through a model: the detector, the candidates, the judges in their order, and the guards."""

from collections.abc import Collection

from ocrfix.correction.examination import Examination
from ocrfix.correction.features.extractor import Features
from ocrfix.correction.foreign import ForeignFinder, foreign_warning, outside
from ocrfix.correction.guards.guard import Guard
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.judges.document import DocumentJudge
from ocrfix.correction.judges.patterns.judge import PatternJudge
from ocrfix.correction.judges.reranker import RerankerJudge
from ocrfix.correction.judges.scan.judge import ScanJudge
from ocrfix.correction.judges.second_reading.judge import SecondReadingJudge
from ocrfix.correction.judges.word_lists.keeping import KeepingJudge
from ocrfix.correction.judges.word_lists.listed import Listed
from ocrfix.correction.judges.word_lists.mending import MendingJudge
from ocrfix.correction.passage import Passage
from ocrfix.correction.proposer import Proposer
from ocrfix.correction.sections import sections
from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.parts import Model
from ocrfix.parallel import map_on_cores

JUDGES: list[type[Judge]] = [
    RerankerJudge,
    DocumentJudge,
    PatternJudge,
    SecondReadingJudge,
    MendingJudge,
    ScanJudge,
    KeepingJudge,
]
OTHER_SWITCHES = ("channel_search", "lost_hyphens", "guards")


class Pipeline:
    def __init__(self, model: Model, cores: int | None = None, without: Collection[str] = ()) -> None:
        """`without` names the judges, or the `OTHER_SWITCHES`, to switch off."""
        switches = [*(judge.name for judge in JUDGES), *OTHER_SWITCHES]
        if unknown := set(without).difference(switches):
            raise ValueError(f"cannot switch off {', '.join(sorted(unknown))}, only {', '.join(switches)}")
        self.model, self._cores, self._without = model, cores, without
        self._proposer = Proposer(
            model,
            candidates=bool(model.rerankers) and RerankerJudge.name not in without,
            channel_search="channel_search" not in without,
        )
        self._judges = [judge(model, cores) for judge in JUDGES if judge.name not in without]
        self._guard = Guard(model, self._proposer.rules.is_word if self._proposer.rules else None, cores)
        self._foreign = ForeignFinder(model.lexicon)

    def examine(self, passage: Passage) -> Examination:
        """A competition's gold has no use for restraint, so all of such a passage is read, and unguarded."""
        examination = Examination(passage, self.model.lexicon)
        text, is_for_readers = examination.flow.text, not passage.as_transcribed
        if "lost_hyphens" in self._without:
            examination.flow.line_ends[:] = False
        if is_for_readers and (foreign := self._foreign_stretches(text, passage)):
            examination.foreign = foreign
            examination.warnings.append(foreign_warning(text, foreign))
        if sum(end - start for start, end in examination.foreign) >= len(text):
            return examination

        self._read_sections(examination)
        for judge in self._judges:
            if not judge.overrules_guards:
                judge.judge(examination)
        if is_for_readers and "guards" not in self._without:
            examination.spans = self._guard.check(examination)
        for judge in self._judges:
            if judge.overrules_guards:
                judge.judge(examination)
        examination.spans = outside(examination.foreign, examination.spans)
        return examination

    def _foreign_stretches(self, text: str, passage: Passage) -> list[tuple[int, int]]:
        listed = Listed.of(passage, self.model)
        return [(a, b) for a, b in self._foreign.find(text) if not (listed and listed.is_register(text[a:b]))]

    def _read_sections(self, examination: Examination) -> None:
        """The detector, the candidates, and what the judges can tell from one section, on all cores."""
        text, context = examination.flow.text, examination.context
        own_words = self._proposer.own_words(context)

        def read(bounds: tuple[int, int]) -> tuple[list[ErrorSpan], Features | None]:
            section = self._proposer.propose(text, context, own_words, bounds)
            for judge in self._judges:
                judge.judge_section(section)
            return section.spans, section.undecided

        for spans, undecided in map_on_cores(read, list(sections(text)), self._cores):
            # A token too long for one section was cut, and its pieces are not tokens.
            examination.spans += (
                s for s in spans if text[s.start - 1 : s.start] in " " and text[s.end : s.end + 1] in " "
            )
            examination.undecided += [undecided] if undecided else []
