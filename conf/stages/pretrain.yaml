# On the source language alone. With data.target=source this is zero-shot transfer.
pretrain:
  mix: {source: 1}
  characters: 6_000_000
  passes: 3
