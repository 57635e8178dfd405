# @package _global_
# Section 3.5.2 of the thesis: train on the 2017 English periodicals.
defaults:
  - ch3_combined

name: ch3_periodical
data:
  corpora:
    target: ["*/eng_periodical"]
