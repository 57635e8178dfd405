kind: wandb
project: ocrfix
offline: false
