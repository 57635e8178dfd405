"""Error analysis: what is wrong with a corpus's OCR."""
