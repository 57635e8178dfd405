"""A model folder at work. Nothing here imports torch."""
