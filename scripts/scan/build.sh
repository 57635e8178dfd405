#!/usr/bin/env bash
# Rebuild the bundled line recogniser and the scan judge's scorer: build.sh DATA WORK   (see docs/scans.md)
set -euo pipefail
data=$1 work=$2
scripts=$(dirname "$0")

[ -d "$work/fonts" ] || bash "$scripts/fetch_fonts.sh" "$work/fonts"
python train.py +experiment=bundled_recogniser "data.root=$data" "recogniser.font_folders=['$work/fonts']" \
  "run_dir=$work/recogniser"
cp "$work"/recogniser/model/recogniser.* ocrfix/recognition/bundled/
[ -d "$work/fitting-pages" ] || python "$scripts/fitting_pages.py" "$data" "$work/fonts" "$work/fitting-pages"
python "$scripts/fit_scorer.py" "$work/fitting-pages"
