"""Finding words in text that is still misread."""
