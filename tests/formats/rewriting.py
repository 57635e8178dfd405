"""Reading a file, correcting it, and reading the result."""

from ocrfix.formats.detection import parse_document


def rewritten(content, read, corrected, name="a.xml", column=None):
    document = parse_document(content, name, column)
    assert document.text == read
    result = document.rewrite(corrected)
    assert parse_document(result, name, column).text == corrected
    return result
