# @package _global_
defaults:
  - fr_to_en_finetune
  - override /stages: gradual

name: fr_to_en_gradual
