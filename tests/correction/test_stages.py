import numpy as np
import pytest
from conftest import ROOT

from ocrfix.correction.candidates.lexicon import Lexicon
from ocrfix.correction.candidates.neighbours import Substitutions, TrigramIndex, recase
from ocrfix.correction.candidates.similar_words import SimilarWords
from ocrfix.correction.guards import Guard, with_care
from ocrfix.correction.spans import ErrorSpan, settle
from ocrfix.text.confusions import Confusions
from ocrfix.text.spelling import Spelling
from ocrfix.training.reranker.ngrams import fit_language_model

PROSE = [path.read_text() for path in sorted((ROOT / "data" / "prose" / "en").glob("*.txt"))]


@pytest.mark.parametrize("most_ngrams", [10**6, 5_000])
def test_the_language_model_sums_to_one_pruned_or_not(most_ngrams):
    model = fit_language_model(PROSE, 1000, most_ngrams)
    size, history = len(model.tables["own1"]), model._encode("one of the")[-3:]
    ids = np.array([[*history, subword] for subword in range(size)], dtype=np.uint64).ravel()
    scores = model._log_probabilities(ids, np.tile(np.arange(4), size))
    assert np.exp(scores[3::4]).sum() == pytest.approx(1, abs=0.05)
    assert sum(len(model.tables[f"keys{order}"]) for order in (2, 3, 4)) <= most_ngrams


def test_the_language_model_uses_context_and_has_no_favourite_number():
    model = fit_language_model(PROSE, 1000, 10**6)
    be, he, one, other = model.score(
        [("it will", ["be", "he"], "seen that"), ("in", ["1850", "1371"], "")]
    ).sum(axis=1)
    assert be > he + 2
    assert one == other


def test_the_index_finds_words_by_their_trigrams():
    index = TrigramIndex({"ersten": 5, "warten": 9, "été": 3, "of": 9})
    assert index.similar("rrsten", 1, 5) == [("ersten", 1)]
    assert index.similar("ete", 1, 5) == [("été", 0)]
    assert index.similar("ot", 1, 5) == [("of", 1)]
    assert index.similar("字字字", 2, 5) == []


def test_substitutions_are_tried_at_every_place():
    assert set(Substitutions([("c", "e")]).variants("sprechcn", 2)) == {"spreehcn", "sprechen", "spreehen"}


@pytest.mark.parametrize(("like", "word"), [("tbe", "the"), ("Tbe", "The"), ("TBE", "THE"), ("tBe", "the")])
def test_recase(like, word):
    assert recase("the", like) == word


@pytest.mark.parametrize(
    ("token", "reading"),
    [
        ('"Pieasury,', '"Treasury,'),
        ("ofthe", "of the"),
        ("(he", "the"),
        ("l'bomme", "l'homme"),
        ("Quirnby", "Quimby"),
    ],
)
def test_the_lexicon_and_the_document_suggest_readings(token, reading):
    suggester = SimilarWords(Lexicon({"treasury": 9, "of": 90, "the": 99, "l": 50, "homme": 9}), Confusions())
    assert reading in suggester.suggest(token, TrigramIndex({"quimby": 4}), {"quimby": 4})


@pytest.mark.parametrize(
    ("ocr", "reading", "permitted"),
    [
        ("1", "I", True),
        ("l850,", "1850,", True),
        ("1350", "1850", False),
        ("1,000", "1.000", False),
        ("1 000", "1000", False),
        ("111", "ill", False),
        ("£1", "El", False),
        ("7 men", "men", False),
        ("Thür", "Tür", False),
        ("t字e", "the", False),
        ("tbe字", "the字", True),
    ],
)
def test_guards(ocr, reading, permitted):
    guard = Guard(Spelling([("th", "t")]), "".join(map(chr, range(256))))
    assert guard.permitted(ocr, reading, False) == (reading if permitted else ocr)


def test_numbers_need_more_confidence_than_names_and_names_more_than_words():
    assert with_care(0.8, "11", False) < with_care(0.8, "Smith", False) < with_care(0.8, "Then", True) == 0.8


def test_the_larger_gain_wins_where_doubts_overlap():
    single, joined = (
        ErrorSpan(0, 1, 0.9, [("I", 0.7)], 0.5, 0.7),
        ErrorSpan(0, 4, 0.9, [("For", 0.9)], 0.9, 0.9),
    )
    suspect = ErrorSpan(5, 8, 0.6)
    assert settle([single, joined, suspect, ErrorSpan(9, 12, 0.1)], 0.5, 0.5) == [
        (joined, True),
        (suspect, False),
    ]
