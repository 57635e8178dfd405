"""Scanned PDFs: reading their text, mending a hidden text layer, and adding one."""
