# @package _global_
# As custom, but it learns from all of a large corpus, and for longer.
defaults:
  - custom

name: thorough
data:
  most_characters: null
  synthetic_characters: 2_000_000
stages:
  train:
    mix: {synthetic: 0.1}
    characters: 12_000_000
    passes: 3
knowledge:
  ranker_characters: 400_000
model:
  batch_size: 64
