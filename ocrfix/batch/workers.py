"""What a worker does with a folder's files.

Workers get bytes and return bytes, so a cluster needs no shared disk and only one process ever writes.
"""

import io
from pathlib import Path

from ocrfix.batch.content import ContentCorrector, CorrectedPart, CorrectionOptions
from ocrfix.correction.model import load_model
from ocrfix.correction.proofreader import Proofreader

correctors: dict[str, ContentCorrector] = {}  # in a worker: one for each run that it serves


def load(run: str, model: Path, settings: CorrectionOptions) -> None:
    correctors[run] = ContentCorrector(Proofreader(load_model(model), cores=1), settings)


def correct_bytes(run: str, content: bytes, name: str) -> list[CorrectedPart]:
    return list(correctors[run].correct(io.BytesIO(content), name))
