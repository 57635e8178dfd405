"""Making, undoing and carrying over a reviewer's decisions."""

import unicodedata
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from ocrfix.errors import OcrfixError
from ocrfix.review.collection import Collection, Source
from ocrfix.review.pages import LINE_END
from ocrfix.review.store import Conflict, Row, Store, now

LONGEST_TEXT = 500
_DECISIONS = (
    "SELECT d.id, action, page, d.start, d.end, d.text, stands, reviewer, made_at, undone_at "
    "FROM decisions d JOIN actions a ON a.id = action"
)


@dataclass(frozen=True)
class Decision:
    page: int
    start: int
    end: int
    text: str
    seen: Sequence[int] = ()  # the decisions that the reviewer saw standing there


def of_page(store: Store, page: int) -> list[Row]:
    """Also those that no longer stand, the oldest first."""
    return store.rows(f"{_DECISIONS} WHERE page = ? ORDER BY d.id", page)


def _standing(store: Store, page: int, start: int, end: int) -> list[Row]:
    return store.rows(
        f"{_DECISIONS} WHERE page = ? AND d.start < ? AND d.end > ? AND stands", page, end, start
    )


def _is_tokens(text: str, page: Row, start: int, end: int) -> bool:
    """Whether a stretch is whole tokens of one line of the page."""
    inside, around = text[start:end], text[max(0, start - 1) : start] + text[end : end + 1]
    is_whole = inside == inside.strip() and not around.strip() and not LINE_END.search(inside)
    return bool(page["start"] <= start < end <= page["end"] and is_whole)


def check_text(text: str, what: str) -> str:
    text = " ".join(text.split())
    if len(text) > LONGEST_TEXT or any(
        unicodedata.category(c) in ("Cc", "Cs") or c in "\ufffe\uffff" for c in text
    ):
        raise OcrfixError(f"{what} has at most {LONGEST_TEXT} characters, and no control characters")
    return text


def decide(collection: Collection, reviewer: str, decisions: Sequence[Decision]) -> list[int]:
    """One action, stored whole or not at all. Returns the decisions' ids."""
    store = collection.store
    for decision in decisions:
        _, page = collection.page(decision.page)
        if not _is_tokens(collection.text(page), page, decision.start, decision.end):
            raise OcrfixError("A decision is about whole words within one line")
    with store.transaction():
        action, made = store.insert("actions", reviewer=reviewer, made_at=now()), []
        for decision in decisions:
            place = {"page": decision.page, "start": decision.start, "end": decision.end}
            standing = _standing(store, **place)
            if {row["id"] for row in standing} != set(decision.seen):
                raise Conflict(_meanwhile(standing))
            for row in standing:
                store.rows("UPDATE decisions SET stands = 0, replaced_by = ? WHERE id = ?", action, row["id"])
            made.append(
                store.insert("decisions", action=action, text=check_text(decision.text, "A word"), **place)
            )
    return made


def _meanwhile(standing: list[Row]) -> str:
    if not standing:
        return "The decision on this word was undone meanwhile."
    return f"{standing[-1]['reviewer']} made this word “{standing[-1]['text']}” meanwhile."


def undo(collection: Collection, reviewer: str) -> list[Row]:
    """Take back the reviewer's last action in these files. Returns its decisions."""
    store = collection.store
    query = (
        "SELECT a.id, path FROM actions a JOIN decisions d ON d.action = a.id JOIN pages p ON p.id = d.page "
        "JOIN documents o ON o.id = p.document "
        "WHERE reviewer = ? AND undone_at IS NULL AND is_current ORDER BY a.id DESC LIMIT 1"
    )
    with store.transaction():
        if not (last := collection.in_review(store.rows(query, reviewer))):
            raise OcrfixError(f"{reviewer} has nothing to undo.")
        action = last[0]["id"]
        made = store.rows(f"{_DECISIONS} WHERE action = ?", action)
        for row in made:
            if not row["stands"]:
                raise Conflict(_meanwhile(_standing(store, row["page"], row["start"], row["end"])))
        store.rows("UPDATE decisions SET stands = 0 WHERE action = ?", action)
        for row in store.rows("SELECT * FROM decisions WHERE replaced_by = ?", action):
            if others := _standing(store, row["page"], row["start"], row["end"]):
                raise Conflict(_meanwhile(others))
        store.rows("UPDATE decisions SET stands = 1, replaced_by = NULL WHERE replaced_by = ?", action)
        store.rows("UPDATE actions SET undone_at = ? WHERE id = ?", now(), action)
    return made


def finish(collection: Collection, reviewer: str, page: int, is_finished: bool) -> None:
    collection.page(page)
    mark = (reviewer, now()) if is_finished else (None, None)
    collection.store.rows("UPDATE pages SET finished_by = ?, finished_at = ? WHERE id = ?", *mark, page)


def carry_over(collection: Collection, source: Source) -> tuple[int, int]:
    """Read a changed file again. Returns how many decisions still fit their words, and how many do not.

    The old text and all its decisions stay in the store.
    """
    store, text = collection.store, collection.document(source).text
    collection.record(source)
    with store.transaction():
        if not collection.has_changed(source):
            return 0, 0
        [old] = store.rows("SELECT * FROM documents WHERE id = ?", collection.record(source)["id"])
        old_pages = collection.pages(source)
        store.rows("UPDATE documents SET is_current = 0 WHERE id = ?", old["id"])
        collection.take_in(source)
        pages = collection.pages(source)
        blocks = Levenshtein.opcodes(old["text"], text, score_hint=100).as_matching_blocks()
        standing = [row for page in old_pages for row in of_page(store, page["id"]) if row["stands"]]
        actions: dict[int, int] = {}
        carried = 0
        for row in sorted(standing, key=lambda row: row["id"]):
            block = blocks[max(0, bisect_right(blocks, row["start"], key=lambda block: block.a) - 1)]
            start, end = (row[edge] + block.b - block.a for edge in ("start", "end"))
            is_intact = block.a <= row["start"] and row["end"] <= block.a + block.size
            for page in (page for page in pages if is_intact and _is_tokens(text, page, start, end)):
                if row["action"] not in actions:
                    actions[row["action"]] = store.insert(
                        "actions", reviewer=row["reviewer"], made_at=row["made_at"]
                    )
                place = {"page": page["id"], "start": start, "end": end}
                store.insert("decisions", action=actions[row["action"]], text=row["text"], **place)
                carried += 1
        for was, page in zip(old_pages, pages, strict=False):
            if old["text"][was["start"] : was["end"]] == text[page["start"] : page["end"]]:
                marks = was["finished_by"], was["finished_at"], page["id"]
                store.rows("UPDATE pages SET finished_by = ?, finished_at = ? WHERE id = ?", *marks)
    return carried, len(standing) - carried
