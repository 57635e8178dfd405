"""The settings and the sample that come with ocrfix."""

from pathlib import Path


def shipped(name: str) -> Path:
    """`conf` or `data`: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / name if (package / "conf").is_dir() else package.parent / name
