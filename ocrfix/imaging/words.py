"""Images of single words, all brought to one size: cut from a page, or rendered."""

from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont, ImageOps

from ocrfix.formats.boxes import Box
from ocrfix.formats.document import Sheet
from ocrfix.imaging.rendering import TYPE_SIZE, Wear, degrade

WordImages = NDArray[np.uint8]  # (words, HEIGHT, WIDTH), dark on light
HEIGHT, WIDTH = 32, 128
PADDING = 4


def _fit(image: Image.Image) -> WordImages:
    """Stretched, so that a place in the image is a place in the word, as it is in a PHOC."""
    return np.asarray(ImageOps.autocontrast(image.resize((WIDTH, HEIGHT), Image.Resampling.BILINEAR), 2))


def cut_word(page: Image.Image, sheet: Sheet, boxes: list[Box]) -> WordImages | None:
    """From a grey page. The halves of a hyphenated word are set side by side."""
    scale = page.width / sheet.size[0] if sheet.size else 1
    edges = [np.clip(np.round(np.array(box) * scale), 0, page.size * 2).astype(int).tolist() for box in boxes]
    parts = [page.crop((a, b, c, d)) for a, b, c, d in edges if c > a and d > b]
    if not parts:
        return None
    height = max(part.height for part in parts)
    return _fit(Image.fromarray(np.hstack([np.asarray(p.resize((p.width, height))) for p in parts])))


@lru_cache(maxsize=64)
def _font(file: Path) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(file, TYPE_SIZE)


def render_word(word: str, font_file: Path, rng: np.random.Generator | None = None) -> WordImages:
    """Clean; or, with `rng`, worn and cut out as loosely as an OCR engine would."""
    font = _font(font_file)
    left, top, right, bottom = map(int, font.getbbox(word))
    image = Image.new("L", (right - left + 2 * PADDING, bottom - top + 2 * PADDING), 255)
    ImageDraw.Draw(image).text((PADDING - left, PADDING - top), word, font=font, fill=0)
    margins = np.full(4, PADDING - 1.0)
    if rng is not None:
        image = degrade(image, Wear.random(rng, rng.uniform(0, 1.1)), rng)
        margins = rng.uniform(0.3, 1.15, 4) * PADDING * image.height / (bottom - top + 2 * PADDING)
    a, b, c, d = margins.round().tolist()
    return _fit(image.crop((a, b, max(a + 1, image.width - c), max(b + 1, image.height - d))))
