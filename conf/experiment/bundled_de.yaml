# @package _global_
# The bundled German model.
# `make models` supplies init, data.root, data.clean_text, data.rendered and data.pairs.
defaults:
  - override /stages: bundled

name: de
language: de
data:
  sample_allowed: false
  corpora:
    target: ["*training*/DE/DE3", "*training*/DE/DE7"]  # DE1 and DE2 may not be built on
  tests:
    2019_de3: ["*evaluation*/DE/DE3"]
    2019_de7: ["*evaluation*/DE/DE7"]
  synthetic_characters: 7_000_000
  borrowed_confusions: [en, fr, de]
stages:
  pretrain:
    mix: {synthetic: 0.62, pairs: 0.24, target: 0.135}
    characters: 8_000_000
  finetune:
    mix: {synthetic: 0.5, pairs: 0.25, target: 0.24}
model:
  window: 128
  step: 116
  batch_size: 48
knowledge:
  subwords: 24_000
  ngrams: 7_000_000
  ranker_characters: 1_000_000
  ranker_borrows: 150_000
  ranker_width: 128
  word_list: true
