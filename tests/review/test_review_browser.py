"""The review application in headless Chromium."""

import re
import shutil
import time

import pytest
from conftest import ROOT, require
from playwright.sync_api import expect, sync_playwright
from reviewing import ask, review_server

from ocrfix.formats.detection import DEFAULT_READING, read_document

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def chromium():
    require(path := shutil.which("chromium"), "needs Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic"])


@pytest.fixture
def open_tab(chromium):
    contexts, errors = [], []

    def open_tab(address, reviewer="Ann"):
        contexts.append(chromium.new_context())
        tab = contexts[-1].new_page()
        tab.on("pageerror", lambda error: errors.append(error))
        tab.on("request", lambda request: request.url.startswith(address) or errors.append(request.url))
        deadline = time.monotonic() + 60
        while any(row["is_waiting"] for row in ask(address, "documents")) and time.monotonic() < deadline:
            time.sleep(0.1)
        tab.goto(address)
        expect(tab.locator("#documents a").first).to_be_focused()
        tab.fill("#reviewer", reviewer)
        tab.locator("#documents a").first.press("Enter")
        expect(tab.locator(".word[aria-current]")).to_be_visible()
        return tab

    yield open_tab
    for context in contexts:
        context.close()
    assert not errors


def press(tab, *keys):
    for key in keys:
        tab.keyboard.press(key)


def find(tab, word):
    tab.keyboard.press("/")
    tab.keyboard.type(f"{word}\n")
    expect(tab.locator("h1")).to_have_text(f"Search: {word}")
    press(tab, "Enter")
    expect(tab.locator(".word[aria-current]")).to_be_visible()


def test_a_real_hocr_page_by_keyboard(open_tab, shared, tmp_path):
    for name in ("ocr.hocr", "image.tif"):
        shutil.copy(shared / "formats/pages/en_sciences" / name, tmp_path)
    with review_server(tmp_path / "ocr.hocr", "--store", tmp_path / "store") as (_, address):
        tab = open_tab(address)
        current, changed = tab.locator(".word[aria-current]"), tab.locator(".word.changed")

        find(tab, "Salvation")
        expect(current).to_have_text("Salvation")
        expect(tab.locator(".zoom")).to_have_attribute("viewBox", re.compile(r"\d"))
        press(tab, "e")
        tab.keyboard.type("Sal<b>vation\n")
        press(tab, "n")
        candidate = tab.locator("#choices .print").first.inner_text()
        press(tab, "1", "k")
        expect(changed).to_have_text(["Sal<b>vation", candidate])
        press(tab, "u")
        expect(tab.locator(".word.kept")).to_have_count(0)

        tab.get_by_role("link", name="Error series").press("Enter")
        expect(tab.locator("h1")).to_have_text("Error series")
        read, meant = tab.locator("tbody a").first.inner_text().split(" → ")
        press(tab, "Enter")
        expect(tab.locator("input:checked").first).to_be_focused()
        accepted = tab.locator("input:checked").count() - 1
        press(tab, "Space", "Enter")
        expect(tab.locator("#message")).to_contain_text(f"Changed {accepted} place")

        find(tab, "Salvation")
        tab.reload()
        expect(current).to_have_text("Sal<b>vation")
        expect(changed).to_have_count(2 + accepted)
        shown = tab.locator(".text").inner_text().split()
        tab.get_by_role("link", name="Export").press("Enter")
        expect(tab.get_by_role("button", name="Export")).to_be_focused()
        press(tab, "Enter")
        expect(tab.locator("#outcome")).to_contain_text("Wrote 1 file")

    before, after = (
        read_document(tmp_path / p, DEFAULT_READING) for p in ("ocr.hocr", "store/export/corrected/ocr.hocr")
    )
    assert after.text.split() == shown and "Sal<b>vation" in shown
    assert after.text.split().count(meant) > before.text.split().count(meant) and read in after.text
    assert after.stretches()[0].box == before.stretches()[0].box


def test_the_scan_shows_the_current_words_box(open_tab, tmp_path):
    path = sorted((ROOT / "data/pages").glob("*.xml"))[0]
    with review_server(path, "--store", tmp_path) as (_, address):
        tab = open_tab(address)
        tab.locator(".word").nth(3).click()
        left, top, right, bottom = read_document(path, DEFAULT_READING).stretches()[3].box
        expect(tab.locator(".zoom[viewBox]")).to_be_visible()
        x, y, width, height = (
            float(tab.get_attribute(".zoom rect", name)) for name in ("x", "y", "width", "height")
        )
        assert (x + width / 2, y + height / 2) == pytest.approx(((left + right) / 2, (top + bottom) / 2))
        assert (
            tab.request.get(address + tab.get_attribute(".zoom image", "href")[1:]).body()[:2] == b"\xff\xd8"
        )


def test_join_split_a_conflict_and_finishing(open_tab, tmp_path):
    (tmp_path / "<i>.txt").write_text("𝔄 <img/src=x/onerror=alert(1)> zq xj qqzz\nTbe Lords wiil pay.")
    with review_server(tmp_path / "<i>.txt", "--store", tmp_path / "store") as (_, address):
        ann, bob = open_tab(address), open_tab(address, "Bob")
        assert ann.locator("main img, main i").count() == 0
        ann.get_by_text("wiil", exact=True).first.click()
        ann.keyboard.type("will\n")
        expect(ann.locator("#saved")).to_have_text("Saved")
        bob.get_by_text("wiil", exact=True).first.click()
        bob.keyboard.type("well\n")
        expect(bob.locator("#message")).to_contain_text("Ann made this word “will”")
        expect(bob.locator(".word.changed")).to_have_text(["will"])

        ann.get_by_text("Lords", exact=True).first.click()
        press(ann, "Escape", "j", "u")
        expect(ann.locator("#message")).to_contain_text("Undid 1")
        expect(ann.locator(".word.changed")).to_have_text(["will"])
        press(ann, "s", "ArrowRight", "Space", "ArrowRight", "j", "d")
        expect(ann.locator("#documents")).to_contain_text("Finished")
        assert ann.request.get(f"{address}api/documents/0/file").text().endswith("\nTbe Lor ds willpay.")
