"""What correction does to tagging and to named entities."""
