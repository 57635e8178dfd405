"""The value that travels through the corrector: a text, and all else that is known of it."""

from dataclasses import dataclass, replace

from ocrfix.correction.conduct import Conduct
from ocrfix.formats.document import Document
from ocrfix.model.word_list import WordList
from ocrfix.recognition.scan import Scan
from ocrfix.text.aligned_reading import AlignedReading
from ocrfix.text.engine import EngineOutput


@dataclass(frozen=True)
class Passage:
    """All offsets are into `text`, as it is laid out.

    A new kind of evidence is a field here, which `of` fills and `part` cuts. It must be hashable, if only by
    its identity: equal passages, such as a table's repeated cells, are examined once.
    """

    text: str
    engine: EngineOutput | None = None  # its confidences and alternatives
    second_reading: AlignedReading | None = None
    known_errors: tuple[tuple[int, int], ...] = ()  # stretches that are known to be wrong
    as_transcribed: bool = False  # aim at a competition's gold, conventions and all, not at a reader's text
    scan: Scan | None = None  # the images of its pages, and the boxes of its lines
    words: tuple[WordList, ...] = ()  # the user's own names and terms
    conduct: Conduct | None = None  # of the second reading's source, in the rest of the run

    @classmethod
    def of(
        cls, document: Document, second_reading: AlignedReading | None = None, scan: Scan | None = None
    ) -> "Passage":
        """The whole of a document."""
        engine = EngineOutput.of(len(document.text), document.confidences, document.alternatives())
        return cls(document.text, engine, second_reading, scan=scan)

    def part(self, start: int, end: int) -> "Passage":
        """`text[start:end]` with its share of the evidence."""
        if (start, end) == (0, len(self.text)):
            return self
        return replace(
            self,
            text=self.text[start:end],
            engine=self.engine and self.engine.part(start, end),
            second_reading=self.second_reading and self.second_reading.part(start, end),
            scan=self.scan and self.scan.part(start, end),
            known_errors=stretches_within(self.known_errors, start, end),
        )


def stretches_within(
    stretches: tuple[tuple[int, int], ...], start: int, end: int
) -> tuple[tuple[int, int], ...]:
    """Those that reach into `text[start:end]`, counted from there."""
    return tuple((low - start, high - start) for low, high in stretches if low < end and high > start)
