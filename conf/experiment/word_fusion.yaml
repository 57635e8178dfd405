# @package _global_
# Word images and text in one space. It follows Bansal et al. (2020). data.root=PATH adds your own word boxes.
name: word_fusion
method: word_fusion
