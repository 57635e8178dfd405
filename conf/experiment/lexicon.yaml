# @package _global_
# For a collection without ground truth: data.root=PATH [language=de] [rules.toponyms=[FILE]].
defaults:
  - override /stages: none

name: lexicon
method: lexicon
data:
  corpora:
    target: ["*"]
