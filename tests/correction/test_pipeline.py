"""A passage keeps its evidence when it is cut, and judges are a list."""

import math
import pickle
from functools import cache

import pytest
from conftest import TINY_MODEL
from hypothesis import given
from hypothesis import strategies as st

from ocrfix.correction import pipeline
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.correction.suggestions import apply_suggestions
from ocrfix.model.folder import load_model
from ocrfix.model.source import ModelSource
from ocrfix.text.aligned_reading import align_reading
from ocrfix.text.alternatives import Alternative
from ocrfix.text.engine import EngineOutput

OCR = "Tbe house stood at the end of tbe street, and the cbildren were in the garden.\n"
RIGHT = "The house stood at the end of the street, and the children were in the garden.\n"
model = cache(lambda: load_model(TINY_MODEL))


def suggestions(passage, without=()):
    [found] = Router(model(), 1, without).examine([passage], 0.5, 0.2)
    return found.suggestions


def corrected(text, without=()):
    return apply_suggestions(text, suggestions(Passage(text), without))


@pytest.fixture
def witness(monkeypatch):
    """Adds a last judge, which reads a token as it is told to."""

    def add(token, text, **more):
        class Witness(Judge):
            name = "witness"

            def judge(self, examination):
                start = examination.flow.text.index(token)
                reading = Reading(text, 1.0, 9.0, 0.9999, **more)
                examination.spans.append(ErrorSpan(start, start + len(token), 1.0, [reading]))

        monkeypatch.setattr(pipeline, "JUDGES", [*pipeline.JUDGES, Witness])

    return add


@given(st.lists(st.integers(0, len(OCR)), min_size=2, max_size=2).map(sorted))
def test_a_part_has_its_share_of_each_kind_of_evidence(bounds):
    (start, end), places = bounds, [at for at, letter in enumerate(OCR) if letter == "b"]
    alternatives = [Alternative(at, at + 1, "h", math.nan) for at in places]
    engine = EngineOutput.of(len(OCR), range(len(OCR)), alternatives)
    whole = Passage(OCR, engine, align_reading(OCR, RIGHT), tuple((at, at + 1) for at in places))
    part, inside = whole.part(start, end), [at - start for at in places if start <= at < end]
    assert part.text == OCR[start:end] and part.engine.confidences.tolist() == list(range(start, end))
    assert [other.start for other in part.engine.alternatives] == inside == [a for a, _ in part.known_errors]
    whole_tokens = [
        (OCR[a:b], new) for a, b, new in whole.second_reading.differences if start <= a and b <= end
    ]
    assert [(part.text[a:b], new) for a, b, new in part.second_reading.differences] == whole_tokens


def test_a_new_judge_is_heard_credited_and_can_be_switched_off(witness):
    witness("garden.", "water.", source="a witness")
    assert corrected(OCR) == RIGHT.replace("garden", "water")
    assert [found.source for found in suggestions(Passage(OCR)) if found.accepted] == [None] * 3 + [
        "a witness"
    ]
    assert corrected(OCR, ["witness"]) == RIGHT


def test_a_judge_may_know_the_layout(witness):
    witness("garden.", "water.", laid_out="wa-\nter.")
    assert corrected(OCR.replace("garden", "gard-\nen")) == RIGHT.replace("garden", "wa-\nter")


def test_the_guards_bind_a_judge_unless_they_are_switched_off(witness):
    witness("1350", "1850", laid_out="1850")
    assert corrected(f"{OCR}In 1350 it fell.").endswith("1350 it fell.")
    assert corrected(f"{OCR}In 1350 it fell.", ["guards"]).endswith("1850 it fell.")


@pytest.mark.parametrize(("vouched_by", "result"), [(None, "in to"), ("witness", "into")])
def test_the_guards_see_who_vouches_for_a_reading(witness, vouched_by, result):
    witness("in to", "into", vouched_by=vouched_by)
    assert corrected(f"{OCR}They went in to it.").endswith(f"went {result} it.")


@pytest.mark.parametrize("name", [judge.name for judge in pipeline.JUDGES[:4]])
def test_each_judge_can_be_switched_off(name):
    text = OCR.replace("stood", "stcod").replace("garden", "gar- den")
    passage = Passage(text, second_reading=align_reading(text, RIGHT.replace("garden", "gar- den")))
    assert suggestions(passage, [name]) != suggestions(passage)


def test_a_judge_does_nothing_without_its_evidence():
    assert suggestions(Passage(OCR), ["second_reading"]) == suggestions(Passage(OCR))


def test_an_unknown_switch_is_refused():
    with pytest.raises(ValueError, match="cannot switch off ranker, only reranker"):
        Router(model(), without=["ranker"])


def test_the_switches_travel_to_other_processes():
    router = Router(ModelSource.find(TINY_MODEL), 1, ["guards"])
    assert pickle.loads(pickle.dumps(router)).without == ("guards",)
