"""Indexing and analysing the whole collection in another process, so that no keystroke waits for it."""

import multiprocessing
import os
import signal
import threading
from contextlib import suppress
from multiprocessing.connection import Connection

from tqdm import tqdm

from ocrfix.errors import OcrfixError, describe
from ocrfix.parallel import follow_parent
from ocrfix.review.collection import Collection, ReviewSettings, Source
from ocrfix.search.index import Index


def start(settings: ReviewSettings, problems: dict[int, str]) -> None:
    """`problems` gets what is wrong with each source that cannot be read."""
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    context.Process(target=_work, args=(settings, sender), daemon=True).start()
    sender.close()

    def listen() -> None:
        with suppress(EOFError):
            while True:
                problems.update([receiver.recv()])

    threading.Thread(target=listen, daemon=True).start()


def index_sources(collection: Collection, sources: list[Source]) -> None:
    reading = collection.settings.reading
    with suppress(OcrfixError):  # the list of documents tells of the files that cannot be read
        paths = [source.path for source in sources]
        Index(collection.store.folder / "index").add(paths, encoding=reading.encoding, column=reading.column)


def _work(settings: ReviewSettings, sender: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    follow_parent()
    # tqdm's own lock is a semaphore, and Python warns of its leak when this process is ended.
    tqdm.set_lock(threading.RLock())
    if hasattr(os, "nice"):
        os.nice(10)
    collection = Collection(settings)
    index_sources(collection, collection.sources)
    for source in collection.sources:
        try:
            for page in [] if collection.has_changed(source) else collection.pages(source):
                if page["model"] != collection.model_key:
                    collection.analyse(page["id"])
        except (OcrfixError, OSError) as error:
            sender.send((source.number, describe(error)))
