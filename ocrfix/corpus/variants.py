"""Right text that looks wrong: other spellings, dialect, abbreviations and rare names."""

import random

import regex

from ocrfix.text.tokens import TITLES, UNACCENTED

# Model-written: how periods, regions and writers spell the same sound. Each goes both ways.
_ALIKE = (
    "i:y i:j u:v v:w b:v c:k c:q c:z c:ch c:ti k:ck k:kk s:z s:ss s:x z:tz z:ç j:g j:x g:gh t:th t:dt d:t "
    "f:ph f:v m:n e:i e:a e:ee e:ea a:aa a:ae o:u o:oo o:ou u:ou i:ie ei:ey ai:oi ai:ay"
)
ALTERNATIONS = [pair for both in _ALIKE.split() for pair in (both.split(":"), both.split(":")[::-1])]
VOWELS = "aeiou"
_SMALL_WORD = regex.compile(r"(?<![\p{L}'’])\p{L}\p{Ll}+(?![\p{L}'’])")


def in_old_spelling(text: str, rng: random.Random) -> str:
    """With a few habits of spelling throughout. Like real ones, each holds before certain letters only."""
    for _ in range(rng.randint(2, 14)):
        at = rng.randrange(max(1, len(text) - 3))
        letter = text[at : at + 1]
        options = [(new, old) for new, old in ALTERNATIONS if text.startswith(new, at)]
        if (bare := letter.translate(UNACCENTED)) != letter:
            options += [(letter, bare)]
        if letter.islower() and bare not in VOWELS:
            options += [(2 * letter, letter) if text.startswith(2 * letter, at) else (letter, 2 * letter)]
        if options:
            new, old = rng.choice(options)
            after = text[at + len(new) : at + len(new) + rng.choice((1, 2, 2))]
            text = text.replace(new + after, old + after)
    return text


def in_dialect(line: str, rng: random.Random) -> str:
    def spoken(word: str) -> str:
        at = rng.randrange(len(word))
        options = [
            word[:at] + old + word[at + len(new) :] for new, old in ALTERNATIONS if word.startswith(new, at)
        ]
        if word[at] in VOWELS:
            options += [
                word[:at] + "".join(rng.choices(VOWELS + "w", k=n)) + word[at + 1 :] for n in (1, 1, 2)
            ]
            options += [word[:at] + "'" + word[at + 1 :]]
        return rng.choice([*options, *options, word[:-1] + rng.choice(("'", "", "'")), "'" + word[1:]])

    share = rng.uniform(0.15, 0.6)
    return _SMALL_WORD.sub(lambda word: spoken(word[0]) if rng.random() < share else word[0], line)


def abbreviated(line: str, rng: random.Random) -> str:
    def short(word: str) -> str:
        cuts = [
            at for at in range(1, min(6, len(word) - 1)) if word[at] in VOWELS and word[at - 1] not in VOWELS
        ]
        head = word[: rng.choice(cuts or [2])]
        bones = (
            word[0] + "".join(letter for letter in word[1:-1] if letter not in VOWELS)[: rng.randint(1, 2)]
        )
        inner = head + rng.choice("..'") + word[-2:]
        return rng.choice([head + "."] * 5 + [bones + word[-1] + "."] * 2 + [bones + word[-1], inner, inner])

    share = rng.uniform(0.15, 0.7)
    return _SMALL_WORD.sub(
        lambda word: short(word[0]) if word[0][4:] and rng.random() < share else word[0], line
    )


def with_names(line: str, rng: random.Random, names: list[str]) -> str:
    """`names` are rare ones. Their first letters pass for the short names of other countries."""
    titles, stop = rng.choice((TITLES[:5], TITLES)), rng.choice((".", ""))

    def person() -> str:
        title = rng.choice(titles) + stop
        parts = [rng.choice(names)[: rng.choice((3, 4, 5, 20, 20))] for _ in range(rng.choice((1, 1, 2)))]
        return " ".join([rng.choice((title, title, "", rng.choice(names)[0] + ".")), *parts]).strip()

    tokens = line.split()
    people = ", ".join(person() for _ in range(rng.randint(1, 6)))
    tokens.insert(rng.randrange(len(tokens)), people + rng.choice(("", "", ",")))
    return " ".join(tokens)
