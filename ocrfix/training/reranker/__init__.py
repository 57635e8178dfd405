"""Counting the language resources, and fitting the reranker."""
