# @package _global_
# A model from your clean text alone, under no other terms. Give data.clean_text=PATH and language=CODE.
defaults:
  - new_language
  - _self_

name: permissive
from_scratch: true
data:
  rendered_pages: 120  # Tesseract's errors on these are the only real ones that it sees
stages:
  train:
    characters: 8_000_000
    passes: 2
    rate: 1.0
knowledge:
  ranker_passes: 8
