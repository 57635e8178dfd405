"""How well search finds misread words."""
