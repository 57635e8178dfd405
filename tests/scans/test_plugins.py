"""ocrfix as a step of the real OCR-D and the real OCRmyPDF."""

import json
import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest
from conftest import ROOT, require
from printing import OCR, SIZE, printed

import ocrfix

# Runs a module's function as a program that fails if it tries to reach any host.
OFFLINE = """import importlib, os, sys
def watch(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname"):
        print(event, arguments, file=sys.stderr, flush=True)
        os._exit(99)
sys.addaudithook(watch)
module, function = sys.argv.pop(1).split(":")
sys.exit(getattr(importlib.import_module(module), function)())"""


def run(program, arguments, folder):
    homes = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(folder.parent / "home"))
    command = [sys.executable, "-c", OFFLINE, program, *arguments.split()]
    result = subprocess.run(command, cwd=folder, env=os.environ | homes, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout + result.stderr


def page_xml():
    def part(box, text, inner=""):
        left, top, right, bottom = box
        coords = f'<Coords points="{left},{top} {right},{top} {right},{bottom} {left},{bottom}"/>'
        return f"{coords}{inner}<TextEquiv><Unicode>{text}</Unicode></TextEquiv>"

    lines = ""
    for number, (text, box) in enumerate(zip(OCR.split("\n"), printed()[1], strict=True)):
        left, top, right, bottom = box
        words = ""
        for word in re.finditer(r"\S+", text):
            start, end = (left + (right - left) * at // len(text) for at in word.span())
            words += f'<Word id="w{number}_{start}">{part((start, top, end, bottom), word[0])}</Word>'
        lines += f'<TextLine id="l{number}">{part(box, text, words)}</TextLine>'
    return (
        '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="OCR_1">'
        "<Metadata><Creator>a test</Creator><Created>2020-01-01T00:00:00</Created>"
        "<LastChange>2020-01-01T00:00:00</LastChange></Metadata>"
        f'<Page imageFilename="IMG/1.png" imageWidth="{SIZE[0]}" imageHeight="{SIZE[1]}">'
        f'<TextRegion id="r">{part((0, 0, *SIZE), OCR, lines)}</TextRegion></Page></PcGts>'
    )


def test_the_ocrd_processor_reads_the_image_and_leaves_a_valid_workspace(tmp_path):
    require(find_spec("ocrd"), "needs the ocrd extra")
    from ocrd import Resolver
    from ocrd_validators import OcrdToolValidator

    tool = json.loads((ROOT / "ocrfix/plugins/ocrd-tool.json").read_text())
    assert tool["version"] == ocrfix.__version__
    assert OcrdToolValidator.validate(tool).is_valid

    workspace = Resolver().workspace_from_nothing(str(folder := tmp_path / "workspace"))
    workspace.mets.unique_identifier = "a-test"
    for group, name, kind in (
        ("IMG", "1.png", "image/png"),
        ("OCR", "1.xml", "application/vnd.prima.page+xml"),
    ):
        file = {"file_id": f"{group}_1", "local_filename": f"{group}/{name}", "mimetype": kind}
        workspace.add_file(f"OCR-D-{group}", page_id="P_1", content=page_xml(), **file)
    printed()[0].save(folder / "IMG/1.png", dpi=(300, 300))
    workspace.save_mets()

    run("ocrfix.plugins.ocrd:main", "-I OCR-D-OCR -O OCR-D-COR -P model en", folder)
    [corrected] = (folder / "OCR-D-COR").iterdir()
    assert "1869" in ocrfix.read_text(corrected)  # which the text alone cannot tell
    assert "ocrd-ocrfix-correct" in corrected.read_text()
    assert '<report valid="true">' in run("ocrd.cli:cli", "workspace validate", folder)


@pytest.mark.filterwarnings("ignore:.*pages have no text")
@pytest.mark.parametrize("renderer", ["auto", "sandwich"])
def test_the_ocrmypdf_plugin_corrects_the_text_layer_and_the_sidecar(tmp_path, tesseract, renderer):
    require(find_spec("ocrmypdf") and shutil.which("gs"), "needs the ocrmypdf extra and Ghostscript")
    (tmp_path / "config").write_text("tessedit_char_blacklist h")  # so that there are errors to mend
    printed()[0].save(tmp_path / "in.pdf", resolution=300, save_all=True, append_images=[printed("")[0]])
    if renderer == "auto":
        arguments = "--plugin ocrfix.plugins.ocrmypdf --tesseract-config config --output-type pdfa -O0"
        run("ocrmypdf.__main__:run", f"{arguments} --sidecar out.txt in.pdf out.pdf", tmp_path)
    else:  # as paperless-ngx calls it
        [setting] = re.findall("USER_ARGS='(.*)'", (ROOT / "docs/installing.md").read_text(encoding="utf-8"))
        options = json.loads(setting) | {"ocrfix_model": "en", "use_threads": True, "optimize": 0}
        options |= {"pdf_renderer": renderer, "tesseract_config": ["config"], "sidecar": "out.txt"}
        call = f"import ocrmypdf; ocrmypdf.ocr('in.pdf', 'out.pdf', **{options!r})"
        subprocess.run([sys.executable, "-c", call], cwd=tmp_path, check=True)
    layer, sidecar = (ocrfix.read_text(tmp_path / name).split() for name in ("out.pdf", "out.txt"))
    assert layer == sidecar
    # The sandwich goes by the text alone, where an h that is missing throughout may be the writer's way.
    assert ({"schooner", "which", "speech."} if renderer == "auto" else {"brought"}) <= set(layer)
    assert "harbour" in layer or renderer == "sandwich"  # only the image tells it from "arbour"
