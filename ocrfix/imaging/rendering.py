"""Text set on a page, then worn the way old print and poor scans are."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

TYPE_SIZE = 36
MARGIN = 40


@dataclass(frozen=True)
class Wear:
    blur: float  # radius in pixels
    ink: float  # below 0.5 strokes clog, above it they break
    grain: float
    specks: float  # per pixel
    scale: float  # of the scan
    skew: float  # degrees

    @classmethod
    def random(cls, rng: np.random.Generator, severity: float) -> "Wear":
        """A severity of 0 leaves a page that reads almost perfectly; 1 costs about a tenth of it."""
        return cls(
            blur=0.9 + severity * rng.uniform(0.3, 0.9),
            ink=0.42 + severity * rng.choice([-0.2, 0.1]) * rng.uniform(0.4, 1),
            grain=0.04 + severity * rng.uniform(0.03, 0.09),
            specks=severity * rng.uniform(0, 1e-4),
            scale=0.8 - severity * rng.uniform(0.1, 0.35),
            skew=rng.uniform(-0.4, 0.4),
        )


def render(lines: list[str], font_file: Path, spread: float = 0) -> Image.Image:
    """`spread` thickens every stroke by that many pixels, as ink does on paper."""
    font = ImageFont.truetype(font_file, TYPE_SIZE)
    # Faces differ in how much of their size they fill: give them all one x-height. A Fraktur x has a tail.
    x_height = min(bottom - top for _, top, _, bottom in map(font.getbbox, "xn"))
    font = font.font_variant(size=round(TYPE_SIZE * TYPE_SIZE / 2 / x_height))
    leading = round(font.size * 1.25)
    width = round(max(font.getlength(line) for line in lines))
    page = Image.new("L", (width + 2 * MARGIN, leading * len(lines) + 2 * MARGIN), 255)
    draw = ImageDraw.Draw(page)
    for number, line in enumerate(lines):
        draw.text((MARGIN, MARGIN + number * leading), line, font=font, fill=0, stroke_width=spread)
    return page


def degrade(page: Image.Image, wear: Wear, rng: np.random.Generator) -> Image.Image:
    page = page.rotate(wear.skew, Image.Resampling.BILINEAR, fillcolor=255)
    draw = ImageDraw.Draw(page)
    for x, y, size in rng.random((int(wear.specks * page.width * page.height), 3)) * (*page.size, 5):
        draw.ellipse((x, y, x + size, y + size), fill=0)
    darkness = 1 - np.asarray(page.filter(ImageFilter.GaussianBlur(wear.blur)), dtype=np.float32) / 255
    # Fine noise roughens the edges; coarse noise makes some words fainter than others.
    darkness *= 1 + wear.grain * (2 * _noise(page, 3, rng) + _noise(page, 40, rng))
    printed = Image.fromarray(np.where(darkness > wear.ink, 0, 255).astype(np.uint8))
    size = round(page.width * wear.scale), round(page.height * wear.scale)
    return printed.resize(size, Image.Resampling.BILINEAR)


def _noise(page: Image.Image, cell: int, rng: np.random.Generator) -> np.ndarray:
    coarse = rng.standard_normal((page.height // cell + 1, page.width // cell + 1), dtype=np.float32)
    return np.asarray(Image.fromarray(coarse).resize(page.size, Image.Resampling.BILINEAR))
