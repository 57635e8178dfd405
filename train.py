"""python train.py +experiment=fr_to_en_finetune [data.root=PATH]; the same as `ocrfix train`."""

import sys

from ocrfix.cli import main

if __name__ == "__main__":
    sys.exit(main(["train", *sys.argv[1:]]))
