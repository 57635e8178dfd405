"""Score an ICDAR submission, or compare corrected text with its truth.

ocrfix score CORPUS submission.json        precision, recall, F1 and improvement, as the official script
ocrfix score TRUTH CORRECTED [--ocr OCR]   character and word error rates, in any supported format
"""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from ocrfix.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("truth", type=Path, help="an ICDAR corpus, or a file or folder of true text")
    parser.add_argument("result", type=Path, help="a submission, or a file or folder of corrected text")
    parser.add_argument("--ocr", type=Path, help="the text before correction, for the rates before")
    parser.add_argument("--json", action="store_true", help="print JSON")
    options.add_reading(parser, truth=True)


def run(args: argparse.Namespace) -> int:
    from ocrfix.formats.submission import is_submission

    (_score_submission if not args.column and is_submission(args.result) else _compare_texts)(args)
    return 0


def _score_submission(args: argparse.Namespace) -> None:
    from ocrfix.corpus.aligned import Corpus
    from ocrfix.evaluation.metrics.icdar import score_submission, summarise

    files = score_submission(Corpus(args.truth, options.reading(args, truth=True)), args.result)
    score = asdict(summarise(list(files.values())))
    if args.json:
        print(json.dumps(score | {"files": {name: asdict(f) for name, f in files.items()}}, indent=1))
        return
    print(f"{'files':22}{len(files)}")
    for name, value in score.items():
        print(f"{name:22}{value:.2f} %" if name.startswith("improvement") else f"{name:22}{value:.4f}")


def _compare_texts(args: argparse.Namespace) -> None:
    from ocrfix.evaluation.metrics.error_rates import compare_files

    rates = compare_files(
        args.truth, args.result, args.ocr, (options.reading(args), options.reading(args, truth=True))
    )
    if args.json:
        print(json.dumps(rates, indent=1))
        return
    print(f"{rates['files']} files, {rates['characters']:,} characters, {rates['words']:,} words")
    for time in ("before", "after"):
        if f"cer_{time}" in rates:
            print(f"{time:7} CER {rates[f'cer_{time}']:7.2%}   WER {rates[f'wer_{time}']:7.2%}")
