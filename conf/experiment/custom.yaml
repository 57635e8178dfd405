# @package _global_
# Any aligned folder: data.root=PATH [init=MODEL].
name: custom
data:
  sample_allowed: false
  corpora:
    target: ["*"]
