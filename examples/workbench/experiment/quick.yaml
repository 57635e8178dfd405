# @package _global_
# A network alone, for a minute, on English.
name: quick
language: en
model:
  knowledge: false
  batch_size: 16
stages:
  train:
    mix: {synthetic: 0}
    characters: 600_000
