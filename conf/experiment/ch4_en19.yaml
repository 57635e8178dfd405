# @package _global_
# Section 4.5 of the thesis, run 1: the small 2019 English set alone. Repeat with data.fold=0 to 4.
name: ch4_en19
language: en
data:
  sample_allowed: false
  folds: 5
  corpora:
    target: ["*/EN/EN1"]
  tests:
    2019_en: ["*evaluation*/EN/EN1"]
stages:
  train:
    mix: {synthetic: 0}
