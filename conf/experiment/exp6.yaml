# @package _global_
# The thesis's EXP6: all 2017 French, tested on English.
defaults:
  - fr_to_en_zero_shot

name: exp6
data:
  sample_allowed: false
