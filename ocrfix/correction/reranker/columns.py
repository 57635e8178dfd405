"""The names of the reranker's feature columns."""

CHANGE = (
    *("channel_cost", "frequency", "dearest_confusion", "edits", "edited_characters", "is_ocr", "words"),
    *("unknown_words", "words_seen_once", "same_letters", "same_but_case", "same_but_typography"),
    *(
        "characters_added",
        "spaces_added",
        "hyphens_added",
        "digits_added",
        "capitalised",
        "last_letter_added",
    ),
    *("edits_last", "edits_first", "typography_added"),
)
NETWORK = ("network", "from_lexicon", "least_likely_edit", "edit_expected", "edit_expected_rate")
LANGUAGE = ("general_own", "general_next", "local_own", "local_next")
SCORES = ("general", "local", "noisy_channel", "network", "network_and_general")
OVER_OCR = tuple(f"{name}_over_ocr" for name in SCORES)
BEHIND_BEST = tuple(f"{name}_behind_best" for name in SCORES)
COMPARED = tuple(f"{name}_over_ocr" for name in ("general_next", "local_next", "frequency", "in_document"))
SUPPORT = ("edit_support", "edit_support_rate")
DAMAGE = (
    *("wrong", "wrong_before", "wrong_after", "wrong_near", "wrong_in_section", "surely_wrong_in_section"),
    *("space_before_changes", "space_after_changes"),
)
TOKEN = (
    *("length", "spaces", "letter_share", "digit_share", "capital_share", "ocr_capitalised", "has_hyphen"),
    *("ocr_frequency", "modern_frequency", "is_old_spelling"),
)
SETTING = ("starts_sentence", "literal", "vocabulary_size")
EDIT_RATES = tuple(
    f"{kind}_rate" for kind in ("deletion", "letter", "long_s", "typography", "space", "punctuation")
)

# What a model that names no columns was fitted on, in its order.
VERSION_1 = (
    *(CHANGE + NETWORK + LANGUAGE + OVER_OCR + BEHIND_BEST + COMPARED),
    "in_document",
    *(SUPPORT + DAMAGE + TOKEN + SETTING + EDIT_RATES),
)
