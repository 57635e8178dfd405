"""What goes into the wheel and the sdist."""

from pathlib import Path

import pytest
from conftest import ROOT
from hatchling.builders.sdist import SdistBuilder
from hatchling.builders.wheel import WheelBuilder

MOST_MEGABYTES = 165  # unpacked; raise it only for a clear gain, and then mend the size in docs/installing.md


def sources(builder):
    return {Path(file.path) for file in builder(str(ROOT)).recurse_included_files()}


@pytest.mark.parametrize("builder", [WheelBuilder, SdistBuilder])
def test_the_package_does_not_grow_unnoticed(builder):
    assert sum(path.stat().st_size for path in sources(builder)) < MOST_MEGABYTES * 1e6


def test_the_wheel_has_the_samples_and_can_be_built_from_the_sdist():
    samples = {ROOT / "data/scan.pdf", *ROOT.glob("data/pages/*"), *ROOT.glob("data/sample/*/*/*.txt")}
    assert samples <= sources(WheelBuilder) <= sources(SdistBuilder)
