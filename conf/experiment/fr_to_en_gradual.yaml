# @package _global_
# Section 5.4 of the thesis: French, then a fifth and two fifths English.
defaults:
  - fr_to_en_finetune
  - override /stages: gradual

name: fr_to_en_gradual
