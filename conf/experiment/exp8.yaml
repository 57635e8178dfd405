# @package _global_
# EXP5, then fine-tuning with one third English periodicals.
defaults:
  - exp9

name: exp8
data:
  corpora:
    source: ["*/fr_periodical"]
    target: ["*/eng_periodical"]
