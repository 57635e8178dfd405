# @package _global_
# Train on the 2017 French monographs, test on English.
defaults:
  - exp6

name: exp4
data:
  corpora:
    source: ["*/fr_monograph"]
