"""The network at work: where a text may be wrong, and what the network would read there."""
