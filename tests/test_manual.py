"""The README and the tutorial do what they say, and every link in the docs leads somewhere."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT
from review.reviewing import ask, review_server

BLOCK = re.compile(r"^```(sh|console|python)\n(.*?)^```", re.M | re.S)
# test_installation.py covers installing, and CI runs the rest.
SETTING_UP = ("source .venv", "pip install", "make ")
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/**/*.md"))]


def steps(page):
    """Each command, with the output that the page shows for it."""
    for kind, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if kind == "python":
            yield f"python -c {shlex.quote(block)}", re.findall(r"  # (.*)", block)
        elif kind == "console":
            for command, *shown in (step.splitlines() for step in block.split("$ ")[1:]):
                yield command, shown
        else:
            yield from ((line, []) for line in block.splitlines() if not line.startswith(SETTING_UP))


def proofread(arguments):
    """A simulated reader, who takes each candidate that the model would, and finishes every page."""
    with review_server(*arguments) as (_, address):
        for key in ask(address, f"pages/{ask(address, 'documents/0')['page']}")["pages"]:
            taken = [
                {"page": key, "start": d["start"], "end": d["end"], "text": d["candidates"][0], "seen": []}
                for d in ask(address, f"pages/{key}")["doubts"]
                if d["accepted"]
            ]
            ask(address, "decisions", reviewer="Ann", decisions=taken)
            ask(address, f"pages/{key}/finished", reviewer="Ann", finished=True)


def shape(output):
    """A newly trained model's figures differ from run to run, and a table's padding with them."""
    return re.sub(r"[ -]+", " ", re.sub(r"-?\d[\d.,]*", "0", output))


def follow(page, folder, monkeypatch, trained=None):
    """Returns all that was printed. `trained` is a small run that stands in for that of `train.py`."""
    (folder / "data").symlink_to(ROOT / "data")
    monkeypatch.chdir(folder)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    printed, compared = "", str
    for command, shown in steps(page):
        if command.startswith("ocrfix review") and "--export" not in command:
            proofread(shlex.split(command, comments=True)[2:])
            continue
        if run := re.fullmatch(r"python train.py \+experiment=fr_to_en_finetune run_dir=(\S+)", command):
            shutil.copytree(trained[0], run[1])
            output, compared = trained[1], shape
        else:
            result = subprocess.run(command, shell=True, capture_output=True, text=True)
            output = result.stdout + result.stderr
            assert result.returncode == 0, f"{command}\n{output}"
        for piece in (piece.strip() for line in shown for piece in line.split("...")):
            assert compared(piece) in compared(output), command
        printed += output
    return printed


def test_the_readme(tmp_path, monkeypatch, sample_run):
    printed = follow(ROOT / "README.md", tmp_path, monkeypatch, sample_run)
    assert "The Treasury will pay the money." in printed
    assert all((tmp_path / name).exists() for name in ("corrected", "report.html", "impact/report.html"))


def test_the_tutorial(tmp_path, monkeypatch):
    printed = follow(ROOT / "docs/tutorial.md", tmp_path, monkeypatch)
    assert "cut the meat from the bones" in (tmp_path / "corrected.txt").read_text(encoding="utf-8")
    assert len(list((tmp_path / "reviewed/training").rglob("*.txt"))) == 4
    assert "too little" in printed
    assert (tmp_path / "mine.pdf").read_bytes().startswith(b"%PDF")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)
