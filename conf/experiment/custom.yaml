# @package _global_
# Any aligned folder: data.root=PATH [init=MODEL].
# Sized for ten minutes on two cores: the second sizes are for a processor without bfloat16.
defaults:
  - override /stages: custom

name: custom
data:
  sample_allowed: false
  corpora:
    target: ["*"]
  most_characters: ${by_speed:2_000_000,800_000}
  synthetic_characters: ${by_speed:2_000_000,600_000}
knowledge:
  ranker_characters: ${by_speed:120_000,80_000}
model:
  batch_size: ${by_speed:64,32}
