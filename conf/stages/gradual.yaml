# Section 5.4 of the thesis: 100 % source, then 80 %, then 60 %.
defaults:
  - pretrain

one_fifth:
  mix: {source: 0.8, target: 0.2}
  characters: 6_000_000
  passes: 1.5
  rate: 0.7
two_fifths:
  mix: {source: 0.6, target: 0.4}
  characters: 6_000_000
  passes: 1.5
  rate: 0.5
