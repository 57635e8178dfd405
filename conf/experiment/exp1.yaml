# @package _global_
# Chapter 3's model of English books, tested on 2019 English too.
defaults:
  - ch3_monograph

name: exp1
data:
  tests:
    2019_en_training: ["*training*/EN/EN1"]
