"""Tesseract, through its command line."""

import io
import os
import shutil
import subprocess

from PIL import Image

from ocrfix.errors import OcrfixError


def read_page(page: Image.Image, language: str) -> str:
    """The text of a page that holds one block, a line of print to a line."""
    if not shutil.which("tesseract"):
        raise OcrfixError("Tesseract is not installed; on Debian: apt-get install tesseract-ocr")
    image = io.BytesIO()
    page.save(image, "PPM")
    result = subprocess.run(
        ["tesseract", "-", "-", "-l", language, "--psm", "6", "--dpi", "200", "-c", "tessedit_do_invert=0"],
        input=image.getvalue(),
        capture_output=True,
        env=os.environ | {"OMP_THREAD_LIMIT": "1"},  # pages in parallel beat threads within a page
    )
    message = result.stderr.decode(errors="replace").strip()
    if "Failed loading language" in message:
        raise OcrfixError(
            f"Tesseract lacks {language!r}; on Debian: apt-get install tesseract-ocr-{language}"
        )
    if result.returncode:
        raise OcrfixError(f"Tesseract failed: {message}")
    return "\n".join(line for line in result.stdout.decode().split("\n") if line.strip())
