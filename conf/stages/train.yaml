# A stage lasts `passes` over its corpora, or `characters` if that is less.
train:
  mix: {target: 0.75, synthetic: 0.25}
  characters: 16_000_000
  passes: 3
