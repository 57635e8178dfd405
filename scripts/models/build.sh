#!/usr/bin/env bash
# Rebuild the bundled models: build.sh DATA WORK LANGUAGE...   (see docs/models.md)
set -euo pipefail
data=$1 work=$2
shift 2
scripts=$(dirname "$0")
declare -A tesseract=([en]=eng [fr]=fra [de]=deu [nl]=nld [es]=spa [it]=ita [pl]=pol [pt]=por)

continue_large() {
  python "$scripts/render_corpus.py" "$books" --language "${tesseract[$language]}" -o "$work/tesseract-$language"
  python "$scripts/unpack_pairs.py" "$data/pairs.tar.xz" "$language" -o "$work/pairs-$language"
  pairs=null
  [ -d "$work/pairs-$language/fit" ] && pairs=$work/pairs-$language
  python train.py "+experiment=bundled_$language" "init=${START:-ocrfix/models}/$language" "data.root=$data" \
    "data.clean_text=['$books','$data/nonfiction-$language.tar.xz','$modern']" \
    "data.rendered=$work/tesseract-$language" "data.pairs=$pairs" "run_dir=$work/$language" overwrite=true
}

# These start from another language, and print their figures at the end.
build_small() {
  if ! tesseract --list-langs | grep -x "${tesseract[$language]}" >/dev/null; then
    echo "Tesseract lacks $language; on Debian: apt-get install tesseract-ocr-${tesseract[$language]}" >&2
    exit 1
  fi
  root=null
  [[ $language == @(nl|es|pl) ]] && root=$data/ICDAR2019.zip
  python train.py "+experiment=bundled_$language" "data.root=$root" "data.clean_text=['$books','$modern']" \
    "run_dir=$work/$language" overwrite=true
  python "$scripts/check_language.py" "$language" "$data" "$work" -m "$work/$language" | tee "$work/$language/figures.md"
}

for language in "$@"; do
  [ -v "tesseract[$language]" ] || { echo "$language: has no recipe; there are ${!tesseract[*]}" >&2; exit 1; }
  books=$data/cleantext-$language.tar.xz modern=$work/modern-$language
  python "$scripts/modern_text.py" "$language" --share "${SHARE:-/usr/share}" -o "$modern"
  if [[ $language == @(en|fr|de) ]]; then continue_large; else build_small; fi
done
if [[ $* == *en* && $* == *fr* && $* == *de* ]]; then
  python "$scripts/pool_rerankers.py" "$work/en" "$work/fr" "$work/de"
fi
for language in "$@"; do
  find "ocrfix/models/$language" -type f ! -name README.md -delete
  find "$work/$language/model" -type f ! -name README.md -exec cp {} "ocrfix/models/$language/" \;
done
