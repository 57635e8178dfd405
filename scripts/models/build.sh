#!/usr/bin/env bash
# Rebuild the bundled models: build.sh DATA WORK LANGUAGE...   (see docs/models.md)
# The rerankers are always fitted anew. The networks and the large tables are only for the languages in RETRAIN.
set -euo pipefail
data=$1 work=$2
shift 2
scripts=$(dirname "$0")
declare -A tesseract=([en]=eng [fr]=fra [de]=deu [nl]=nld [es]=spa [it]=ita [pl]=pol [pt]=por)

prepare_large() {
  python "$scripts/render_corpus.py" "$books" --language "${tesseract[$language]}" -o "$work/tesseract-$language"
  python "$scripts/unpack_pairs.py" "$data/pairs.tar.xz" "$language" -o "$work/pairs-$language"
  settings+=("init=$start" "data.root=$data" "data.rendered=$work/tesseract-$language")
  settings+=("data.clean_text=['$books','$data/nonfiction-$language.tar.xz','$modern']")
  if [ -d "$work/pairs-$language/fit" ]; then settings+=("data.pairs=$work/pairs-$language"); fi
}

prepare_small() {
  settings+=("data.clean_text=['$books','$modern']")
  if [[ $language == @(nl|es|pl) ]]; then settings+=("data.root=$data/ICDAR2019.zip"); fi
}

for language in "$@"; do
  [ -v "tesseract[$language]" ] || { echo "$language: has no recipe; there are ${!tesseract[*]}" >&2; exit 1; }
  if ! tesseract --list-langs | grep -x "${tesseract[$language]}" >/dev/null; then
    echo "Tesseract lacks $language; on Debian: apt-get install tesseract-ocr-${tesseract[$language]}" >&2
    exit 1
  fi
done
for language in "$@"; do
  books=$data/cleantext-$language.tar.xz modern=$work/modern-$language start=${START:-ocrfix/models}/$language
  settings=("+experiment=bundled_$language" "run_dir=$work/$language" overwrite=true)
  python "$scripts/modern_text.py" "$language" --share "${SHARE:-/usr/share}" -o "$modern"
  if [[ $language == @(en|fr|de) ]]; then prepare_large; else prepare_small; fi
  printf '%s\n' "${settings[@]}" >"$work/$language.settings"
  if [[ " ${RETRAIN:-} " == *" $language "* ]]; then
    python train.py "${settings[@]}"
  else
    mkdir -p "$work/$language/model"
    find "$start" -type f ! -name README.md -exec cp {} "$work/$language/model/" \;
  fi
done
python "$scripts/fit_rerankers.py" "$work" "$@" ${RESUME:+--resume}
for language in "$@"; do
  find "ocrfix/models/$language" -type f ! -name README.md -delete
  find "$work/$language/model" -type f ! -name README.md -exec cp {} "ocrfix/models/$language/" \;
done
