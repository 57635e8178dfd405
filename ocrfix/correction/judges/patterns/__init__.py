"""Misreadings whose pattern gives them away. Rerankers see too few of each to learn it."""
