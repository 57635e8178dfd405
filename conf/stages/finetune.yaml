defaults:
  - pretrain

finetune:
  mix: {source: 2, target: 1}
  characters: 12_000_000
  passes: 3
  rate: 0.7
