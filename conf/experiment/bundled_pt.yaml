# @package _global_
# The bundled Portuguese model.
defaults:
  - bundled_small

name: pt
language: pt
init: es
