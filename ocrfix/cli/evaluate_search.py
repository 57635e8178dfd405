"""Compare ways of searching an aligned corpus's OCR, by mean average precision."""

import argparse
import json

from ocrfix.cli import options
from ocrfix.errors import OcrfixError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_aligned_corpus(parser)
    options.add_model(parser, required=False)
    options.add_report_folder(parser, required=False)
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--splits", type=int, default=20, metavar="N", help="how many (20)")
    parser.add_argument("--words", type=int, default=20_000, metavar="N", help="that a split draws (20,000)")
    parser.add_argument("--seed", type=int, default=0)


def run(args: argparse.Namespace) -> int:
    from ocrfix import load
    from ocrfix.evaluation.reports.study import check_folder, markdown
    from ocrfix.evaluation.search.study import evaluate_search, methods_table, write_search_study

    if args.splits < 2 or args.words < 1:
        raise OcrfixError("--splits is 2 or more, and --words is positive")
    corrector, documents = load(args.model) if args.model else None, options.aligned_documents(args)
    if args.output:
        check_folder(args.output)
    try:
        metrics = evaluate_search(documents, corrector, args.splits, args.words, args.seed)
    except OcrfixError as error:
        raise OcrfixError(f"{args.corpus}: {error}") from None
    if args.output:
        write_search_study(args.output, metrics)
    if args.json:
        print(json.dumps(metrics, indent=1))
        return 0
    print(markdown(methods_table(metrics)))
    if corrector:
        print(
            f"\nOn the text as {args.model} corrects it:\n\n{markdown(methods_table(metrics['corrected']))}"
        )
    return 0
