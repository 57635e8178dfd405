# @package _global_
# The thesis's EXP9: pretrain on French, then fine-tune with one third English.
defaults:
  - override /stages: finetune

name: fr_to_en_finetune
language: en
correct_characters: 0  # its aim is the submission
data:
  corpora:  # evaluation folders are never trained on, whatever matches them
    source: ["*/fr_*"]
    target: ["*/eng_*"]
  tests:
    2017_eng_monograph: ["*evaluation*/eng_monograph"]
    2017_eng_periodical: ["*evaluation*/eng_periodical"]
    2019_en_training: ["*training*/EN/EN1"]
