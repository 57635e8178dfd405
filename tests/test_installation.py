import json
import os
import subprocess
import sys

from conftest import ROOT, TINY


def test_a_wheel_trains_in_an_empty_directory(tmp_path):
    site, empty = tmp_path / "site", tmp_path / "empty"
    empty.mkdir()
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
    ]
    subprocess.run([*pip, "--target", site, ROOT], check=True)

    def run(*command):
        env = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run(
            [sys.executable, *command], cwd=empty, env=env, check=True, capture_output=True, text=True
        ).stdout

    assert run("-c", "import ocrfix; ocrfix.load('de'); print(ocrfix.__file__)").startswith(str(site))
    run(site / "bin" / "ocrfix", "train", "+experiment=fr_to_en_finetune", *TINY, "model.knowledge=false")
    [metrics] = empty.glob("runs/*/metrics.json")
    assert json.loads(metrics.read_text())["sample"] is True
