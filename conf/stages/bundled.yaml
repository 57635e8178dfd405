pretrain:
  mix: {synthetic: 0.72, rendered: 0.005, target: 0.275}
  characters: 11_000_000
  passes: 2
  rate: 0.4
finetune:
  mix: {synthetic: 0.5, rendered: 0.01, target: 0.49}
  characters: 2_000_000
  passes: 2
  rate: 0.08
