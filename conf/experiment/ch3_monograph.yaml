# @package _global_
# Section 3.5.1 of the thesis: train on the 2017 English monographs.
defaults:
  - ch3_combined

name: ch3_monograph
data:
  corpora:
    target: ["*/eng_monograph"]
