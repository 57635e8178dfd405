"""Making a photographed page fit for OCR: its black border off, its light even, its contrast raised."""

import math
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

Grey = NDArray[Any]  # (height, width), 0 to 255
SKETCH = 400  # pixels on the longer side of the copy in which border and light are found
BORDER_LEVEL = 0.3  # of the way from the darkest part to the paper
LEAST_PAGE = 0.1  # of the image; a smaller bright patch is not the page
MOST_SAMPLED = 40_000_000  # pixels; each takes 24 bytes while the grain is measured
CLIP_LIMIT, TILES = 1.5, (8, 8)


class Cleaned(NamedTuple):
    page: Grey
    left: int  # where it lay in the image
    top: int
    paper: float  # how bright the paper was


def _light(image: Grey) -> Grey:
    """A small copy without the print."""
    scale = min(1, SKETCH / max(image.shape))
    size = max(1, round(image.shape[1] * scale)), max(1, round(image.shape[0] * scale))
    small = cv2.resize(image, size, interpolation=cv2.INTER_AREA)
    # Black around the edge keeps a thin border from being closed over like a letter.
    framed = cv2.copyMakeBorder(small, 9, 9, 9, 9, cv2.BORDER_REPLICATE)
    return cv2.morphologyEx(framed, cv2.MORPH_CLOSE, np.ones((9, 9), np.uint8))[9:-9, 9:-9]


def _border(light: Grey) -> NDArray[np.bool_]:
    """The dark areas that reach the image's edge."""
    darkest, paper = float(light.min()), float(np.percentile(light, 95))
    is_dark = light <= min(darkest + BORDER_LEVEL * (paper - darkest), BORDER_LEVEL * paper)
    areas = cv2.connectedComponents(is_dark.astype(np.uint8))[1]
    at_edge = np.concatenate([areas[0], areas[-1], areas[:, 0], areas[:, -1]])
    border = np.isin(areas, at_edge[at_edge > 0])
    return border if 1 - border.mean() > LEAST_PAGE else np.zeros_like(border)


def _without_grain(page: Grey) -> Grey:
    """CLAHE would raise the paper's grain to specks, and Tesseract takes a speckled column for a picture."""
    step = 1 + math.isqrt(page.size // MOST_SAMPLED)
    sample = page[::step, ::step]
    paper = float(np.median(sample))
    grain = 1.48 * float(np.median(np.abs(sample - paper)))  # its standard deviation, whatever the ink
    return cv2.convertScaleAbs(page, alpha=255 / max(paper - grain, 1))


def clean(image: Grey) -> Cleaned:
    light, size = _light(image), image.shape[::-1]
    border = _border(light)
    paper = float(np.median(light[~border]))
    # The border's edge is soft, so a little more goes with it.
    widened = cv2.dilate(border.astype(np.uint8), np.ones((3, 3), np.uint8))
    outside = cv2.resize(widened, size, interpolation=cv2.INTER_NEAREST) > 0
    # CLAHE alone leaves a shadow dark enough for Tesseract to take it for ink.
    even = cv2.divide(image, cv2.resize(cv2.blur(light.clip(min=1), (3, 3)), size), scale=255)
    even[outside] = 255
    left, top, width, height = cv2.boundingRect((~outside).astype(np.uint8))
    page = even[top : top + height, left : left + width] if width else even
    return Cleaned(cv2.createCLAHE(CLIP_LIMIT, TILES).apply(_without_grain(page)), left, top, paper)
