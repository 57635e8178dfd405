"""What a judge is."""

from typing import ClassVar

from ocrfix.correction.examination import Examination
from ocrfix.correction.proposer import Section
from ocrfix.model.parts import Model


class Judge:
    """It may add spans and readings and rescore them, and does nothing where its evidence is absent.

    One judge serves many passages and threads, so it keeps nothing of a passage. Most need only `judge`.
    """

    name: ClassVar[str]  # by which it is switched off, and vouches for a reading
    overrules_guards: ClassVar[bool] = False  # it speaks after them, as one that has seen the print may

    def __init__(self, model: Model, cores: int | None = None) -> None:
        self.model, self.cores = model, cores

    def judge_section(self, section: Section) -> None:
        """On any core, while the detector's lattice is at hand."""

    def judge(self, examination: Examination) -> None:
        """Once all sections are in, and the judges before this one have spoken."""
