# The thesis's architecture as two cores can train it. docs/results/transfer.md shows why each value differs.
defaults:
  - thesis_published

embedding: 32
cells: 128
window: 16
reverse: true
optimizer: muon
learning_rate: 0.02
budget: 0.5
