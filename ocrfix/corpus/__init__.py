"""Aligned corpora, their splits, and synthetic errors."""
