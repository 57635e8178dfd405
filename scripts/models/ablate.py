"""What each part of a model adds: the word errors that `correct` removes with that part switched off.

    python scripts/models/ablate.py pairs-en/evaluation/* tesseract-en/evaluation -m en

Each folder holds pages beside their truth. Nothing is fitted again, so a row shows how much the model
leans on a part.
"""

import argparse
import warnings
from collections import Counter
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

from ocrfix.corpus.pages import paired_pages
from ocrfix.correction.candidates.generator import CandidateGenerator
from ocrfix.correction.guards.guard import Guard
from ocrfix.correction.model import Model, load_model
from ocrfix.correction.proofreader import Proofreader
from ocrfix.correction.suggestions import apply_suggestions
from ocrfix.evaluation.metrics.word_errors import compare_words, errors_removed, new_words_right
from ocrfix.evaluation.reports.study import Cell, Table, markdown
from ocrfix.formats.detection import DEFAULT_READING, read_document
from ocrfix.text.engine import EngineOutput
from ocrfix.text.flow import Flow


def variants(model: Model) -> dict[str, tuple[Model, AbstractContextManager[object]]]:
    no_line_ends = property(lambda flow: flow.fixed & False)
    return {
        "Everything": (model, nullcontext()),
        "Without the guards": (model, patch.object(Guard, "check", lambda _, __, ___, spans: spans)),
        "Without the engine's confidences and alternatives": (
            model,
            patch.object(EngineOutput, "of", lambda *_: None),
        ),
        "Without restoring lost hyphens": (model, patch.object(Flow, "line_ends", no_line_ends)),
        "Without the second round": (replace(model, rerankers=model.rerankers[:1]), nullcontext()),
        "Without the channel search": (
            model,
            patch.object(CandidateGenerator, "_needs_search", lambda *_: False),
        ),
        "The network and the guards alone": (replace(model, resources=None, rerankers=()), nullcontext()),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("collections", type=Path, nargs="+")
    parser.add_argument("-m", "--model", required=True)
    args = parser.parse_args()
    warnings.simplefilter("ignore")
    collections = [
        [[read_document(path, DEFAULT_READING) for path in pair] for pair in paired_pages(folder).values()]
        for folder in args.collections
    ]
    rows = []
    for name, (model, switch) in variants(load_model(args.model)).items():
        row: list[Cell] = [name]
        with switch:
            proofreader = Proofreader(model)
            for pages in collections:
                counts = Counter[str]()
                for ocr, truth in pages:
                    changes = proofreader.suggest(
                        ocr.text, 0.5, ocr.confidences, warnings.warn, alternatives=ocr.alternatives()
                    )
                    counts += compare_words(ocr.text, apply_suggestions(ocr.text, changes), truth.text)
                row.append(f"{errors_removed(counts):.1f} / {new_words_right(counts):.0f}")
        rows.append(row)
    print("Word errors removed / new words right, in per cent\n")
    print(markdown(Table("", "", ["", *(folder.name for folder in args.collections)], rows)))


if __name__ == "__main__":
    main()
