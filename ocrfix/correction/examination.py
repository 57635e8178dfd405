"""A passage on its way through the pipeline."""

from bisect import bisect_left
from typing import TYPE_CHECKING

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.context import Context
from ocrfix.correction.features.extractor import Features
from ocrfix.correction.hyphenation import Hyphenation
from ocrfix.correction.passage import Passage
from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import count_words

if TYPE_CHECKING:
    from ocrfix.recognition.typeface import Specimen


class Examination:
    """What has been found so far. Offsets are into `flow.text`, and `flow` leads back to the passage's."""

    def __init__(self, passage: Passage, lexicon: Lexicon) -> None:
        has_layout = not passage.as_transcribed  # a competition's text is one line, and scored as it is
        self.passage = passage
        self.flow = flow = Flow(passage.text, lexicon.is_word, layout=has_layout)
        self.context = Context(
            lexicon.counts,
            count_words(flow.text),
            passage.as_transcribed,
            line_ends=flow.line_ends if has_layout else None,
            engine=passage.engine and passage.engine.at(flow.starts),
            known_errors=tuple(
                (bisect_left(flow.starts, start), bisect_left(flow.starts, end))
                for start, end in passage.known_errors
            ),
        )
        self.spans: list[ErrorSpan] = []  # whole tokens; they may overlap
        self.undecided: list[Features] = []  # of each section's spans that more evidence could turn
        self.hyphenation = Hyphenation(flow)
        self.foreign: list[tuple[int, int]] = []  # the stretches in another language, which are left alone
        self.scanned: dict[int, str] = {}  # each page's `PageFate`, or what is wrong with its image
        self.specimens: list[Specimen] = []  # of the scan's typeface, if the passage asks for them
        self.conduct = Conduct()  # of the second reading in this passage
        self.warnings: list[str] = []
