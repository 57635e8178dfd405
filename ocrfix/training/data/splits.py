"""Which files a run trains, validates and tests on."""

import hashlib
import logging
import zipfile
from collections import Counter
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ocrfix.corpus.aligned import Corpus, is_evaluation
from ocrfix.corpus.overlap import Overlap
from ocrfix.corpus.pages import read_pages
from ocrfix.corpus.splits import Excerpt, k_fold, passages_by_collection, thin, whole, without_repeats
from ocrfix.errors import OcrfixError
from ocrfix.files.atomic import atomic_file
from ocrfix.files.shipped import shipped
from ocrfix.formats.icdar.aligned import IcdarDocument, serialise
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.alignment import unpad
from ocrfix.text.conventions import without_surrogates
from ocrfix.training.config import PAIRS, RENDERED, DataConfig

log = logging.getLogger(__name__)
SAMPLE_NOTICE = (
    "No ICDAR data under data/: this run uses the small bundled sample (model-written prose, rendered and "
    "read by Tesseract). Its scores show that the pipeline works, not how good ocrfix is. "
    "Give data.root=PATH to train on a real corpus."
)
HELD_OUT = "held_out"
TEST_FOLDS = 16  # without test sets, one part in so many is held out as one


def find_root(data: DataConfig) -> tuple[Path, bool]:
    """Where the corpus is, and whether that is the bundled sample."""
    if data.root is not None:
        return Path(data.root), Path(data.root).resolve() == shipped("data") / "sample"
    local = Path("data")
    if (
        data.sample_allowed
        and local.is_dir()
        and any("icdar" in path.name.lower() for path in local.iterdir())
    ):
        return local, False
    if not data.sample_allowed:
        raise OcrfixError("this experiment needs data.root=PATH: your corpus, as a folder or a zip")
    return shipped("data") / "sample", True


class DataSplits:
    def __init__(self, data: DataConfig, seed: int, *, needs_root: bool = True) -> None:
        self._documents: dict[tuple[str, str], IcdarDocument] = {}
        self._vocabularies: dict[tuple[str, str], Counter[str]] = {}
        self.training: dict[str, list[Excerpt]] = {}
        self.validation: dict[str, list[Excerpt]] = {}
        self.tests: dict[str, list[IcdarDocument]] = {}
        self._most = data.most_characters
        if needs_root or data.root:
            self._read_corpora(data, seed)
        else:
            self.root, self.is_sample = data.clean_sources()[0], False
            self.training[data.target], self.validation[data.target] = [], []
            self._drop_overlap([], data.target)
        for corpus, folder in ((RENDERED, data.rendered), (PAIRS, data.pairs)):
            if folder:
                self.add_pages(corpus, *(_pages(Path(folder), part) for part in ("fit", "validation")))

    def _read_corpora(self, data: DataConfig, seed: int) -> None:
        self.root, self.is_sample = find_root(data)
        self._corpus = Corpus(self.root, data.reading())
        self.tests = self._test_sets(data)
        tested = [document for documents in self.tests.values() for document in documents]
        tested += [self._corpus.read(name) for name in self._corpus.names if is_evaluation(name)]
        for corpus, patterns in data.corpora.items():
            names = [name for name in self._select(patterns) if not is_evaluation(name)]
            documents = without_repeats([self._corpus.read(name, need_gold=True) for name in names], tested)
            if not documents:
                raise OcrfixError(f"{self.root}: no training files for {corpus!r} in folders like {patterns}")
            if len(documents) < len(names):
                log.info("Left out %d %s files that repeat a test file", len(names) - len(documents), corpus)
            self._split(corpus, documents, data, seed)
        self._drop_overlap(tested, data.target)

    def _select(self, patterns: list[str]) -> list[str]:
        """Matching files, without the sample where it lies beside real data."""
        sample = shipped("data") / "sample"
        beside = self.root.resolve() == sample.parent
        return [name for name in self._corpus.select(patterns) if not (beside and name.startswith("sample/"))]

    def _test_sets(self, data: DataConfig) -> dict[str, list[IcdarDocument]]:
        wanted = {name: self._select(patterns) for name, patterns in data.tests.items()}
        if self.is_sample:
            wanted = {"sample": list(filter(is_evaluation, self._corpus.names))}
        elif not wanted:
            wanted = {"test": self._evaluation_files(data.corpora[data.target])}
        elif missing := [name for name, files in wanted.items() if not files]:
            log.warning("Not under %s, so not tested on: %s", self.root, ", ".join(missing))
        tests = {name: [self._corpus.read(file) for file in files] for name, files in wanted.items()}
        scorable = {name: [d for d in documents if d.has_gold] for name, documents in tests.items()}
        return {name: documents for name, documents in scorable.items() if documents}

    def _evaluation_files(self, target: list[str]) -> list[str]:
        """All but those of other collections, such as the German ones where the target is Spanish."""
        others = {_collection(name) for name in self._corpus.names if not is_evaluation(name)}
        others -= set(map(_collection, self._select(target)))
        names = list(filter(is_evaluation, self._corpus.names))
        if unrelated := sorted(others.intersection(map(_collection, names))):
            log.info(
                "Not tested on other collections, unless data.tests names them: %s", ", ".join(unrelated)
            )
        return [name for name in names if _collection(name) not in others]

    def _split(self, corpus: str, documents: list[IcdarDocument], data: DataConfig, seed: int) -> None:
        self._documents |= {(corpus, document.name): document for document in documents}
        collections = passages_by_collection(documents)
        try:
            if corpus == data.target and not self.tests:
                rest, held_out = k_fold(collections, TEST_FOLDS, 0, seed + 1)
                self.tests[HELD_OUT] = [_as_document(passage) for passage in held_out]
                collections = [rest]
            self.training[corpus], self.validation[corpus] = k_fold(collections, data.folds, data.fold, seed)
        except OcrfixError as error:
            raise OcrfixError(f"{self.root}: {error}") from None
        if self._most:  # validation shrinks with the limit, and what it does not need goes to training
            fold = self.validation[corpus]
            kept = {(p.origin, p.number) for p in thin(fold, self._most // (data.folds - 1))}
            self.validation[corpus] = [p for p in fold if (p.origin, p.number) in kept]
            self.training[corpus] += [p for p in fold if (p.origin, p.number) not in kept]

    def _drop_overlap(self, tested: list[IcdarDocument], target: str) -> None:
        """After the split, which goes by the gold and must not move when a test set is added."""
        self.whole_passages = self.training[target] + self.validation[target]
        overlap = Overlap(tested)
        for part in (self.training, self.validation) if tested else ():
            for corpus, passages in part.items():
                part[corpus] = [replace(p, document=overlap.without(p.document)) for p in passages]
        self.overlap_dropped = overlap.dropped / max(1, overlap.seen)
        if overlap.dropped:
            log.info("Left out %.2f%% of the gold, which test files repeat", 100 * self.overlap_dropped)

    def add_pages(self, corpus: str, fit: list[IcdarDocument], validation: list[IcdarDocument]) -> None:
        for part, name, pages in ((self.training, "fit", fit), (self.validation, "validation", validation)):
            documents = [replace(page, name=f"{name}/{page.name}") for page in pages]
            self._documents |= {(corpus, document.name): document for document in documents}
            part[corpus] = [whole(document) for document in documents]

    def within_limit(self, passages: list[Excerpt]) -> list[Excerpt]:
        return thin(passages, self._most) if self._most else passages

    def vocabulary(self, corpus: str, name: str) -> Counter[str]:
        """The OCR words of a whole document, as a corrector would see them."""
        if (corpus, name) not in self._vocabularies:
            self._vocabularies[corpus, name] = Lexicon.count(unpad(self._documents[corpus, name].ocr))
        return self._vocabularies[corpus, name]

    def digest(self) -> str:
        """Changes whenever the data does, so that a run never resumes on other data."""
        lines = (line for d in self._documents.values() for line in (d.aligned_ocr, d.aligned_gold))
        digest = hashlib.sha256()
        for line in lines:
            digest.update(line.encode())
        return digest.hexdigest()


def _collection(name: str) -> str:
    return PurePosixPath(name).parent.name


def _pages(folder: Path, part: str) -> list[IcdarDocument]:
    if not (folder / part).is_dir() and folder.is_dir():
        raise OcrfixError(f"{folder}: its pages belong in fit/ and validation/ below it")
    return read_pages(folder / part) if folder.is_dir() else _zipped_pages(folder, part)


def _zipped_pages(archive: Path, part: str) -> list[IcdarDocument]:
    pages = Corpus(archive)
    if not (names := [name for name in pages.names if name.startswith(f"{part}/")]):
        raise OcrfixError(f"{archive}: its pages belong in fit/ and validation/ below it")
    return [pages.read(name, need_gold=True) for name in names]


def _as_document(passage: Excerpt) -> IcdarDocument:
    document = passage.document
    name = without_surrogates(document.name)
    name = f"{name.rpartition('.')[0]}#{passage.number}.txt" if passage.number else name
    return IcdarDocument(name, document.ocr, document.aligned_ocr, document.aligned_gold)


def write_held_out(documents: list[IcdarDocument], path: Path) -> None:
    """For `score`, which would not find the passages of this test set in the corpus."""
    with atomic_file(path) as file, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for document in documents:
            archive.writestr(document.name, serialise(document))
