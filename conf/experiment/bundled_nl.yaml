# @package _global_
# The bundled Dutch model.
defaults:
  - bundled_small

name: nl
language: nl
init: de
data:
  rendered_pages: 100
  corpora:
    target: ["*training*/NL/NL1"]
  tests:
    2019_nl: ["*evaluation*/NL/NL1"]
stages:
  train:
    characters: 4_600_000
knowledge:
  ranker_characters: 500_000
