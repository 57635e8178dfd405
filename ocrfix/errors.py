"""What ocrfix raises and warns with."""


class OcrfixError(Exception):
    """A problem that the user can fix. The message names the input and the cause."""


class OcrfixWarning(UserWarning):
    """Part of the input was left alone."""


def describe(error: OcrfixError | OSError) -> str:
    """One line with the file and the cause."""
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return str(error)
