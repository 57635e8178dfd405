# @package _global_
# Chapter 3's model of English books and periodicals, tested on 2019 English too.
defaults:
  - ch3_combined

name: exp3
data:
  tests:
    2019_en_training: ["*training*/EN/EN1"]
