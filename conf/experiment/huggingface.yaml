# @package _global_
# Fine-tune a pretrained seq2seq model, as a baseline. It downloads huggingface.model unless that is a folder.
# method=huggingface puts it in the network's place in any other experiment.
defaults:
  - custom

name: huggingface
method: huggingface
