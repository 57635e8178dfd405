"""Lay out JSON Lines of real OCR and its truth as the pages that `data.pairs` reads.

    python scripts/models/unpack_pairs.py pairs.tar.xz de -o pairs-de

Each record has `id`, `ocr` and `truth`. A page goes to the same part whichever engine read it.
"""

import argparse
import json
import tarfile
import zlib
from collections import defaultdict
from pathlib import Path

from ocrfix.corpus.pages import TRUTH
from ocrfix.files.atomic import write_text

MEASURING_ONLY = ("impresso-", "eltec-", "mca-", "poleval", "1809-Goethe")  # collections, and a whole book
PARTS = ("fit", "validation", "fit", "evaluation", "fit", "validation")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("archive", type=Path)
    parser.add_argument("language")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--every", type=int, default=1, help="take only one page in so many")
    args = parser.parse_args()
    pages = defaultdict(list)
    with tarfile.open(args.archive) as archive:
        for member in archive:
            if member.name.endswith(f"-{args.language}.jsonl") and (file := archive.extractfile(member)):
                collection = Path(member.name).stem
                for record in map(json.loads, file):
                    # A newspaper's records are the regions of a page.
                    page = record["id"].split("/")[0] if collection.startswith("nzz") else record["id"]
                    pages[collection, page.replace("/", "_").replace(".", "_")].append(record)
    for (collection, page), records in list(pages.items())[:: args.every]:
        part = PARTS[zlib.crc32(page.encode()) % len(PARTS)]
        if collection.startswith(MEASURING_ONLY) or page.startswith(MEASURING_ONLY):
            part = "evaluation"
        folder = args.output / part / (f"{collection}-{page[:4]}" if "cis" in collection else collection)
        for side, suffix in (("ocr", ".txt"), ("truth", TRUTH)):
            write_text(folder / f"{page}{suffix}", "".join(record[side] + "\n" for record in records))


if __name__ == "__main__":
    main()
