# @package _global_
# `make models` supplies data.root, data.clean_text and data.rendered.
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
  synthetic_characters: 22_000_000
