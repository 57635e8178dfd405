"""Score an ICDAR Post-OCR submission as the official script does."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("corpus", type=Path, help="a folder or zip of ICDAR files with their gold")
    parser.add_argument("submission", type=Path)
    parser.add_argument("--json", action="store_true", help="print JSON, with each file's figures too")


def run(args: argparse.Namespace) -> int:
    from ocrfix.corpus.aligned import Corpus
    from ocrfix.evaluation.scoring import score_submission, summarise

    files = score_submission(Corpus(args.corpus), args.submission)
    score = summarise(list(files.values()))
    if args.json:
        print(json.dumps(asdict(score) | {"files": {name: asdict(f) for name, f in files.items()}}, indent=1))
        return 0
    print(f"{'files':22}{len(files)}")
    for name, value in asdict(score).items():
        print(f"{name:22}{value:.2f} %" if name.startswith("improvement") else f"{name:22}{value:.4f}")
    return 0
