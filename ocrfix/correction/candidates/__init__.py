"""What else a doubtful stretch of text may have been."""
