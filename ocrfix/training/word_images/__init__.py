"""Training a word-image model."""
