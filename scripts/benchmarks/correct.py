"""Time and memory of the whole `ocrfix correct` process, against symspellpy in the same run.

python scripts/benchmarks/correct.py ICDAR2017.zip [--thesis MODEL]
"""

import argparse
import random
import re
import statistics
import tempfile
import time
from importlib.resources import files
from pathlib import Path

from symspellpy import SymSpell, Verbosity
from timing import measure

from ocrfix.corpus.aligned import Corpus

SAMPLE_CHARACTERS = 100_000
GARBAGE = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLM0123456789.,;:!?'-()^~*" + " " * 12
THESIS_CHARACTERS = 30_000  # the whole text would take it a quarter of an hour


def symspell_seconds(text: str) -> float:
    """Look-ups only: loading its dictionary is not counted."""
    speller = SymSpell(max_dictionary_edit_distance=2)
    speller.load_dictionary(str(files("symspellpy") / "frequency_dictionary_en_82_765.txt"), 0, 1)
    words = re.findall(r"[^\W\d_]+", text.lower())
    start = time.perf_counter()
    for word in words:
        speller.lookup(word, Verbosity.TOP, max_edit_distance=2)
    return time.perf_counter() - start


def correct(text: str, model: str) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "in.txt")
        source.write_text(text, encoding="utf-8")
        return measure("correct", str(source), "-m", model, "-o", f"{folder}/out.txt")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("-m", "--model", default="en")
    parser.add_argument("--thesis", help="a model trained with model=thesis")
    parser.add_argument("--times", type=int, default=10, help="the larger input, for memory; 0 leaves it out")
    args = parser.parse_args()
    corpus = Corpus(args.corpus)
    text = "\n".join(corpus.read(name).ocr for name in corpus.select(["*evaluation*/eng_*"]))

    cold = statistics.median(correct("Tbe Treasury wiil pay tho money.\n", args.model)[0] for _ in range(5))
    print(f"one sentence from a cold start: {cold:.2f} s")
    seconds, memory = correct(text, args.model)
    prose = text[:SAMPLE_CHARACTERS]
    garbage = "".join(random.Random(0).choices(GARBAGE, k=len(prose)))
    for_prose, for_garbage = (correct(sample, args.model)[0] for sample in (prose, garbage))
    larger = correct("\n".join([text] * args.times), args.model) if args.times else None
    thesis = correct(text[:THESIS_CHARACTERS], args.thesis)[0] if args.thesis else None
    peer = symspell_seconds(text)  # last, or the child processes would be charged for its memory
    print(f"symspellpy, {len(text):,} characters: {peer:.1f} s")
    print(f"ocrfix correct: {seconds:.1f} s, {seconds / peer:.1f} times symspellpy, {memory:.0f} MB")
    print(f"{len(garbage):,} random characters: {for_garbage / for_prose:.1f} times as long as so much prose")
    if larger:
        print(f"{args.times} times the input: {larger[0]:.1f} s, {larger[1]:.0f} MB")
    if thesis:
        scaled = thesis * len(text) / THESIS_CHARACTERS
        print(f"model=thesis, scaled from a part: {scaled:.0f} s, {scaled / peer:.0f} times")


if __name__ == "__main__":
    main()
