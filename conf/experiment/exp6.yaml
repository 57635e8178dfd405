# @package _global_
defaults:
  - fr_to_en_zero_shot

name: exp6
data:
  sample_allowed: false
