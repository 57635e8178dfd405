# @package _global_
# Chapter 3's model of English periodicals, tested on 2019 English too.
defaults:
  - ch3_periodical

name: exp2
data:
  tests:
    2019_en_training: ["*training*/EN/EN1"]
