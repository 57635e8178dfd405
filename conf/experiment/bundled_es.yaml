# @package _global_
# The bundled Spanish model.
defaults:
  - bundled_small

name: es
language: es
init: fr
data:
  corpora:
    target: ["*training*/ES/ES1"]
  tests:  # where this set is missing, a sixteenth of the training set is held out
    2019_es: ["*evaluation*/ES/ES1"]
