# @package _global_
# Section 4.5 of the thesis, run 3: train on 2017 English, then fine-tune on 2019 English. Repeat with data.fold=0 to 4.
defaults:
  - ch4_en17
  - override /stages: finetune

name: ch4_en17_en19
data:
  target: target
stages:
  finetune:
    mix: {source: 0, target: 1}
