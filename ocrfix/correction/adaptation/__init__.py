"""Learning from the OCR itself, with no ground truth: from a document, or from a whole collection."""
