# @package _global_
defaults:
  - fr_to_en_finetune

name: exp9
data:
  sample_allowed: false
