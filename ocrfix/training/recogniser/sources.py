"""What a recogniser learns from: real lines, fonts and words, and perhaps an earlier recogniser."""

import logging
from collections import Counter
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path

from ocrfix.errors import OcrfixError
from ocrfix.imaging.fonts import installed_fonts, matplotlib_fonts
from ocrfix.model.folder import load_model
from ocrfix.recognition.recogniser import Recogniser, bundled_recogniser, load_recogniser
from ocrfix.recognition.transcription import CHARACTERS, plain
from ocrfix.training.config import Config, RecogniserConfig
from ocrfix.training.recogniser.batches import STYLES
from ocrfix.training.recogniser.true_lines import ARCHIVE, TrueLine, read_lines
from ocrfix.training.recogniser.wording import Wording

log = logging.getLogger(__name__)
LAYOUT = ("height", "channels", "width", "blocks")
HELD_OUT_EVERY = 10
LEARNABLE = 20  # times that the real lines must have a new letter for it to get a class
FROM_NOTHING, RATE = 400_000, 0.004  # lines, and the learning rate
TUNING_PASSES, TUNING_LINES, TUNING_RATE = 12, (2_500, 100_000), 0.0007
# They come with matplotlib, and so with every install that can train.
STAND_INS = {
    "roman": "STIXGeneral",
    "italic": "STIXGeneralItalic",
    "sans": "DejaVuSans",
    "typewriter": "DejaVuSansMono",
}


@dataclass
class LineSources:
    training: list[TrueLine]
    held_out: list[TrueLine]
    fonts: dict[str, list[Path]]  # by style
    wording: Wording
    characters: str
    settings: RecogniserConfig
    init: Recogniser | None

    @property
    def layout(self) -> dict[str, int]:
        return {name: getattr(self.settings, name) for name in LAYOUT}

    @property
    def lines_to_show(self) -> int:
        least, most = TUNING_LINES
        tuning = min(max(2 * TUNING_PASSES * len(self.training), least), most)  # half are rendered
        return self.settings.lines or (tuning if self.init else FROM_NOTHING)

    @property
    def learning_rate(self) -> float:
        return self.settings.learning_rate or (TUNING_RATE if self.init else RATE)


def line_sources(config: Config) -> LineSources:
    settings, init = config.recogniser, None
    if config.init:
        init = bundled_recogniser() if config.init == "bundled" else load_recogniser(Path(config.init))
        settings = replace(settings, **init.layout)  # type: ignore[arg-type]
    root = Path(config.data.root or Path("data", ARCHIVE))
    if config.data.root or root.exists():
        images = Path(settings.page_images) if settings.page_images else None
        lines = read_lines(root, images, config.data.reading())
        training, held_out = _split(
            [line for line in lines if any(map(str.isalnum, line.text))], settings.held_out
        )
        if not (training and held_out):
            raise OcrfixError(
                f"{root}: has {len(training)} lines to learn from and {len(held_out)} to test on: too few"
            )
    else:
        log.warning("There is no %s and no data.root, so all lines are rendered: synthetic data only", root)
        training, held_out, settings = [], [], replace(settings, rendered=1)
    known = init.characters if init else CHARACTERS
    letters = Counter(c for line in training for c in plain(line.text) if c.isalpha() and c not in known)
    characters = known + "".join(sorted(c for c, count in letters.items() if count >= LEARNABLE))
    fonts = _fonts(settings) if settings.rendered else {}
    wording = Wording([load_model(name).lexicon.counts for name in settings.languages] if fonts else [])
    return LineSources(training, held_out, fonts, wording, characters, settings, init)


def _split(lines: list[TrueLine], patterns: list[str]) -> tuple[list[TrueLine], list[TrueLine]]:
    """By whole books if there are enough, or else the last lines."""
    books = sorted({line.book for line in lines})
    held = {book for book in books if any(fnmatchcase(book, pattern) for pattern in patterns)}
    if patterns or len(books) >= HELD_OUT_EVERY:
        held = held if patterns else set(books[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY])
        return [line for line in lines if line.book not in held], [
            line for line in lines if line.book in held
        ]
    cut = len(lines) - 1 - len(lines) // HELD_OUT_EVERY
    return lines[:cut], lines[cut:]


def _fonts(settings: RecogniserConfig) -> dict[str, list[Path]]:
    if unknown := settings.fonts.keys() - STYLES.keys():
        raise OcrfixError(
            f"bad setting: recogniser.fonts has the styles {', '.join(STYLES)}, not {min(unknown)}"
        )
    for folder in (folder for folder in settings.font_folders if not Path(folder).is_dir()):
        raise OcrfixError(f"{folder}: no such folder of fonts")
    own = [file for folder in settings.font_folders for file in sorted(Path(folder).rglob("*.*"))]
    files = {
        f.stem: f
        for f in (*matplotlib_fonts(), *installed_fonts(), *own)
        if f.suffix in (".otf", ".ttf", ".woff")
    }
    fonts, missing = {}, list[str]()
    for style, patterns in settings.fonts.items():
        found = {
            pattern: [files[name] for name in sorted(files) if fnmatchcase(name, pattern)]
            for pattern in patterns
        }
        missing += [pattern for pattern, some in found.items() if not some]
        if some := [file for some in found.values() for file in some] or [
            files[n] for n in [STAND_INS.get(style)] if n in files and patterns
        ]:
            fonts[style] = some
    if missing:
        log.warning(
            "%d fonts are not installed, such as %s; docs/scans.md says where to get them",
            len(missing),
            missing[0],
        )
    if not fonts:
        raise OcrfixError("none of recogniser.fonts is installed; name others, or set recogniser.rendered=0")
    return fonts
