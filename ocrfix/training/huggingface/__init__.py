"""A pretrained Hugging Face seq2seq model as a baseline: the same data, the same scorer."""
