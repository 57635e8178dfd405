"""Score a model as the competitions' task 2 did: it is told which tokens are wrong, and corrects those."""

import argparse
from pathlib import Path

from ocrfix.corpus.aligned import Corpus
from ocrfix.correction.export import export
from ocrfix.correction.model import load_model
from ocrfix.evaluation.scoring import Scorer, summarise
from ocrfix.formats.submission import Submission


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model")
    parser.add_argument("corpus", type=Path)
    parser.add_argument("patterns", nargs="+", help="for the folders to score")
    args = parser.parse_args()
    corpus = Corpus(args.corpus)
    documents = {name: corpus.read(name) for name in corpus.select(args.patterns)}
    scorers = {name: Scorer(document) for name, document in documents.items()}
    given: Submission = {
        name: {position: {} for position in scorer.positions(scorer.erroneous)}
        for name, scorer in scorers.items()
    }
    texts = {name: document.ocr for name, document in documents.items()}
    submission = export(load_model(args.model), texts, given)
    score = summarise([scorers[name].score(entries) for name, entries in submission.items()])
    print(f"improvement with the positions given: {score.improvement:.1f} %")


if __name__ == "__main__":
    main()
