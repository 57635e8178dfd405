"""The text that a run learns from."""
