"""A word-image model at work: images and text in one space, and their fusion. See docs/search.md."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ocrfix.errors import OcrfixError
from ocrfix.formats.boxes import Box
from ocrfix.imaging.pages import PageImage, open_page
from ocrfix.imaging.words import WordImages, cut_word, render_word
from ocrfix.runtime import open_session
from ocrfix.search.embedding.cca import Vectors
from ocrfix.search.embedding.phoc import Phoc
from ocrfix.search.embedding.similarity import unit
from ocrfix.search.index.entries import Entry
from ocrfix.search.index.manifest import WORD_MANIFEST
from ocrfix.search.index.segment import Segment
from ocrfix.search.query.matches import Matches

FORMAT_VERSION = 1
FONT = "label.font"
BATCH, BLOCK = 128, 1 << 16
UNLIKENESS = 40.0  # nats for a cosine of 0
LEAST_COSINE = 0.5  # for a word that its text alone does not find
NO_MATCH = 30.0  # the cost of such a word's text


def average_fusion(images: Vectors, texts: Vectors) -> Vectors:
    return unit(images + texts)


def blend(text_costs: NDArray[np.floating], cosines: NDArray[np.floating]) -> NDArray[np.float32]:
    """The index's cost: the fused embedding and the confusions have an equal say."""
    costs = (np.minimum(text_costs, NO_MATCH) + UNLIKENESS * np.maximum(1 - cosines, 0)) / 2
    return np.asarray(costs, dtype=np.float32)


class WordModel:
    def __init__(self, folder: Path) -> None:
        try:
            manifest = json.loads((folder / WORD_MANIFEST).read_bytes())
            if manifest["format_version"] != FORMAT_VERSION:
                raise OcrfixError(
                    f"{folder}: has format version {manifest['format_version']}; upgrade ocrfix"
                )
            self.phoc, self.font = Phoc(manifest["characters"]), folder / FONT
            self._dimensions = manifest["dimensions"]
            graphs = {
                name: (folder / f"{name}.onnx").read_bytes() for name in ("image", "label", "recogniser")
            }
            render_word("a", self.font)
        except (OSError, KeyError, TypeError, ValueError) as error:
            raise OcrfixError(f"{folder}: the word-image model is damaged ({error})") from None
        self._sessions = {name: open_session(graph) for name, graph in graphs.items()}

    def _run(self, name: str, count: int, inputs: Callable[[slice], dict[str, Any]]) -> Vectors:
        batches = (inputs(slice(first, first + BATCH)) for first in range(0, count, BATCH))
        feeds = ({key: np.asarray(value, dtype=np.float32) for key, value in b.items()} for b in batches)
        outputs = [self._sessions[name].run(None, feed)[0] for feed in feeds]
        return np.concatenate(outputs) if outputs else np.zeros((0, self._dimensions), np.float32)

    def recognise(self, images: WordImages) -> Vectors:
        """CTC log probabilities, (words, frames, 1 + characters)."""
        return self._run("recogniser", len(images), lambda part: {"images": images[part]})

    def embed_images(self, images: WordImages) -> Vectors:
        return self._run("image", len(images), lambda part: {"images": images[part]})

    def render(self, terms: Sequence[str]) -> WordImages:
        return np.stack([render_word(term, self.font) for term in terms])

    def embed_terms(self, terms: Sequence[str]) -> Vectors:
        numbers = {term: number for number, term in enumerate(dict.fromkeys(terms))}
        distinct = list(numbers)

        def inputs(part: slice) -> dict[str, Any]:
            return {"phocs": self.phoc.encode(distinct[part]), "renderings": self.render(distinct[part])}

        return self._run("label", len(distinct), inputs)[[numbers[term] for term in terms]]

    def embed_entry(self, entry: Entry, pages: Sequence[PageImage | None]) -> NDArray[np.float16]:
        """A word without an image has the embedding of its text."""
        vectors = self.embed_terms(entry.terms)
        if images := cut_words(entry, pages):
            words = list(images)
            vectors[words] = average_fusion(
                self.embed_images(np.stack(list(images.values()))), vectors[words]
            )
        return vectors.astype(np.float16)

    def rerank(self, term: str, segment: Segment, matches: Matches, limit: int) -> Matches:
        """The text's matches and the words that look most like the term, ranked together."""
        if segment.embeddings is None or not len(segment.embeddings):
            return matches
        [query], vectors = self.embed_terms([term]), segment.embeddings
        cosines = np.concatenate([vectors[at : at + BLOCK] @ query for at in range(0, len(vectors), BLOCK)])
        alike = np.flatnonzero(cosines > LEAST_COSINE)
        alike = alike[segment.is_current(alike)]
        alike = alike[np.argsort(-cosines[alike])[: 20 * limit]]
        found = Matches.cheapest(matches, Matches.of_words(alike, NO_MATCH))
        # A split word has no one image, so its text alone speaks for it.
        is_whole = found.firsts == found.lasts
        return found._replace(
            costs=np.where(is_whole, blend(found.costs, cosines[found.firsts]), found.costs)
        )


def cut_words(entry: Entry, pages: Sequence[PageImage | None]) -> dict[int, WordImages]:
    """The image of each word that has a box of its own, by the word's number."""
    images = {}
    # Words in a row with one box have only their line's.
    same = (entry.boxes[1:, 0] == entry.boxes[:-1, 0]).all(axis=1)
    own = ~(np.append(same, False) | np.insert(same, 0, False))
    for number, page in enumerate(pages if len(entry.boxes) else (), 1):
        if page:
            grey = open_page(page).convert("L")
            for word in np.flatnonzero((entry.places["page"] == number) & own).tolist():
                boxes = [Box(*box) for box in entry.boxes[word].tolist() if not np.isnan(box[0])]
                if (image := cut_word(grey, entry.sheets[number - 1], boxes)) is not None:
                    images[word] = image
    return images
