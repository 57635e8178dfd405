#!/usr/bin/env bash
# Rebuild the bundled models: build.sh DATA WORK LANGUAGE...   (see docs/bundled-models.md)
set -euo pipefail
data=$1 work=$2
shift 2
scripts=$(dirname "$0")
declare -A tesseract=([en]=eng [fr]=fra [de]=deu)

for language in "$@"; do
  books=$data/cleantext-$language.tar.xz
  python "$scripts/render_corpus.py" "$books" --language "${tesseract[$language]}" -o "$work/tesseract-$language"
  python "$scripts/modern_text.py" "$language" -o "$work/modern-$language"
  python "$scripts/unpack_pairs.py" "$data/pairs.tar.xz" "$language" -o "$work/pairs-$language"
  pairs=null
  [ -d "$work/pairs-$language/fit" ] && pairs=$work/pairs-$language

  python train.py "+experiment=bundled_$language" "init=${START:-ocrfix/models}/$language" "data.root=$data" \
    "data.clean_text=['$books','$data/nonfiction-$language.tar.xz','$work/modern-$language']" \
    "data.rendered=$work/tesseract-$language" "data.pairs=$pairs" "run_dir=$work/$language" overwrite=true
  find "ocrfix/models/$language" -type f ! -name README.md -delete
  cp "$work/$language"/model/* "ocrfix/models/$language/"
done
