# Arguments of Lightning's Trainer. Add others with +trainer.NAME=VALUE.
accelerator: auto
devices: 1
num_nodes: 1
strategy: auto
precision: auto
gradient_clip_val: 1.0
log_every_n_steps: 10
