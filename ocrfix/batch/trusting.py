"""A look at how the second readings of a folder behave, before any of its files is corrected."""

import logging
from collections.abc import Sequence
from contextlib import suppress

from ocrfix.batch.jobs import Job
from ocrfix.correction.conduct import Conduct
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.errors import OcrfixError
from ocrfix.files.archives import archive_kind
from ocrfix.formats.second_readings import SecondReadings, read_second
from ocrfix.text.aligned_reading import align_reading

MOST_FILES, LARGEST = 16, 200_000  # bytes; a larger file has text enough to speak for itself


def pooled_conduct(jobs: Sequence[Job], readings: SecondReadings, router: Router) -> Conduct | None:
    """From files all over the plan, done or not, so that a run that is resumed comes to the same."""
    paired = [job for job in jobs if not archive_kind(job.source) and readings.find(job.page)]
    passages = []
    logging.disable(logging.WARNING)  # what is wrong with a file is told in its turn
    try:
        for job in paired[:: 1 + len(paired) // MOST_FILES]:
            with suppress(OcrfixError, OSError):
                if job.source.stat().st_size < LARGEST and (second := readings.read(job.page)):
                    text = read_second(job.source, readings.options).text
                    passages.append(Passage(text, second_reading=align_reading(text, second.text)))
    finally:
        logging.disable(logging.NOTSET)
    return router.conduct_in(passages)
