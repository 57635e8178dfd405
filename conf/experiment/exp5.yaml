# @package _global_
# Train on the 2017 French periodicals, test on English.
defaults:
  - exp6

name: exp5
data:
  corpora:
    source: ["*/fr_periodical"]
