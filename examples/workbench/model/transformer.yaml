defaults:
  - own

cells: 64
optimizer: muon
learning_rate: 0.01
module:
  _target_: transformer.Transformer
  window: ${model.window}
  width: ${model.cells}
  layers: 2
