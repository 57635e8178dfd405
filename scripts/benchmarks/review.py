"""Time `ocrfix review` on many pages: from its start to the first page in a browser, and each decision.

The pages are copies of the sample's. Decisions are made while the model is still reading the others.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page, sync_playwright

PAGES = Path(__file__).resolve().parents[2] / "data" / "pages"
# From a key going down, through drawing the page anew, to the server's word that the decision is stored.
TIMED_KEY = """async () => {
  const status = document.querySelector("#saved");
  const start = performance.now();
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "k", bubbles: true }));
  await new Promise((done) => new MutationObserver(done).observe(status, { childList: true }));
  if (status.textContent !== "Saved") throw new Error(status.textContent);
  return performance.now() - start;
}"""


def bare_write(folder: Path) -> float:
    """The peer: milliseconds to put a few bytes safely on this disk."""
    start = time.perf_counter()
    with (folder / "peer").open("ab") as file:
        file.write(b"decision")
        file.flush()
        os.fsync(file.fileno())
    return 1000 * (time.perf_counter() - start)


def benchmark(browser: Page, folder: Path, decisions: int) -> None:
    command = ["review", str(folder / "pages"), "-m", "en", "--port", "0", "--store", str(folder / "store")]
    start = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, "-m", "ocrfix", *command], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            assert server.stdout
            browser.goto(server.stdout.readline().strip())
            browser.locator("#documents tbody tr:last-child a").dispatch_event("click")
            browser.wait_for_selector(".zoom[viewBox]")
            print(f"from the start to a page with its doubts and scan: {time.perf_counter() - start:.1f} s")
            times, peers = [], []
            for _ in range(decisions):
                browser.keyboard.press("ArrowRight")
                times.append(browser.evaluate(TIMED_KEY))
                peers.append(bare_write(folder))
        finally:
            server.terminate()
    print(f"a decision: median {median(times):.1f} ms, 95 % within {quantiles(times, n=20)[-1]:.1f} ms")
    ratio = median(times) / median(peers)
    print(f"a bare write to disk: {median(peers):.2f} ms; a decision takes {ratio:.0f} times that")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=1_000)
    parser.add_argument("--decisions", type=int, default=200)
    args = parser.parse_args()
    samples = sorted(PAGES.glob("*.xml"))
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        (pages := Path(scratch, "pages")).mkdir()
        for number in range(args.pages):
            sample = samples[number % len(samples)]
            for suffix in (".xml", ".png"):
                shutil.copyfile(sample.with_suffix(suffix), pages / f"{number:04}{suffix}")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        benchmark(browser.new_page(), Path(scratch), args.decisions)


if __name__ == "__main__":
    main()
