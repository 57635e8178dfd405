"""The user's own names and terms: they stay, and their misreadings are mended."""
