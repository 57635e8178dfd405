"""Page images: rendering them and reading them with Tesseract."""
