# @package _global_
# `make models` supplies data.root, data.clean_text and data.rendered.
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
  synthetic_characters: 22_000_000
