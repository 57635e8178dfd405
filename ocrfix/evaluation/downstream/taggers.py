"""Part-of-speech and named-entity taggers: NLTK's, or an installed spaCy pipeline. Nothing is downloaded."""

from collections import Counter
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import groupby
from typing import Any, NamedTuple, Protocol

import regex

from ocrfix.errors import OcrfixError

ENTITY_KINDS = (
    dict.fromkeys(("PERSON", "PER", "PRS", "persName"), "person")
    | dict.fromkeys(("GPE", "GSP", "LOC", "LOCATION", "FAC", "FACILITY", "placeName", "geogName"), "place")
    | dict.fromkeys(("ORG", "ORGANIZATION", "orgName"), "organisation")
)
NLTK_COMMAND = "python -m nltk.downloader averaged_perceptron_tagger_eng maxent_ne_chunker_tab words"
_TOKEN = regex.compile(r"(?<=\w)['’]\w{1,2}\b|\w+(?:-\w+)*|\S")


class Tag(NamedTuple):
    start: int
    end: int
    label: str


Tags = dict[str, list[Tag]]  # for "pos", "entities" and "adjectives", each in order


class Tagger(Protocol):
    name: str
    language: str

    def tag(self, text: str) -> Tags: ...


class NltkTagger:
    language = "en"

    def __init__(self) -> None:
        import nltk

        try:
            self._tagger = nltk.tag.PerceptronTagger()
        except LookupError:
            raise OcrfixError(f"NLTK has no tagger data; get it with: {NLTK_COMMAND}") from None
        try:
            self._chunker = nltk.chunk.ne_chunker()
            self._chunker.parse([("London", "NNP")])  # it loads its word list at first use
            entities = "and maximum-entropy chunker"
        except LookupError:
            self._chunker, entities = None, "without its chunker, so an entity is any run of proper nouns"
        self.name = f"NLTK {nltk.__version__}: perceptron tagger, {entities}"

    def tag(self, text: str) -> Tags:
        tags: Tags = {"pos": [], "entities": []}
        for sentence in _sentences(text):
            tagged = self._tagger.tag([token[0] for token in sentence])
            tags["pos"] += [Tag(*token.span(), tag) for token, (_, tag) in zip(sentence, tagged, strict=True)]
            at = 0
            for kind, size in self._chunks(tagged):
                if kind:
                    tags["entities"].append(Tag(sentence[at].start(), sentence[at + size - 1].end(), kind))
                at += size
        return tags | {"adjectives": [t._replace(label="ADJ") for t in tags["pos"] if t.label[:2] == "JJ"]}

    def _chunks(self, tagged: list[tuple[str, str]]) -> Iterator[tuple[str | None, int]]:
        """Each run of tokens: its kind of entity, if it is one, and its length."""
        if self._chunker:
            for node in self._chunker.parse(tagged):
                yield (None, 1) if isinstance(node, tuple) else (ENTITY_KINDS.get(node.label()), len(node))
        else:
            for is_name, run in groupby(tagged, lambda pair: pair[1].startswith("NNP")):
                yield "name" if is_name else None, len(list(run))


def _sentences(text: str) -> Iterator[list["regex.Match[str]"]]:
    sentence = []
    for token in _TOKEN.finditer(text):
        sentence.append(token)
        if token[0] in ".!?":
            yield sentence
            sentence = []
    if sentence:
        yield sentence


class SpacyTagger:
    def __init__(self, pipeline: str) -> None:
        import spacy

        try:
            self._pipeline = spacy.load(pipeline, exclude=["parser", "lemmatizer", "senter"])
        except OSError:
            raise OcrfixError(
                f"{pipeline}: no such spaCy pipeline; get one with: python -m spacy download {pipeline}"
            ) from None
        components, meta = set(self._pipeline.pipe_names), self._pipeline.meta
        if not components & {"tagger", "morphologizer"} or not components & {"ner", "entity_ruler"}:
            raise OcrfixError(f"{pipeline}: this spaCy pipeline lacks parts of speech or entities")
        self.name, self.language = (
            f"spaCy {spacy.about.__version__}: {pipeline} {meta['version']}",
            meta["lang"],
        )

    def tag(self, text: str) -> Tags:
        parsed = self._pipeline(text)
        tokens = [(t.idx, t.idx + len(t), t) for t in parsed if not t.is_space]
        entities = [e for e in parsed.ents if e.label_ in ENTITY_KINDS]
        return {
            "pos": [Tag(start, end, token.tag_ or token.pos_) for start, end, token in tokens],
            "entities": [Tag(e.start_char, e.end_char, ENTITY_KINDS[e.label_]) for e in entities],
            "adjectives": [Tag(start, end, "ADJ") for start, end, token in tokens if token.pos_ == "ADJ"],
        }


def _pipelines() -> dict[str, str]:
    """The installed spaCy pipelines, and the language of each."""
    if not find_spec("spacy"):
        return {}
    from spacy import util

    def language(name: str) -> Any:
        return util.get_model_meta(util.get_package_path(name))["lang"]

    return {name: language(name) for name in sorted(util.get_installed_models())}


def _fit(language: str, words: Counter[str]) -> int:
    from spacy import util

    return sum(words[word] for word in util.get_lang_class(language).Defaults.stop_words)


def find_tagger(name: str | None, language: str | None, words: Counter[str]) -> Tagger:
    """The one named; or else one for `language`; or, if that is unknown, the one that best fits `words`."""
    if name:
        if not find_spec(package := "nltk" if name.lower() == "nltk" else "spacy"):
            raise OcrfixError(f"the tagger {name} needs a package: pip install {package}")
        return NltkTagger() if package == "nltk" else SpacyTagger(name)
    pipelines = {name: spoken for name, spoken in _pipelines().items() if language in (None, spoken)}
    if pipelines:
        return SpacyTagger(max(pipelines, key=lambda name: _fit(pipelines[name], words)))
    is_english = language in (None, "en")
    if is_english and find_spec("nltk"):
        try:
            return NltkTagger()
        except OcrfixError:
            pass
    pipeline = "en_core_web_sm" if is_english else f"{language}_core_news_sm"
    raise OcrfixError(
        f"no tagger is installed for this language; get one with: pip install spacy && "
        f"python -m spacy download {pipeline}" + (f"; or: pip install nltk && {NLTK_COMMAND}" * is_english)
    )
