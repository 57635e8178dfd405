"""What the browser is told of the collection, of a page, and of a search."""

import io
import json
from functools import cached_property, lru_cache

from ocrfix.errors import OcrfixError, describe
from ocrfix.formats.places import Places
from ocrfix.imaging.pages import ImageFinder, PageImage, open_page
from ocrfix.review import decisions
from ocrfix.review.collection import Collection, Source
from ocrfix.review.pages import LINE_END, TOKEN
from ocrfix.review.store import Row
from ocrfix.search.index import Index
from ocrfix.search.manifest import MANIFEST
from ocrfix.search.terms import words_in

LARGEST_IMAGE = 5_000  # pixels a side
MOST_HITS = 50
_PROGRESS = """
SELECT path, digest, count(p.id) AS pages, count(finished_by) AS finished, total(words) AS words,
  total(words * (model = ?)) AS analysed,
  total((SELECT count(*) FROM doubts WHERE page = p.id)) AS doubts,
  total((SELECT count(*) FROM open_doubts WHERE page = p.id)) AS open,
  total((SELECT total(probability) FROM doubts WHERE page = p.id AND model = ?)) AS errors
FROM documents d LEFT JOIN pages p ON p.document = d.id WHERE is_current GROUP BY d.id
"""


class Views:
    def __init__(self, collection: Collection) -> None:
        self._collection, self._store = collection, collection.store
        self._index = Index(collection.store.folder / "index")
        self.problems: dict[int, str] = {}  # of sources that cannot be read

    @cached_property
    def _finder(self) -> ImageFinder:
        return ImageFinder(self._collection.settings.inputs, self._collection.settings.images)

    def documents(self) -> list[Row]:
        """The worst first; then those that the model has yet to read; finished ones last."""
        collection, rows = self._collection, []
        found = collection.in_review(self._store.rows(_PROGRESS, collection.model_key, collection.model_key))
        known = {row["source"]: row for row in found}
        for source in collection.sources:
            row = known.get(source.number) or {"source": source.number, "name": source.name}
            row["error_rate"] = row["errors"] / row["analysed"] if row.get("analysed") else None
            row["is_waiting"] = row.get("analysed", -1) < row.get("words", 0)
            try:
                row["has_changed"] = "digest" in row and row.pop("digest") != collection.digest(source)
            except OSError as error:
                row["problem"] = describe(error)
            if source.number not in known and source.number in self.problems:
                row["problem"] = self.problems[source.number]
            rows.append(row)
        return sorted(
            rows, key=lambda r: (r.get("finished", 0) == r.get("pages", -1), -(r["error_rate"] or 0))
        )

    def first_page(self, source: Source) -> Row:
        """Where the work on a document goes on."""
        if self._collection.has_changed(source):
            return {"has_changed": True, "name": source.name}
        if not (pages := self._collection.pages(source)):
            raise OcrfixError(f"{source.name} has no text.")
        return {"page": next((page for page in pages if not page["finished_by"]), pages[0])["id"]}

    def page(self, key: int) -> Row:
        self._collection.analyse(key)
        source, page = self._collection.page(key)
        places, text, tokens = self._places(source), self._collection.text(page), list[Row]()
        for found in TOKEN.finditer(text, page["start"], page["end"]):
            gap = text[tokens[-1]["end"] : found.start()] if tokens else ""
            line = (tokens[-1]["line"] if tokens else 0) + bool(LINE_END.search(gap))
            box = next(iter(places.boxes(*found.span())), None)
            tokens.append(
                {"start": found.start(), "end": found.end(), "text": found[0], "line": line, "box": box}
            )
        doubts = self._store.rows("SELECT * FROM doubts WHERE page = ? ORDER BY start", key)
        try:
            image, image_problem = self._image(key), None
        except OcrfixError as error:
            image, image_problem = None, str(error)
        return {
            "id": key,
            "source": source.number,
            "name": source.name,
            "pages": [each["id"] for each in self._collection.pages(source)],
            "finished_by": page["finished_by"],
            "tokens": tokens,
            "doubts": [doubt | {"candidates": json.loads(doubt["candidates"])} for doubt in doubts],
            "decisions": decisions.of_page(self._store, key),
            "has_image": bool(image),
            "image_problem": image_problem,
            "size": places.sheets[page["sheet"]].size,
        }

    def _places(self, source: Source) -> Places:
        return _places_in(self._collection.document(source))

    def _image(self, key: int) -> PageImage | None:
        source, page = self._collection.page(key)
        image: PageImage | None = self._finder.find(source.path, self._places(source).sheets)[page["sheet"]]
        return image

    def jpeg(self, key: int) -> tuple[bytes, tuple[int, int]]:
        if not (image := self._image(key)):
            raise LookupError(key)
        return _jpeg(image, image.path.stat().st_mtime_ns)

    def search(self, query: str) -> Row:
        """What reviewers typed is not in the index of the OCR, so it is looked up apart, and comes first."""
        hits = self._typed(query)
        is_ready = (self._store.folder / "index" / MANIFEST).exists()
        sources = {str(source.path): source for source in self._collection.sources}
        for hit in self._index.search(query, limit=MOST_HITS) if is_ready else ():
            if (source := sources.get(hit.file)) and not self._collection.has_changed(source):
                pages = [p for p in self._collection.pages(source) if p["start"] <= hit.start < p["end"]]
                start, end = hit.highlights[0][0], hit.highlights[-1][1]
                around = {"before": hit.context[:start], "text": hit.text, "after": hit.context[end:]}
                place = {"name": source.name, "start": hit.start, "score": hit.score}
                hits += [place | around | {"page": page["id"]} for page in pages]
        return {"hits": hits, "is_ready": is_ready}

    def _typed(self, query: str) -> list[Row]:
        wanted = [word.term for word in words_in(query)]
        rows = self._store.rows(
            "SELECT path, page, c.start, c.text, document FROM decisions c JOIN pages p ON p.id = page "
            "JOIN documents d ON d.id = document WHERE stands AND is_current"
        )
        typed = [row for row in rows if [word.term for word in words_in(row["text"])] == wanted]
        shown = {"before": "", "after": "", "score": 1, "is_decision": True}
        return [row | shown for row in self._collection.in_review(typed)[:MOST_HITS]]


_places_in = lru_cache(maxsize=4)(Places)


@lru_cache(maxsize=16)
def _jpeg(image: PageImage, _changed: int) -> tuple[bytes, tuple[int, int]]:
    """Browsers show neither TIFF nor JPEG 2000. The size is the original's."""
    page, content = open_page(image), io.BytesIO()
    size = page.size
    page.thumbnail((LARGEST_IMAGE, LARGEST_IMAGE))
    page.save(content, "JPEG", quality=85)
    return content.getvalue(), size
