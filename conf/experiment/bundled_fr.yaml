# @package _global_
# The bundled French model.
# `make models` supplies init, data.root, data.clean_text, data.rendered and data.pairs.
defaults:
  - override /stages: bundled

name: fr
language: fr
data:
  sample_allowed: false
  corpora:
    target: ["*training*/fr_*", "*training*/FR/FR2"]
  tests:
    2017_fr_monograph: ["*evaluation*/fr_monograph"]
    2017_fr_periodical: ["*evaluation*/fr_periodical"]
  synthetic_characters: 10_000_000
  borrowed_confusions: [en, fr, de]
model:
  window: 128
  step: 116
  batch_size: 48
knowledge:
  subwords: 24_000
  ngrams: 7_000_000
  ranker_characters: 1_500_000
  ranker_borrows: 1_600_000
  ranker_width: 128
  word_list: true
