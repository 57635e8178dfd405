"""The network of Salimzadeh (2019) on the 2017 English books: how it learns, copies and finds errors."""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from runs import INTERVALS, publish, run_once, score_table, scores, table

from ocrfix.corpus.aligned import Corpus
from ocrfix.correction.context import Context
from ocrfix.correction.detector.codecs import ThesisCodec
from ocrfix.correction.detector.inference import Inference
from ocrfix.evaluation.metrics.word_errors import with_gold
from ocrfix.evaluation.reports.plots import lines
from ocrfix.evaluation.reports.study import Figure, Section
from ocrfix.model.folder import load_model
from ocrfix.model.parts import StoredNetwork
from ocrfix.text.alphabet import KEEP_ID

TEST = "*evaluation*/eng_monograph"
COPIED = 1_000  # characters of each test file's gold


def copy_accuracy(network: StoredNetwork, text: str) -> float:
    """The share of the characters of a right text that come out as they went in."""
    layout, text = network.layout, ThesisCodec.simplify(text)
    codec = ThesisCodec(network.alphabet)
    inference = Inference(network.graph.onnx, codec, layout.window, layout.step, layout.aggregation)
    return float(np.mean(inference.read(text, Context({}, {}, True)).edits.argmax(axis=1) == KEEP_ID))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="ICDAR2017.zip, or a folder that holds it")
    parser.add_argument("work", type=Path, help="for the run and the report")
    parser.add_argument("overrides", nargs="*", help="such as model=thesis_published")
    args = parser.parse_args()

    settings = ["+experiment=ch3_monograph", "model=thesis", "~data.tests", f"+data.tests.books=[{TEST}]"]
    metrics = run_once(args.work / "ch3-thesis", *settings, f"data.root={args.data}", *args.overrides)
    network, corpus = load_model(args.work / "ch3-thesis").network, Corpus(args.data)
    assert network
    gold = " ".join(with_gold(corpus.read(name))[1][:COPIED] for name in corpus.select([TEST]))
    row = {"copy_accuracy": 100 * copy_accuracy(network, gold), "minutes": metrics["minutes"]}
    results = pd.DataFrame([row | scores(metrics["test"]["books"])])

    curve = pd.DataFrame(metrics["losses"]["train"], columns=["training", "validation"])
    series = {part: curve[part].tolist() for part in ("training", "validation")}
    plot = lines(range(1, len(curve) + 1), series, "Round", "Loss, nats a character")
    labels = {"copy_accuracy": "Copy accuracy, %", "precision": "Precision", "recall": "Recall"}
    sections = [
        Section("Learning", "", [Figure("", plot), table("losses", curve)]),
        Section("Testing", INTERVALS, [score_table("scores", results, labels)]),
    ]
    publish(args.work / "thesis-network", "the thesis's network", f"Tested on {TEST}.", sections, results)


if __name__ == "__main__":
    main()
