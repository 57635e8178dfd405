# @package _global_
# Any aligned folder: data.root=PATH [init=MODEL].
defaults:
  - override /stages: custom

name: custom
data:
  sample_allowed: false
  corpora:
    target: ["*"]
  most_characters: 3_000_000
  synthetic_characters: 3_000_000
knowledge:
  ranker_characters: 200_000
