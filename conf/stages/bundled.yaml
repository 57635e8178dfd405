pretrain:
  mix: {synthetic: 0.68, rendered: 0.04, target: 0.28}
  characters: 28_000_000
  passes: 2
finetune:
  mix: {synthetic: 0.3, rendered: 0.05, target: 0.65}
  characters: 12_000_000
  passes: 2
  rate: 0.35
