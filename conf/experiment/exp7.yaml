# @package _global_
# EXP4, then fine-tuning with one third English monographs.
defaults:
  - exp9

name: exp7
data:
  corpora:
    source: ["*/fr_monograph"]
    target: ["*/eng_monograph"]
