# @package _global_
# The bundled Polish model.
defaults:
  - bundled_small

name: pl
language: pl
init: nl  # whose real OCR is black letter too
data:
  corpora:
    target: ["*training*/PL/PL1"]
  tests:  # where this set is missing, a sixteenth of the training set is held out
    2019_pl: ["*evaluation*/PL/PL1"]
