# @package _global_
# Section 3.5.3 of the thesis: train and test on all 2017 English.
name: ch3_combined
language: en
data:
  sample_allowed: false
  corpora:
    target: ["*/eng_*"]
  tests:
    2017_eng_monograph: ["*evaluation*/eng_monograph"]
    2017_eng_periodical: ["*evaluation*/eng_periodical"]
stages:
  train:
    mix: {synthetic: 0}
