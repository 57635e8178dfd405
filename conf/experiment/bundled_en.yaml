# @package _global_
# `make models` supplies data.root, data.clean_text and data.rendered.
defaults:
  - override /stages: bundled

name: en
language: en
data:
  sample_allowed: false
  corpora:
    target: ["*training*/eng_*", "*training*/EN/EN1"]
  tests:
    2017_eng_monograph: ["*evaluation*/eng_monograph"]
    2017_eng_periodical: ["*evaluation*/eng_periodical"]
  synthetic_characters: 22_000_000
