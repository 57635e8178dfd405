"""What the thesis's network needs in order to learn to copy a window of right text, in short trials."""

import argparse
from collections import Counter
from pathlib import Path

import pandas as pd
import torch
from runs import publish, table
from torch import Tensor, nn

from ocrfix.corpus.aligned import Corpus
from ocrfix.correction.detector.codecs import ThesisCodec
from ocrfix.evaluation.metrics.word_errors import with_gold
from ocrfix.evaluation.reports.study import Section
from ocrfix.networks.thesis import ThesisNetwork
from ocrfix.text.alphabet import Alphabet
from ocrfix.training.optimizer import MuonWithAdam, has_fast_bfloat16

FILES, EMBEDDING, CELLS, BATCH, STEPS, WARM_UP = 200, 32, 128, 32, 1_000, 20
DECIDING = 5  # with the thesis's step and aggregation, only a window's first characters count
RATES = {"Adam": 0.003, "Muon": 0.02}
TRIALS = [  # the window's length at first and from halfway on, whether it is reversed, and the optimizer
    (53, 53, False, "Adam"),
    (4, 53, True, "Adam"),
    (16, 16, True, "Adam"),
    (53, 53, True, "Muon"),
    (16, 16, False, "Muon"),
    (16, 16, True, "Muon"),
]


def windows(text: Tensor, length: int, count: int) -> Tensor:
    return text[torch.randint(len(text) - length, (count, 1)) + torch.arange(length)]


def copied(text: Tensor, first: int, length: int, reverse: bool, name: str) -> float:
    """The per cent of the deciding characters that come out right, in the last tenth of the text."""
    torch.manual_seed(0)
    seen, unseen = text.tensor_split([len(text) * 9 // 10])
    network = ThesisNetwork(int(text.max()) + 1, EMBEDDING, CELLS, reverse=reverse)
    rate = RATES[name]
    optimizer = (
        MuonWithAdam(network, rate) if name == "Muon" else torch.optim.Adam(network.parameters(), rate)
    )
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimizer, lambda at: min((at + 1) / WARM_UP, 1 - at / STEPS)
    )
    for step in range(STEPS):
        batch = windows(seen, min(length, first + (length - first) * 2 * step // STEPS), BATCH)
        with torch.autocast("cpu", torch.bfloat16, enabled=has_fast_bfloat16(on_gpu=False)):
            logits, _ = network(batch[..., None])
        optimizer.zero_grad()
        nn.functional.cross_entropy(logits.float().flatten(0, 1), batch.flatten()).backward()
        nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimizer.step()
        schedule.step()
    batch = windows(unseen, length, 500)
    return 100 * float((network(batch[..., None])[0].argmax(dim=-1) == batch)[:, :DECIDING].float().mean())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="ICDAR2017.zip, or a folder that holds it")
    parser.add_argument("work", type=Path, help="for the report")
    args = parser.parse_args()

    corpus = Corpus(args.data)
    names = corpus.select(["*training*/eng_monograph"])[:FILES]
    gold = ThesisCodec.simplify(" ".join(with_gold(corpus.read(name))[1] for name in names))
    text = torch.from_numpy(Alphabet().extended(Counter(gold), Counter(), 0).encode(gold)).long()
    rows = []
    for trial in TRIALS:
        rows.append((*trial, copied(text, *trial)))
        print(*rows[-1], flush=True)
    results = pd.DataFrame(rows, columns=["first window", "window", "reversed", "optimizer", "copied"])
    note = f"Per cent of a window's first {DECIDING} characters, after {STEPS:,} batches."
    publish(
        args.work / "copying", "copying", "", [Section("Trials", note, [table("trials", results)])], results
    )


if __name__ == "__main__":
    main()
