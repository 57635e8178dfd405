# A small corpus is soon learned by heart, so much of the mix is synthetic.
train:
  mix: {target: 0.6, synthetic: 0.4}
  characters: ${by_speed:4_000_000,1_200_000}
  passes: 1.1
  prefer_real: true
