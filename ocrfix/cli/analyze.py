"""Report what is wrong with an aligned corpus's OCR, and what a model leaves wrong."""

import argparse

from ocrfix.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_aligned_corpus(parser)
    options.add_model(parser, required=False)
    options.add_report_folder(parser)


def run(args: argparse.Namespace) -> int:
    from ocrfix import load
    from ocrfix.evaluation.errors.analysis import analyse, error_rates, write_analysis
    from ocrfix.evaluation.reports.study import check_folder, markdown

    corrector = load(args.model) if args.model else None
    documents = options.aligned_documents(args)
    check_folder(args.output)
    metrics = {"model": args.model} | analyse(documents, corrector, args.corpus.resolve().name)
    write_analysis(args.output, metrics)
    print(f"{markdown(error_rates(metrics))}\n\nReport: {args.output / 'report.html'}")
    return 0
