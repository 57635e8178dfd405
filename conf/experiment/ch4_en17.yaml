# @package _global_
# Section 4.5 of the thesis, run 2: train on 2017 English, and use it on 2019 English as it is.
defaults:
  - override /stages: pretrain

name: ch4_en17
language: en
data:
  sample_allowed: false
  folds: 5
  target: source
  corpora:
    source: ["*/eng_*"]
    target: ["*/EN/EN1"]
  tests:
    2019_en: ["*evaluation*/EN/EN1"]
