"""Error series: one misreading, wherever the collection has it."""

import re

from ocrfix.review.collection import Collection
from ocrfix.review.store import Row
from ocrfix.text.tokens import surroundings

MOST_SERIES, MOST_PLACES = 300, 500
CONTEXT = 45  # characters


def list_series(collection: Collection) -> list[Row]:
    """The changes that the model would make more than once and nobody has decided on, the commonest first."""
    query = (
        "SELECT path, read, meant, count(*) AS count FROM open_doubts JOIN pages p ON p.id = page "
        "JOIN documents d ON d.id = p.document WHERE is_current AND accepted GROUP BY 1, 2, 3"
    )
    series: dict[tuple[str, str], int] = {}
    for row in collection.in_review(collection.store.rows(query)):
        series[row["read"], row["meant"]] = series.get((row["read"], row["meant"]), 0) + row["count"]
    commonest = sorted(series.items(), key=lambda item: (-item[1], item[0]))[:MOST_SERIES]
    return [{"read": read, "meant": meant, "count": count} for (read, meant), count in commonest if count > 1]


def places_of(collection: Collection, read: str, meant: str) -> list[Row]:
    """Every undecided `read`, whether or not the model doubts it there. Where it does, it is `proposed`."""
    store, places = collection.store, list[Row]()
    marks = r"(?:[^\w\s]|_)*"
    pattern = re.compile(rf"(?<!\S)({marks}){re.escape(read)}({marks})(?!\S)")
    documents = store.rows("SELECT id, path, text FROM documents WHERE is_current AND instr(text, ?)", read)
    for document in collection.in_review(documents):
        if collection.has_changed(collection.sources[document["source"]]):
            continue
        text = document["text"]
        for page in store.rows("SELECT * FROM pages WHERE document = ?", document["id"]):
            for found in pattern.finditer(text, page["start"], page["end"]):
                (start, end), key = found.span(), page["id"]
                decided = "SELECT 1 FROM decisions WHERE page = ? AND start < ? AND end > ? AND stands"
                if not store.rows(decided, key, end, start):
                    doubted = "SELECT 1 FROM doubts WHERE page = ? AND start = ? AND read = ? AND meant = ?"
                    place = {"page": key, "start": start, "end": end, "name": document["name"]}
                    low, high = surroundings(text, start, end, CONTEXT)
                    places.append(
                        place
                        | {"before": text[low:start], "after": text[end:high]}
                        | {"ocr": found[0], "text": found[1] + meant + found[2]}
                        | {"proposed": bool(store.rows(doubted, key, start, read, meant))}
                    )
    return sorted(places, key=lambda place: not place["proposed"])[:MOST_PLACES]
