# @package _global_
# The thesis's EXP9: EXP6, then fine-tuning with one third English.
defaults:
  - fr_to_en_finetune

name: exp9
data:
  sample_allowed: false
