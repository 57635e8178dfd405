"""Proofreading in the browser."""
