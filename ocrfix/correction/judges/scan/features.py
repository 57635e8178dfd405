"""What the scorer is told of each reading of a stretch."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from ocrfix.correction.examination import Examination
from ocrfix.correction.features.columns import Columns
from ocrfix.correction.judges.scan.readings import Offer
from ocrfix.correction.judges.scan.stretches import Stretch
from ocrfix.correction.judges.scan.survey import Survey, differences
from ocrfix.correction.judges.stand_ins import channel_of, language_model_of
from ocrfix.model.parts import Model
from ocrfix.recognition.classes import Classes
from ocrfix.recognition.ctc import Frames, likelihoods
from ocrfix.recognition.transcription import OTHER
from ocrfix.text.tokens import UNACCENTED

_DIGITS = re.compile(r"\d")
_ODD = re.compile(r"\d[^\W\d]|[^\W\d]\d|[a-zß-ÿ][A-Z]|[^\W\d][^\w\s'\-—][^\W\d]")  # within one word


@dataclass(eq=False)
class Dispute:
    """A stretch with more than one reading."""

    stretch: Stretch
    offers: list[Offer]
    frames: Frames  # by the recogniser as it was trained
    tuned: Frames  # and as it is tuned to the typeface
    before: list[str]  # the likeliest tokens around it
    after: list[str]


def describe(
    disputes: Sequence[Dispute], survey: Survey, examination: Examination, model: Model, classes: Classes
) -> Columns:
    """A row for each offer."""
    sizes = np.array([len(dispute.offers) for dispute in disputes])
    firsts = np.cumsum(sizes) - sizes
    rows = [
        _of_stretch(dispute) | _of_offer(offer, dispute, survey, examination, model)
        for dispute in disputes
        for offer in dispute.offers
    ]
    columns = {name: np.array([row[name] for row in rows], np.float32) for name in rows[0]}
    image, tuned, caseless, spaceless, best = np.hstack(
        [_image_scores(dispute, classes) for dispute in disputes]
    )
    language, onward = _language_scores(disputes, model, columns["frequency"])
    scores = {"image": image, "tuned": tuned, "caseless": caseless, "spaceless": spaceless}
    scores |= {"language": language, "onward": onward}
    scores["image_and_language"] = tuned + 0.6 * (language + onward)
    scores["all_three"] = scores["image_and_language"] - 0.4 * columns["channel_cost"]
    scores |= {
        name: columns[name] for name in ("frequency", "rarest", "unknown", "elsewhere", "agreed", "odd")
    }
    for name, values in scores.items():
        columns[f"{name}_over_ocr"] = values - np.repeat(values[firsts], sizes)
        columns[f"{name}_behind_best"] = np.repeat(np.maximum.reduceat(values, firsts), sizes) - values
    columns |= {
        "image": image,
        "tuned": tuned,
        "best_path": best,
        "language": language / (columns["length"] + 1),
    }
    columns["page_doubt"] = np.full(len(rows), np.median(columns["line_doubt"][firsts]))
    columns |= {name: np.full(len(rows), rate) for name, rate in survey.rates.items()}
    return {name: np.arcsinh(values, dtype=np.float32) for name, values in columns.items()}


def image_leads(columns: Columns) -> NDArray[np.float32]:
    """How much likelier than the OCR each offer is under the image, in nats, tuned or not."""
    return np.sinh(np.maximum(columns["image_over_ocr"], columns["tuned_over_ocr"]), dtype=np.float32)


def _image_scores(dispute: Dispute, classes: Classes) -> np.ndarray:
    texts = [classes.encode(text) for offer in dispute.offers for text in offer.spellings]
    sizes = [len(offer.spellings) for offer in dispute.offers]
    scores = np.array(
        [
            likelihoods(dispute.frames, texts),
            likelihoods(dispute.tuned, texts),
            likelihoods(*classes.caseless(dispute.tuned, texts)),
            likelihoods(*classes.spaceless(dispute.tuned, texts)),
            np.full(len(texts), np.log(dispute.tuned.max(axis=1)).sum()),
        ]
    )
    return np.maximum.reduceat(scores, np.cumsum(sizes) - sizes, axis=1)


def _language_scores(disputes: Sequence[Dispute], model: Model, frequency: np.ndarray) -> np.ndarray:
    """Of each reading, and of what follows it. Without a language model, the words' frequencies stand in."""
    if not (language_model := language_model_of(model)):
        return np.array([frequency, np.zeros_like(frequency)])
    places = [(d.before, [offer.running for offer in d.offers], d.after) for d in disputes]
    return language_model.score(*language_model.encode(places)).T


def _of_stretch(dispute: Dispute) -> dict[str, float]:
    stretch, ocr = dispute.stretch, dispute.offers[0].spelled
    first, last = stretch.pieces[0], stretch.pieces[-1]
    verdicts = [span.readings[0] for span in stretch.spans if span.readings]
    return {
        "doubt": _logit(max((span.wrong for span in stretch.spans), default=0)),
        "text_would_change": _logit(max((reading.confidence for reading in verdicts), default=0)),
        "line_agreement": 10 * (1 - min(piece.line.agreement for piece in stretch.pieces)),
        "line_doubt": 4 + math.log(max(piece.line.doubt for piece in stretch.pieces)),
        "line_length": min(len(first.line.text), 30) / 10,
        "is_divided": len(stretch.pieces) > 1,
        "starts_line": first.start == first.line.line.start,
        "ends_line": last.end == last.line.line.end,
        "has_other_sign": OTHER in ocr,
        "sees_other_script": dispute.frames[:, 2].sum(),
        "ocr_has_digit": bool(_DIGITS.search(ocr)),
        "ocr_is_capitals": ocr.isupper(),
    }


def _of_offer(
    offer: Offer, dispute: Dispute, survey: Survey, examination: Examination, model: Model
) -> dict[str, float]:
    ocr, verdict, words, lexicon = dispute.offers[0], offer.of_text, offer.words, model.lexicon
    new = [word for word in words if word not in ocr.words] or list(words) or [""]
    counts = [lexicon.total / 3_000 if word.isdigit() else lexicon.counts.get(word, 0) for word in words]
    seen = next((other.words for other in dispute.offers if other.is_seen), ())
    collection = model.resources.collection.words if model.resources else {}
    wins = survey.wins(ocr.spelled, offer.spelled) or [(0, 0, 0)]
    changes = differences(ocr.spelled, offer.spelled)
    letters, old_letters = "".join(words), "".join(ocr.words)
    return {
        "is_ocr": offer is ocr,
        "is_seen": offer.is_seen,
        "has_seen_words": words == seen,
        "rank": 10 if offer.rank is None else offer.rank,
        "text_probability": _logit(verdict.probability if verdict else 0),
        "text_confidence": _logit(verdict.confidence if verdict else 0),
        "text_words": _logit(
            sum(o.of_text.probability for o in dispute.offers if o.of_text and o.words == words)
        ),
        "channel_cost": sum(cost for _, cost in channel_of(model).explain(ocr.running, offer.running)),
        "edits": Levenshtein.distance(ocr.spelled, offer.spelled),
        "letter_edits": Levenshtein.distance(old_letters, letters),
        "length": len(offer.spelled),
        "growth": len(letters) - len(old_letters),
        "word_count": len(words),
        "words_added": len(words) - len(ocr.words),
        "same_words": words == ocr.words,
        "same_but_case": offer.spelled.lower() == ocr.spelled.lower(),
        "same_but_accents": letters.translate(UNACCENTED) == old_letters.translate(UNACCENTED),
        "accents_added": len(letters.encode()) - len(letters) - len(old_letters.encode()) + len(old_letters),
        "is_newer_spelling": any(
            word in model.spelling.modern_forms(old) for old in ocr.words for word in new
        ),
        "is_older_spelling": any(
            survey.is_known(form) for word in new for form in model.spelling.modern_forms(word)
        ),
        "is_cut_short": old_letters != letters and letters in old_letters,
        "is_lengthened": old_letters != letters and old_letters in letters,
        "start_changes": offer.spelled[0] != ocr.spelled[0],
        "end_changes": offer.spelled[-1] != ocr.spelled[-1],
        "digits": len(_DIGITS.findall(letters)),
        "digits_change": _DIGITS.findall(letters) != _DIGITS.findall(old_letters),
        "signs": len(offer.spelled) - sum(map(str.isalnum, offer.spelled)),
        "odd": -len(_ODD.findall(offer.running)),
        "is_capitalised": any(map(str.isupper, offer.spelled[:2])),
        "divides": "-\n" in offer.spelled,
        "goes_on_in_capitals": offer.spelled.partition("\n")[2][:1].isupper(),
        "frequency": sum(math.log((count + 0.05) / lexicon.total) for count in counts),
        "rarest": math.log((min(counts, default=0) + 0.2) / lexicon.total) + 12,
        "unknown": -sum(not survey.is_known(word) for word in words),
        "elsewhere": math.log1p(
            max(
                0,
                min(
                    max(
                        survey.words[w] - (w in seen or w in ocr.words),
                        examination.context.vocabulary.get(w, 0) - 1,
                        collection.get(w, 0) - 1,
                    )
                    for w in new
                ),
            )
        ),
        "agreed": math.log1p(max(0, min(survey.agreed[w] - (w in seen and w in ocr.words) for w in new))),
        "ocr_won": max(ours for ours, _, _ in wins),
        "recogniser_won": min(theirs for _, theirs, _ in wins),
        "recogniser_won_most": max(theirs for _, theirs, _ in wins),
        "left_open": min(undecided for _, _, undecided in wins),
        "differences": len(changes),
    }


def _logit(probability: float) -> float:
    return math.log((probability + 0.002) / (max(1 - probability, 0) + 0.002))
