"""What a worker does with a folder's files.

Workers get bytes and return bytes, so a cluster needs no shared disk and only one process ever writes.
"""

import io
import logging
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ocrfix.batch.content import ContentCorrector, CorrectedPart, CorrectionOptions
from ocrfix.batch.scans import Images
from ocrfix.correction.router import Router
from ocrfix.errors import OcrfixError
from ocrfix.formats.document import PageImage
from ocrfix.formats.second_readings import SecondText
from ocrfix.model.parts import Model
from ocrfix.model.source import ModelSource
from ocrfix.model.word_list import WordList

correctors: dict[str, ContentCorrector] = {}  # in a worker: one for each run that it serves


class Task(NamedTuple):
    content: bytes
    name: str
    kept_ids: frozenset[str]
    second: SecondText | None = None
    images: Images = ()
    carried: tuple[tuple[Path, bytes], ...] = ()  # the images themselves, for a worker on another machine

    def run(self, corrector: ContentCorrector) -> list[CorrectedPart]:
        with self._unpacked() as images:
            content = io.BytesIO(self.content)
            return list(
                corrector.correct(
                    content, self.name, kept_ids=self.kept_ids, second=self.second, images=lambda _: images
                )
            )

    @contextmanager
    def _unpacked(self) -> Iterator[Images]:
        if not self.carried:
            yield self.images
            return
        with tempfile.TemporaryDirectory(prefix="ocrfix-") as folder:
            copies = {path: Path(folder, str(at), path.name) for at, (path, _) in enumerate(self.carried)}
            for path, content in self.carried:
                copies[path].parent.mkdir()
                copies[path].write_bytes(content)
            yield [
                image and PageImage(copies[image.path], image.frame, image.rival and copies[image.rival])
                for image in self.images
            ]


class Result(NamedTuple):
    parts: list[CorrectedPart]
    notices: list[str]  # that reading the file logged, which on a cluster nobody would see


class Workers(NamedTuple):
    submit: Callable[[Task], Callable[[], Result]]  # returns what waits for the result
    size: int
    are_remote: bool = False


class WorkersLostError(OcrfixError):
    """No file can be corrected any more."""


class _Notices(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []
        self._thread = threading.get_ident()

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self._thread:
            self.messages.append(record.getMessage())


def load(
    run: str, model: Model | ModelSource | None, options: CorrectionOptions, words: Sequence[WordList] = ()
) -> None:
    correctors[run] = ContentCorrector(Router(model, cores=1, words=words), options)


def work(run: str, task: Task) -> Result:
    log, notices = logging.getLogger("ocrfix"), _Notices()
    log.addHandler(notices)
    try:
        return Result(task.run(correctors[run]), notices.messages)
    finally:
        log.removeHandler(notices)
