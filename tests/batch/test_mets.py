import hashlib
import shutil
import zipfile

import pytest
from lxml import etree
from running import OCR, RIGHT, alto, command, read, write  # noqa: F401

SPLIT = "It was the best speech that he had nev er made in tbe house."


def mets(files, more=""):
    return f"""<mets xmlns="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink">
      <metsHdr/>{more}<fileSec><fileGrp>{"".join(files)}</fileGrp></fileSec></mets>"""


def listing(name, link, content="", algorithm="MD5"):
    fixity = f'SIZE="{len(content)}" CHECKSUM="{md5(content)}" CHECKSUMTYPE="{algorithm}"'
    return f'<file ID="{name}" ADMID="amd" {fixity}><FLocat x:href="{link}"/></file>'


def premis_object(content):
    digest = (
        f"<messageDigestAlgorithm>MD5</messageDigestAlgorithm><messageDigest>{md5(content)}</messageDigest>"
    )
    characteristics = f"<fixity>{digest}</fixity><size>{len(content)}</size>"
    return f"<object><objectCharacteristics>{characteristics}</objectCharacteristics></object>"


def md5(content):
    return hashlib.md5(content.encode()).hexdigest()


def package(page=None):
    page = page or alto(OCR)
    files = [
        listing("page", "file://./ocr/page%201.xml", page),
        listing("scan", "scan.png", "pixels"),
        listing("lost", "lost.tif"),
        listing("lost2", "../outside.txt"),
        listing("remote", "https://example.org/scan.jpg"),
    ]
    objects = f'<amdSec ID="amd">{premis_object("pixels")}{premis_object(page)}</amdSec>'
    others = {"scan.png": "pixels", "mods.xml": "<mods>tbe</mods>", "README.txt": OCR}
    return {"mets.xml": mets(files, objects), "ocr/page 1.xml": page} | others


@pytest.mark.parametrize("line", ["in -o out", "out --in-place", "in.zip -o out", "in.zip -o out.zip"])
def test_a_package_comes_back_whole_with_new_checksums(command, tmp_path, line):
    write(tmp_path / ("out" if "in-place" in line else "in"), package())
    write(tmp_path, {"outside.txt": OCR})
    if "zip" in line:
        shutil.make_archive("in", "zip", "in")
    said = command(f"correct {line} -m en").err
    if "out.zip" in line:
        zipfile.ZipFile("out.zip").extractall("out")
    result = read(tmp_path / "out")
    editor = result["mets.xml"].partition("<metsHdr>")[2].partition("</metsHdr>")[0]
    assert 'CONTENT="children"' in result["ocr/page 1.xml"] and "ocrfix" in editor
    result["mets.xml"] = result["mets.xml"].replace(f"<metsHdr>{editor}</metsHdr>", "<metsHdr/>")
    assert result == package(result["ocr/page 1.xml"])
    assert said.count("warning") == 1 and "lists 2 files that the folder lacks" in said

    before = read(tmp_path)
    command(f"correct {line} -m en")
    assert read(tmp_path) == before


def test_a_mets_file_stands_for_the_files_that_it_lists(command, tmp_path):
    write(tmp_path / "in", package())
    command("correct in/mets.xml -m en -o out")
    assert read(tmp_path / "out").keys() == {"mets.xml", "ocr/page 1.xml", "scan.png"}


@pytest.mark.parametrize(("end", "is_joined"), [("w10", False), ("w13", True)])
def test_words_that_the_mets_names_keep_their_ids(command, tmp_path, end, is_joined):
    area = f'<area FILEID="page" BETYPE="IDREF" BEGIN="w1" END="{end}"/>'
    write(tmp_path / "in", {"m.xml": mets([listing("page", "1.xml")], area), "1.xml": alto(SPLIT)})
    command("correct in -m en -o out")
    page = read(tmp_path / "out")["1.xml"]
    assert f'ID="{end}"' in page and 'CONTENT="tbe"' not in page
    assert ('CONTENT="never"' in page) == is_joined


def test_records_of_records_are_renewed_from_the_inside_out(command, tmp_path):
    def files(text):
        premis = f"<premis>{premis_object(text)}</premis>"
        link = f'<mdRef MDTYPE="PREMIS" x:href="premis.xml" CHECKSUM="{md5(premis)}" CHECKSUMTYPE="MD5"/>'
        inner = mets([listing("text", "1.txt", text)], link).replace("<metsHdr/>", "")
        outer = mets([listing("inner", "z/mets.xml", inner)]).replace("<metsHdr/>", "")
        return {"a.xml": outer, "z/mets.xml": inner, "z/premis.xml": premis, "z/1.txt": text}

    write(tmp_path / "in", files(OCR))
    command("correct in -m en -o out")
    assert read(tmp_path / "out") == files(RIGHT)


def test_what_cannot_be_corrected_or_summed_is_told(command, tmp_path):
    files = [listing("a", "a.txt", OCR, "TIGER"), listing("b", "b.txt", OCR), listing("c", "c.xml")]
    pages = {"a.txt": OCR, "b.txt": OCR, "c.xml": "<alto>"}
    write(tmp_path / "in", pages | {"m.xml": mets(files, '<area FILEID="b" BETYPE="BYTE" BEGIN="4"/>')})
    said = command("correct in -m en -o out", status=1).err
    assert all(cause in said for cause in ("TIGER", "byte offsets", "c.xml: not well-formed"))
    result = read(tmp_path / "out")
    assert "TIGER" not in result.pop("m.xml")
    assert result == pages | {"a.txt": RIGHT}


def test_a_library_package_stays_valid(command, tmp_path, shared):
    [source] = (shared / "formats/mets").iterdir()
    shutil.copytree(source, "in", ignore=shutil.ignore_patterns("*000[234].xml"))
    command("correct in -m en -o out")
    [record], [page] = ((tmp_path / "out").glob(pattern) for pattern in ("*mets.xml", "*0001.xml"))
    tree, ids = etree.parse(record), set(etree.parse(page).xpath("//@ID"))
    assert page.read_bytes() != (source / page.name).read_bytes()
    assert record.read_text().count(hashlib.sha256(page.read_bytes()).hexdigest()) == 2
    assert tree.xpath("//*[@ID='img0001-alto']/@SIZE") == [str(page.stat().st_size)]
    assert set(tree.xpath("//*[@FILEID='img0001-alto']/@*[name()='BEGIN' or name()='END']")) <= ids

    schema = etree.parse(shared / "formats/xsd/mets-1-12-1.xsd")
    schema.find("{*}import").set("schemaLocation", "xlink.xsd")
    for embedded in tree.iterfind(".//{*}xmlData/*"):  # their own schemas are not at hand
        embedded.attrib.clear()
    etree.XMLSchema(schema).assertValid(tree)
