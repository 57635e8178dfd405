import shutil
import subprocess
import sys
import time

import pytest
from conftest import SAMPLE, ocrfix_command

from ocrfix.cli import main
from ocrfix.corpus.aligned import Corpus


@pytest.fixture(scope="module")
def archive(tmp_path_factory, sample_model):
    """A folder of pages, and what an undisturbed run makes of it."""
    folder, corpus = tmp_path_factory.mktemp("archive"), Corpus(SAMPLE)
    for name in corpus.select(["*/eng_sample"]):
        (folder / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "in" / name).write_text(corpus.read(name).ocr)
    command = ["correct", str(folder / "in"), "-m", str(sample_model)]
    assert (
        main([*command, "-o", f"{folder}/whole/out", "--changes", f"{folder}/whole/log", "--jobs", "1"]) == 0
    )
    return command, contents(folder / "whole")


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def start(command, folder, *more):
    """Begin a run, and come back when it is under way."""
    arguments = [*command, "-o", f"{folder}/out", "--changes", f"{folder}/log", *more]
    process = subprocess.Popen([sys.executable, "-m", "ocrfix", *arguments])
    while process.poll() is None and len(list(folder.rglob("*.txt"))) < 5:
        time.sleep(0.005)
    assert process.poll() is None
    return process, arguments


def test_a_killed_run_is_finished_by_the_next(archive, tmp_path):
    command, expected = archive
    process, arguments = start(command, tmp_path, "--jobs", "2")
    process.kill()
    process.wait()
    assert len(list(tmp_path.rglob("*.txt"))) < 72
    assert b" 0 already done" not in ocrfix_command(*arguments).stderr
    assert contents(tmp_path) == expected


def test_a_cluster_that_loses_a_worker_gives_the_same_output(archive, tmp_path_factory, tmp_path):
    from distributed import LocalCluster

    command, expected = archive
    local = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": tmp_path_factory.mktemp("dask"),
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster:
        process, _ = start(command, tmp_path, "--scheduler", cluster.scheduler_address)
        cluster.workers[0].process.process._process.kill()
        assert process.wait(timeout=200) == 0
    assert contents(tmp_path) == expected


def test_only_what_changed_is_done_again(sample_model, tmp_path, capsys):
    (tmp_path / "in").mkdir()
    for name in "abc":
        (tmp_path / "in" / f"{name}.txt").write_text(f"in tbe house of {name}")
    model = shutil.copytree(sample_model, tmp_path / "model")

    def corrected(*more):
        assert (
            main(["correct", f"{tmp_path}/in", "-m", str(model), *(more or ["-o", f"{tmp_path}/out"])]) == 0
        )
        return int(capsys.readouterr().err.splitlines()[-1].split()[0])

    assert (corrected(), corrected()) == (3, 0)
    (tmp_path / "in" / "a.txt").write_text("another text")
    (tmp_path / "out" / "b.txt").unlink()
    assert corrected() == 2
    (model / "spelling.txt").write_text("")
    assert corrected() == 3
    assert corrected("-o", f"{tmp_path}/out", "--caution", "0.9") == 3
    assert (corrected("--in-place"), corrected("--in-place")) == (3, 0)


def test_real_files_go_through_and_those_without_changes_are_the_same_bytes(shared, sample_model, tmp_path):
    source = shutil.copytree(
        shared / "formats",
        tmp_path / "in",
        ignore=shutil.ignore_patterns("*.tsv", "*.xsd", "*.tif", "*.jpg", "c02-22.pdf"),
    )
    assert (
        main(["correct", str(source), "-m", str(sample_model), "-o", f"{tmp_path}/out", "--caution", "1"])
        == 0
    )
    assert contents(source).items() < contents(tmp_path / "out").items()


def test_confidences_in_a_file_reach_the_corrector(tmp_path):
    words = "".join(
        f'<String CONTENT="{word}" WC="{wc}"/>'
        for word, wc in [("house", 1)] * 9 + [("honse", 0.99), ("hcuse", 0.3)]
    )
    (tmp_path / "a.xml").write_text(f"<alto><TextLine>{words}</TextLine></alto>")
    assert (
        main(
            [
                "train",
                "+experiment=lexicon",
                f"data.root={tmp_path}/a.xml",
                "language=en",
                f"run_dir={tmp_path}/run",
            ]
        )
        == 0
    )
    assert main(["correct", f"{tmp_path}/a.xml", "-m", f"{tmp_path}/run", "-o", f"{tmp_path}/b.xml"]) == 0
    result = (tmp_path / "b.xml").read_text()
    assert 'CONTENT="honse"' in result and 'CONTENT="hcuse"' not in result
