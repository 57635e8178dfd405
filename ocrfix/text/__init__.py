"""Tokens, alignment, edits and alphabets: pure functions."""
