# @package _global_
# The bundled Italian model.
defaults:
  - bundled_small

name: it
language: it
init: es
