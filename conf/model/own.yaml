# A network of your own: see docs/research.md. It reads and predicts what the editor does.
defaults:
  - editor

network: own
optimizer: adam
learning_rate: 0.002
module:
  _target_: null  # its class; any other keys here are its arguments
