from collections import Counter
from itertools import product

import numpy as np
import pytest
from conftest import ROOT

from ocrfix.correction.candidates.neighbours import Substitutions, TrigramIndex, recase
from ocrfix.correction.candidates.search import search
from ocrfix.correction.candidates.shortlist import shortlist
from ocrfix.correction.detector.codecs import Prediction
from ocrfix.correction.detector.house_style import HouseStyle
from ocrfix.correction.detector.lattice import BEAM, READING_REACH, Lattice
from ocrfix.correction.spans import ErrorSpan, Reading, settle
from ocrfix.model.channel import Channel
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.trie import build_trie
from ocrfix.text.alphabet import OTHER
from ocrfix.text.confusions import Confusions
from ocrfix.text.edits import KEEP
from ocrfix.text.spelling import Spelling
from ocrfix.training.reranker.ngrams import fit_language_model

WORDS = {"treasury": 9, "of": 90, "the": 99, "l": 50, "homme": 9, "nearly": 20, "early": 30, "farmers": 9}
WORDS |= {"passengers": 9, "regierung": 9, "gebäude": 9, "été": 9}
PROSE = [path.read_text() for path in sorted((ROOT / "data" / "prose" / "en").glob("*.txt"))]


@pytest.mark.parametrize("most_ngrams", [10**6, 5_000])
def test_the_language_model_sums_to_one_pruned_or_not(most_ngrams):
    model = fit_language_model(PROSE, 1000, most_ngrams)
    size, (history, _) = len(model.tables["own1"]), model.subwords.encode(["one of the"])
    starts = len(history) + np.arange(size + 1)
    ids = np.append(history, np.arange(size, dtype=np.uint16))
    scores = model.score(ids, np.append(0, starts), np.array([[1, size, 0]]))
    assert np.exp(scores[:, 0]).sum() == pytest.approx(1, abs=0.05)
    assert sum(len(model.tables[f"keys{order}"]) for order in (2, 3, 4)) <= most_ngrams


def test_the_language_model_uses_context_and_has_no_favourite_number():
    model = fit_language_model(PROSE, 1000, 10**6)
    places = [(["it", "will"], ["be", "he"], ["seen", "that"]), (["in"], ["1850", "1371"], [])]
    be, he, one, other = model.score(*model.encode(places)).sum(axis=1)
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
        ('"Trcasurv,', '"Treasury,'),
        ("TREASIIRY", "TREASURY"),
        ("ofthe", "of the"),
        ("far mers", "farmers"),
        ("l'bomme", "l'homme"),
        ("uearlj^", "nearly"),
        ("piisisengers", "passengers"),
        ("Regieruugsgebaude", "Regierungsgebäude"),
        ("ete", "été"),
    ],
)
def test_the_channel_search_finds_what_was_printed(token, reading):
    channel = Channel(Confusions(Counter({(" ", ""): 9, ("i", ""): 9}), Counter({"": 9_000})))
    assert search(token, build_trie(WORDS, 10_000), channel.table, compounds=True)[0][0] == reading


def test_learned_confusions_steer_the_search():
    trie, learned = (
        build_trie({"cat": 5, "hat": 5}, 10),
        Confusions(Counter({("x", "h"): 50}), Counter(h=500)),
    )
    (first, cheap, _), (second, dear, _) = search("xat", trie, Channel(learned).table)
    assert (first, second) == ("hat", "cat") and dear > cheap + 5
    assert search("字字字字字字字字字", trie, Channel(learned).table) == []


def test_the_trie_holds_every_word_and_no_other():
    trie = build_trie(WORDS | {"x" * 99: 5}, 1_000)

    def below(node, prefix):
        yield from (
            [(prefix, round(1_000 / np.exp(trie.costs[node])))] if np.isfinite(trie.costs[node]) else ()
        )
        for child in range(trie.children[node], trie.children[node + 1]):
            yield from below(child, prefix + chr(trie.letters[child]))

    assert dict(below(0, "")) == WORDS


def test_the_channel_explains_a_misreading_by_its_cheapest_confusions():
    explained = Channel(Confusions()).explain("rnodcl", "model")
    assert [confusion for confusion, _ in explained] == [("rn", "m"), ("c", "e")]


def test_a_compound_counts_as_its_rarer_part():
    lexicon = Lexicon({"regierung": 9, "gebäude": 4})
    assert [lexicon.count_as_compound(word) for word in ("regierungsgebäude", "regierungsgebaude")] == [4, 0]


@pytest.mark.parametrize(
    ("ocr", "reading", "followed"),
    [("Thür", "Tür", "Thür"), ("t字e", "the", "t字e"), ("tbe字", "the字", "the字")],
)
def test_old_spelling_and_unseen_characters_stay(ocr, reading, followed):
    style = HouseStyle(Spelling([("th", "t")]), "".join(map(chr, range(256))))
    assert style.follow(ocr, reading, False) == followed


def test_the_larger_gain_wins_where_spans_overlap():
    single = ErrorSpan(0, 1, 0.9, [Reading("I", 0.7, 0.5, 0.7)])
    joined, suspect = ErrorSpan(0, 4, 0.9, [Reading("For", 0.9, 0.9, 0.9)]), ErrorSpan(5, 8, 0.6)
    assert settle([single, joined, suspect, ErrorSpan(9, 12, 0.1)], 0.5, 0.5) == [
        (joined, True),
        (suspect, False),
    ]


@pytest.mark.parametrize("seed", range(20))
def test_a_span_gets_the_likeliest_of_all_its_readings(seed):
    text, labels = "wxyz", (KEEP, OTHER, "a", "b")
    edits = np.zeros((len(text), len(labels)), np.float32)
    edits[:, [0, 2, 3]] = 0.01 + 0.97 * np.random.default_rng(seed).dirichlet([2, 0.3, 0.3], len(text))
    options = [
        zip((letter, "a", "b"), np.log(row[[0, 2, 3]]), strict=True)
        for letter, row in zip(text, edits, strict=True)
    ]
    every = {"".join(form for form, _ in way): sum(score for _, score in way) for way in product(*options)}
    least = max(score for reading, score in every.items() if reading != text) - READING_REACH
    best = [
        reading for reading in sorted(every, key=every.get, reverse=True)[:BEAM] if every[reading] > least
    ]

    found = Lattice(text, Prediction(labels, edits, np.zeros(len(text)))).readings(0, len(text))
    assert found == pytest.approx({reading: every[reading] for reading in best}, abs=1e-5)


def test_the_shortlist_keeps_the_ocr_and_the_readings_that_have_a_chance():
    model, text = fit_language_model(PROSE, 1000, 10**6), "it will bc seen that"
    lattice = Lattice(
        text, Prediction((KEEP, OTHER), np.tile([1.0, 0.0], (len(text), 1)), np.zeros(len(text)))
    )
    [misread], [right] = lattice.span(2, 2), lattice.span(3, 3)
    costs = [{"be": 3.0, "xq": 3.0, "by": 30.0}, {"sccn": 3.0}]
    for span, offered in zip((misread, right), costs, strict=True):
        span.readings |= dict.fromkeys(offered)
    assert [list(span.readings) for span in shortlist(lattice, [misread, right], costs, model)] == [
        ["bc", "be"]
    ]


def test_a_sharp_s_is_no_correction_of_a_double_s():
    style = HouseStyle(Spelling(), None)
    assert style.follow("beschluss", "beschluß", False) == "beschluss"
    assert style.follow("beschlusz", "beschluß", False) == "beschluß"
