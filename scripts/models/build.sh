#!/usr/bin/env bash
# Rebuild the bundled models: build_models.sh DATA WORK LANGUAGE...   (see docs/bundled-models.md)
set -euo pipefail
data=$1 work=$2
shift 2

# From Debian's texlive-fonts-extra.
yfonts=${YFONTS:-/usr/share/texlive/texmf-dist/fonts/opentype/public/yfonts-otf}

for language in "$@"; do
  clean=$data/cleantext-$language.tar.xz
  pages=$work/tesseract-$language
  render=(python scripts/models/render_corpus.py "$clean" -o "$pages")
  case $language in
    en) "${render[@]}" --language eng --pages 300 ;;
    fr) "${render[@]}" --language fra --pages 300 ;;
    de)
      "${render[@]}" --language frk --pages 160 --fonts "$yfonts"/{yfrak,yfrak,yswab}.otf
      "${render[@]}" --language deu --pages 80
      ;;
  esac
  python train.py "+experiment=bundled_$language" "data.root=$data" "data.clean_text=$clean" \
    "data.rendered=$pages" "run_dir=$work/$language" overwrite=true
  mkdir -p "ocrfix/models/$language"
  cp "$work/$language"/model/* "ocrfix/models/$language/"
done
