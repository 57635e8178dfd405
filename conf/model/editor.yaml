network: editor
embedding: 48
cells: 160
window: 80
step: 64
aggregation: centre
labels: 300
batch_size: 64
optimizer: muon
learning_rate: 0.005
budget: 1.0  # multiplies the length of every stage
knowledge: true
