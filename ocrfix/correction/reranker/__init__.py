"""Choosing among the candidates."""
