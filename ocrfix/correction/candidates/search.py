"""Channel search: the words that an OCR token most likely was.

A beam walks the trie along the token. A step reads up to three OCR characters as up to two letters, at the
channel's cost. Where a word ends, the walk may copy marks, and start a new word after a mark, after a space
that the OCR lost, or at once as the next part of a compound.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ocrfix.compiled import compiled
from ocrfix.correction.candidates.channel import ChannelTable
from ocrfix.correction.candidates.trie import LENGTHS, STEPS_PER_NAT, Trie
from ocrfix.text.conventions import fold
from ocrfix.text.tokens import UNACCENTED

BEAM, WIDTH = 56, 16.0  # states at each position, and nats behind the best of them
RESULTS, REACH = 6, 9.0
LONGEST_TOKEN = 40
# A reading must not be far worse than taking the token for an unknown word, which costs about this.
UNKNOWN, UNKNOWN_LETTER = 22.0, 2.3
# Errors cluster, so in a token that has one they cost less than the channel's average.
CHANNEL_WEIGHT = 0.75
ACCENT, SUBSTITUTION, SPECK, LOSS, BROKEN_LETTER = 5.6, 8.25, 7.5, 6.75, 10.5  # for what it has never seen
LOST_SPACE, COMPOUND, SHORTEST_PART = 5.0, -2.0, 4
LOST_APOSTROPHE = 4.5
ANOTHER_WORD = 11.0  # about what one costs
INNER_CAPITAL, OTHER_CASE = 4.0, 1.0
LIKELY_MARKS = {",.": 2.0, "'-;:!?\"»«()*": 4.0}  # to copy; any other costs ODD_MARK
ODD_MARK, INNER_MARK = 9.0, 3.0  # the latter on top, for one that has no place between two words
_ROOM = 256  # for the states that reach a position, before they are pruned
_AFTER_WORD, _AFTER_MARK, _DONE = -1, -2, -3  # states outside the trie
_LATER_WORD, _LATER_PART = 100, 200  # the depths from which these count their letters
_SPACE, _APOSTROPHE, _LINK, _Q = map(ord, " 'sq")
_CODE, _KEY, _PLAIN, _CAPITAL, _MARK, _JOINS, _ELIDES = range(7)  # of a character of the token
_NODE, _PARENT, _FIRST, _SECOND, _TEXT, _DEPTH = range(6)  # _TEXT is a hash of all that was written


@cache
def _describe(character: str) -> tuple[int, ...]:
    """Its row of the token. _KEY is as the lexicon spells it, and _MARK the cost of copying it as a mark."""
    key = fold(character).lower()
    key = key if len(key) == 1 else character
    as_mark = next((cost for marks, cost in LIKELY_MARKS.items() if key in marks), ODD_MARK)
    codes = map(ord, (character, key, key.translate(UNACCENTED)))
    mark = 0 if key.isalpha() or key == " " else int(as_mark)
    return *codes, character.isupper(), mark, key in "'-", key in "cdjlmnstu"


@cache
def _latin() -> NDArray[np.uint16]:
    """For each letter up to Cyrillic: itself without its accent, and as a capital."""
    letters = [chr(point) for point in range(0x530)]
    pairs = [(c.translate(UNACCENTED), c.upper() if len(c.upper()) == 1 else c) for c in letters]
    return np.array([[ord(plain), ord(capital)] for plain, capital in pairs], np.uint16)


def search(
    token: str, trie: Trie, table: ChannelTable, *, compounds: bool = False
) -> list[tuple[str, float]]:
    """Readings made of the trie's words, the best first, each with its cost. No space of the token stays."""
    if len(token) > LONGEST_TOKEN or max(token) > "\uffff":
        return []
    characters = np.array([_describe(character) for character in token], np.int64)
    letters, costs = _search(characters, *trie, *table, _latin(), compounds)
    readings = letters.tobytes().decode("utf-16-le", "surrogatepass").split("\0")
    return list(zip(readings, costs.tolist(), strict=False))


@compiled
def _search(
    token: NDArray[np.int64],
    letters: NDArray[np.uint16],
    children: NDArray[np.int32],
    word_costs: NDArray[np.float32],
    least_below: NDArray[np.uint8],
    reads: NDArray[np.int64],
    meant: NDArray[np.uint16],
    costs: NDArray[np.float32],
    latin: NDArray[np.uint16],
    compounds: bool,
) -> tuple[NDArray[np.uint16], NDArray[np.float32]]:
    size, capitals, small, marks, run, joined = len(token), 0, 0, 0, 0, False
    for at in range(size):
        capitals += token[at, _CAPITAL]
        small += not (token[at, _CAPITAL] or token[at, _MARK])
        marks += token[at, _MARK] // 2
        joined = joined or (run > 1 and token[at, _JOINS] == 1)
        run += not joined and token[at, _MARK] == 0
    # The first word is about as long as the token's letters, or else another must follow it.
    long_enough = least_below[min(LENGTHS - 1, max(0, run - 1) // 2)]
    shouts = capitals > small + 1
    # Each position has room for the states that wait there, and `size + 1` for the finished readings.
    # A state that is taken moves behind all these, where its children can point to it.
    first_taken = (size + 2) * _ROOM
    states = np.empty((first_taken + (size + 2) * BEAM, 6), np.int64)
    spent, promise = np.empty(len(states), np.float32), np.empty(len(states), np.float32)
    filled = np.zeros(size + 2, np.int64)
    bounds = np.full(size + 2, UNKNOWN + UNKNOWN_LETTER * size + marks, np.float32)

    def ahead(node: int, at: int, depth: int) -> float:
        """About the least that the rest of the token can cost from a node."""
        if node < 0:  # such states are few, so they get the benefit of the doubt
            return 0.0
        shortest, longer = (
            int(least_below[0, node]) / STEPS_PER_NAT,
            int(long_enough[node]) / STEPS_PER_NAT,
        )
        if depth >= _LATER_WORD:
            return shortest
        return min(longer, shortest + (ANOTHER_WORD if size - at > 1 else 0.0))

    def push(at: int, node: int, cost: float, parent: int, first: int, second: int, depth: int) -> None:
        hope = cost + ahead(node, min(at, size), depth)
        if hope < bounds[at]:
            if filled[at] == _ROOM:
                filled[at], bounds[at] = _thin(states, spent, promise, at * _ROOM, bounds[at])
            if node >= 0 or at >= size:
                bounds[at] = min(bounds[at], hope + WIDTH)
            text = states[parent, _TEXT] if parent >= 0 else 0
            text = text * 65599 + first if first else text
            text = text * 65599 + second if second else text
            new = at * _ROOM + filled[at]
            filled[at] += 1
            states[new, _NODE], states[new, _PARENT], states[new, _DEPTH] = node, parent, depth
            states[new, _FIRST], states[new, _SECOND], states[new, _TEXT] = first, second, text
            spent[new], promise[new] = cost, hope

    def child(node: int, letter: int) -> int:
        for each in range(children[node], children[node + 1]):
            if letters[each] == letter:
                return each
        return -1

    def capital(letter: int, wanted: bool) -> int:
        return int(latin[letter, 1]) if wanted and letter < len(latin) else letter

    push(0, 0, 0.0, -1, 0, 0, 0)
    spans = np.zeros((4, 2), np.int64)
    for at in range(size + 1):
        key = 0
        for length in range(4):  # the confusions that read so many characters here
            spans[length, 0] = spans[length, 1] = 0
            if at + length <= size:
                key |= token[at + length - 1, _CODE] << 16 * (length - 1) if length else 0
                spans[length, 0], spans[length, 1] = _first_from(reads, key), _first_from(reads, key + 1)
        for turn in range(BEAM):  # best first, as a step that reads nothing adds states here
            state = first_taken + at * BEAM + turn
            if not _take_best(states, spent, promise, at * _ROOM, filled[at], bounds[at], state, turn):
                break
            node, cost, depth = states[state, _NODE], spent[state], states[state, _DEPTH]
            starts_word = node == 0 and depth < _LATER_PART
            least = least_below[0, max(node, 0)] / STEPS_PER_NAT
            if at < size and token[at, _MARK] and (node < 0 or starts_word):
                after = _AFTER_MARK if node < 0 else 0
                push(at + 1, after, cost + token[at, _MARK], state, token[at, _CODE], 0, depth)
                if node < 0:
                    joins = token[at, _JOINS]
                    push(
                        at + 1,
                        0,
                        cost + token[at, _MARK] + (0 if joins else INNER_MARK),
                        state,
                        token[at, _CODE],
                        0,
                        _LATER_WORD,
                    )
            if node < 0:
                if at == size:
                    push(size + 1, _DONE, cost, state, 0, 0, 0)
                elif node == _AFTER_WORD and token[at, _CODE] != _SPACE and token[at - 1, _CODE] != _SPACE:
                    push(at, 0, cost + LOST_SPACE, state, _SPACE, 0, _LATER_WORD)
                    if token[at - 1, _ELIDES] and (at == 1 or token[at - 2, _KEY] == _Q):  # l'eau, jusqu'à
                        push(at, 0, cost + LOST_APOSTROPHE, state, _APOSTROPHE, 0, _LATER_WORD)
                    for row in range(spans[1, 0], spans[1, 1]):
                        if meant[row, 0] == _SPACE:
                            push(at + 1, 0, cost + CHANNEL_WEIGHT * costs[row], state, _SPACE, 0, _LATER_WORD)
                continue

            if word_costs[node] < np.inf and not _LATER_PART < depth < _LATER_PART + SHORTEST_PART:
                ended = cost + word_costs[node]
                push(at, _AFTER_WORD, ended, state, 0, 0, 0)
                if compounds and depth % _LATER_WORD >= SHORTEST_PART and at + SHORTEST_PART <= size:
                    push(at, 0, ended + COMPOUND, state, 0, 0, _LATER_PART)
                    if token[at, _KEY] == _LINK:
                        push(at + 1, 0, ended + COMPOUND + 1, state, token[at, _CODE], 0, _LATER_PART)

            if at < size:
                upper = shouts or (starts_word and token[at, _CAPITAL] == 1)
                same = child(node, token[at, _KEY])
                if same >= 0:
                    stray = token[at, _CAPITAL] == 1 and not upper
                    written = token[at, _KEY] if stray else capital(token[at, _CODE], shouts)
                    push(at + 1, same, cost + (INNER_CAPITAL if stray else 0), state, written, 0, depth + 1)
            for length in range(min(4, size - at + 1)):
                for row in range(spans[length, 0], spans[length, 1]):
                    step = cost + CHANNEL_WEIGHT * costs[row]
                    if step + least >= bounds[at + length]:
                        break
                    first, second = meant[row, 2], meant[row, 3]
                    if not first:
                        if not starts_word:
                            push(at + length, node, step, state, 0, 0, depth)
                        continue
                    is_capital = meant[row, 0] != first
                    if (
                        length == 1 and not second and first == token[at, _KEY]
                    ):  # case is the network's affair
                        continue
                    if (is_capital and not (starts_word or shouts)) or (
                        meant[row, 1] != second and not shouts
                    ):
                        continue
                    if starts_word and length and is_capital != (token[at, _CAPITAL] == 1):
                        step += OTHER_CASE
                    reached = child(node, first)
                    reached = child(reached, second) if second and reached >= 0 else reached
                    if reached >= 0:
                        first, second = capital(first, is_capital or shouts), capital(second, shouts)
                        push(at + length, reached, step, state, first, second, depth + 1 + (second > 0))

            # What the channel has never seen.
            if at < size and not starts_word:
                push(at + 1, node, cost + SPECK, state, 0, 0, depth)
            if cost + ACCENT + least < max(bounds[at], bounds[min(at + 1, size)]):
                for each in range(children[node], children[node + 1]):
                    letter = int(letters[each])
                    push(at, each, cost + LOSS, state, capital(letter, shouts), 0, depth + 1)
                    if at < size and letter != token[at, _KEY]:
                        is_accent = letter < len(latin) and latin[letter, 0] == token[at, _PLAIN]
                        step, written = cost + (ACCENT if is_accent else SUBSTITUTION), capital(letter, upper)
                        push(at + 1, each, step, state, written, 0, depth + 1)
                        if at + 1 < size and letter != token[at + 1, _KEY]:
                            push(at + 2, each, cost + BROKEN_LETTER, state, written, 0, depth + 1)

    return _spell(
        states, spent, promise, (size + 1) * _ROOM, filled[size + 1], first_taken + (size + 1) * BEAM
    )


@compiled
def _first_from(keys: NDArray[np.int64], key: int) -> int:
    low, high = 0, len(keys)
    while low < high:
        middle = (low + high) // 2
        if keys[middle] < key:
            low = middle + 1
        else:
            high = middle
    return low


@compiled
def _move(states: NDArray[np.int64], spent: NDArray[np.float32], source: int, target: int) -> None:
    for column in range(6):
        states[target, column] = states[source, column]
    spent[target] = spent[source]


@compiled
def _thin(
    states: NDArray[np.int64],
    spent: NDArray[np.float32],
    promise: NDArray[np.float32],
    first: int,
    bound: float,
) -> tuple[int, float]:
    """Make room at a full position. Returns how many states stay, and the bound that they keep."""
    while (promise[first : first + _ROOM] < bound).sum() > _ROOM // 2:
        bound -= 1
    kept = 0
    for state in range(first, first + _ROOM):
        if promise[state] < bound:
            _move(states, spent, state, first + kept)
            promise[first + kept] = promise[state]
            kept += 1
    return kept, bound


@compiled
def _take_best(
    states: NDArray[np.int64],
    spent: NDArray[np.float32],
    promise: NDArray[np.float32],
    first: int,
    count: int,
    bound: float,
    target: int,
    turn: int,
) -> bool:
    """Move the best state to `target` that is not a dearer way to one of the `turn` before that."""
    while True:
        best, least = -1, bound
        for state in range(first, first + count):
            if promise[state] < least:
                best, least = state, promise[state]
        if best < 0:
            return False
        promise[best] = np.inf
        is_new = True
        for other in range(target - turn, target):
            if states[other, _TEXT] == states[best, _TEXT] and states[other, _NODE] == states[best, _NODE]:
                is_new = False
        if is_new:
            _move(states, spent, best, target)
            return True


@compiled
def _spell(
    states: NDArray[np.int64],
    spent: NDArray[np.float32],
    promise: NDArray[np.float32],
    first: int,
    count: int,
    taken: int,
) -> tuple[NDArray[np.uint16], NDArray[np.float32]]:
    """The best finished readings, each ended by a zero, and their costs."""
    letters, costs = np.zeros(RESULTS * 4 * LONGEST_TOKEN, np.uint16), np.zeros(RESULTS, np.float32)
    found = end = 0
    while found < RESULTS:
        state, bound = taken + found, costs[0] + REACH if found else np.inf
        if not _take_best(states, spent, promise, first, count, bound, state, found):
            break
        costs[found], start = spent[state], end
        while state >= 0 and end < len(letters) - 3:
            for column in (_SECOND, _FIRST):
                if states[state, column]:
                    letters[end] = states[state, column]
                    end += 1
            state = states[state, _PARENT]
        for offset in range((end - start) // 2):
            letters[start + offset], letters[end - 1 - offset] = (
                letters[end - 1 - offset],
                letters[start + offset],
            )
        found, end = found + 1, end + 1
    return letters[:end], costs[:found]
