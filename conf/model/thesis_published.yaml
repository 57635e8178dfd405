# The sizes and the training that the thesis reports. It ran for 30 epochs on GPUs.
network: thesis
embedding: 512
cells: 512
window: 53
step: 5
aggregation: last
reverse: false
labels: 0
batch_size: 64
optimizer: adam
learning_rate: 0.001
budget: 0.1  # it trains about ten times slower than the editor
knowledge: false
