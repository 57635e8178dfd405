defaults:
  - pretrain

finetune:
  mix: {source: 2, target: 1}
  characters: 12_000_000
  passes: ${by_speed:3,1.5}  # binds on a small corpus only; fewer without bfloat16, to keep the sample quick
  rate: 0.7
