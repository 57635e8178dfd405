"""The exit codes that the manual lists. batch/test_folders.py presses Ctrl-C on a real run."""

import os
import re
import subprocess
import sys

from conftest import ROOT

from ocrfix.cli import main


def code_of(*arguments):
    try:
        return main(list(map(str, arguments)))
    except SystemExit as stop:
        return stop.code


def code_without_a_reader(*arguments):
    reader, writer = os.pipe()
    os.close(reader)
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    with os.fdopen(writer, "wb") as output:
        done = subprocess.run(
            [sys.executable, "-m", "ocrfix", *arguments], stdout=output, stderr=subprocess.PIPE, env=buffered
        )
    assert not done.stderr
    return done.returncode


def test_each_documented_code_has_its_cause(tmp_path, monkeypatch):
    def press_ctrl_c(_):
        raise KeyboardInterrupt

    (page := tmp_path / "page.txt").write_text("The Treasury will pay.\n" * 1000)
    codes = [
        code_of("text", page),
        code_of("text", tmp_path / "missing.txt"),
        code_of("text", page, "--no-such-option"),
    ]
    monkeypatch.setattr("ocrfix.cli.text.run", press_ctrl_c)
    codes += [code_of("text", page), code_without_a_reader("text", page)]
    documented = re.findall(r"^\| (\d+) \|", (ROOT / "docs/commands.md").read_text(encoding="utf-8"), re.M)
    assert codes == list(map(int, documented))


def test_one_bad_file_gives_1_and_the_others_are_done(tmp_path):
    (pages := tmp_path / "pages").mkdir()
    (pages / "a.xml").write_text("<alto><Layout>")
    (pages / "b.txt").write_text("The Treasury will pay.\n")
    assert code_of("text", pages, "-o", tmp_path / "out") == 1
    assert (tmp_path / "out/b.txt").exists()
