# @package _global_
# The thesis's EXP6: no English is seen before the test, so there is no English lexicon to rank with.
defaults:
  - fr_to_en_finetune
  - override /stages: pretrain

name: fr_to_en_zero_shot
language: null
data:
  target: source
model:
  knowledge: false
