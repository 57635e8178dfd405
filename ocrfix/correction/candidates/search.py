"""Channel search: the words that an OCR token most likely was.

A beam walks the trie along the token. A step reads up to three OCR characters as up to two letters, at the
channel's cost. Where a word ends, the walk may copy marks, and start a new word after a mark, after a space
that the OCR lost, or at once as the next part of a compound.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.compiled import compiled, inner
from ocrfix.correction.candidates.beam import (
    Beam,
    State,
    bound_at,
    new_beam,
    push,
    spell_backwards,
    spent_on_misreadings,
    take,
)
from ocrfix.correction.candidates.steps import (
    CAPITAL,
    CAPITAL_FIRST,
    CHANNEL_WEIGHT,
    CODE,
    ELIDES,
    INSIDE,
    JOINS,
    KEY,
    MARK,
    OTHER_CASE,
    READS,
    SLACK,
    SMALL_FIRST,
    Steps,
    describe,
    lay_out,
    new_steps,
)
from ocrfix.model.channel import ChannelTable
from ocrfix.model.trie import LENGTHS, STEPS_PER_NAT, Trie

RESULTS, REACH = 8, 10.0  # readings, and nats behind the best of them
LONGEST_TOKEN = 40
# A reading must not be far worse than taking the token for an unknown word, which costs about this.
UNKNOWN, UNKNOWN_LETTER = 22.0, 2.3
LOST_SPACE, LOST_APOSTROPHE, COMPOUND, SHORTEST_PART = 5.0, 4.5, -2.0, 4
ANOTHER_WORD = 11  # about what one costs
INNER_CAPITAL = 4.0
INNER_MARK = 3.0  # more for a mark that has no place between two words
_AFTER_WORD, _AFTER_MARK, _DONE = -1, -2, -3  # states outside the trie
_LATER_WORD, _LATER_PART = 100, 200  # the depths from which these count their letters
_SPACE, _APOSTROPHE, _LINK, _Q = map(ord, " 'sq")


class Found(NamedTuple):
    text: str
    cost: float  # of its words and marks, and of misreading them
    misreading: float  # the latter part


class _Walk(NamedTuple):
    """What one search goes by."""

    token: NDArray[np.int64]
    trie: Trie
    table: ChannelTable
    capitals: NDArray[np.uint16]
    steps: Steps
    beam: Beam
    length: int  # the trie's row for words that are about as long as the token's first
    shouts: bool  # the token is in capitals


@cache
def _capitals() -> NDArray[np.uint16]:
    """Of each letter up to Cyrillic."""
    letters = map(chr, range(0x530))
    return np.array([ord(c.upper() if len(c.upper()) == 1 else c) for c in letters], np.uint16)


def search(
    token: str, trie: Trie, table: ChannelTable, *, compounds: bool = False, below: float = np.inf
) -> list[Found]:
    """Readings made of the trie's words, the best first. No space of the token stays.

    A caller that has no use for those that cost `below` or more saves most of the time by saying so.
    """
    if len(token) > LONGEST_TOKEN or max(token) > "\uffff":
        return []
    characters = np.array([describe(character) for character in token], np.int64)
    arrays = (characters, *trie, *table, _capitals())
    backwards, costs = _search(*arrays, compounds, below)
    readings = backwards.tobytes().decode("utf-16-le", "surrogatepass").split("\0")
    return [Found(reading[::-1], *both) for reading, both in zip(readings, costs.tolist(), strict=False)]


@compiled
def _search(
    token: NDArray[np.int64],
    letters: NDArray[np.uint16],
    children: NDArray[np.int32],
    word_costs: NDArray[np.float32],
    ahead: NDArray[np.uint8],
    reads: NDArray[np.int64],
    meant: NDArray[np.uint16],
    costs: NDArray[np.float32],
    slots: NDArray[np.uint8],
    plain: NDArray[np.uint16],
    capitals: NDArray[np.uint16],
    compounds: bool,
    below: float,
) -> tuple[NDArray[np.uint16], NDArray[np.float32]]:
    """The tuples come in pieces, as Numba is slow to take them whole from Python."""
    size, upper, lower, marks, run, joined = len(token), 0, 0, 0, 0, False
    for at in range(size):
        upper += token[at, CAPITAL]
        lower += not (token[at, CAPITAL] or token[at, MARK])
        marks += token[at, MARK] // 2
        joined = joined or (run > 1 and token[at, JOINS] == 1)
        run += not joined and token[at, MARK] == 0
    bound = min(UNKNOWN + UNKNOWN_LETTER * size + marks, max(below, 0) + 1)  # the beam rounds it down
    walk = _Walk(
        token,
        Trie(letters, children, word_costs, ahead),
        ChannelTable(reads, meant, costs, slots, plain),
        capitals,
        new_steps(len(plain)),
        new_beam(size + 2, bound),  # the last has the finished readings
        min(LENGTHS - 1, max(0, run - 1) // 2),
        upper > lower + 1,
    )
    results = np.zeros(RESULTS * 4 * LONGEST_TOKEN, np.uint16), np.zeros((RESULTS, 2), np.float32)
    end, found = _run(walk, compounds, *results)
    return results[0][:end], results[1][:found]


@inner
def _run(
    walk: _Walk, compounds: bool, backwards: NDArray[np.uint16], costs: NDArray[np.float32]
) -> tuple[int, int]:
    """Writes the readings, each ended by a zero, and their costs. Returns how much it wrote of both."""
    size = len(walk.token)
    _enter(walk, 0, State(0, 0, 0, 0.0), 0, 0)
    for at in range(size + 1):
        lay_out(walk.steps, walk.table, walk.token, at, walk.shouts)
        while True:  # a step that reads nothing adds states here
            state = take(walk.beam, at)
            if state.number < 0:
                break
            if state.node < 0:
                _between_words(walk, at, state)
            else:
                _end_word(walk, at, state, compounds)
                _go_on(walk, at, state)
    end = found = 0
    while found < RESULTS:
        state = take(walk.beam, size + 1)
        if state.number < 0 or (found and state.cost > costs[0, 0] + REACH):
            break
        costs[found, 0], costs[found, 1] = state.cost, spent_on_misreadings(walk.beam, state.number)
        end, found = spell_backwards(walk.beam, state.number, backwards, end) + 1, found + 1
    return end, found


@inner
def _ahead(walk: _Walk, at: int, node: int, depth: int) -> float:
    """About the least that the rest of the token can cost from a node."""
    if node < 0:  # such states are few, so they get the benefit of the doubt
        return 0.0
    steps = np.int64(walk.trie.ahead[0, node])
    # The first word is about as long as the token's letters, or else another must follow it.
    if depth < _LATER_WORD and len(walk.token) - at > 1:
        steps = min(np.int64(walk.trie.ahead[walk.length, node]), steps + ANOTHER_WORD * STEPS_PER_NAT)
    return float(steps / STEPS_PER_NAT)


@inner
def _enter(walk: _Walk, at: int, state: State, first: int, second: int) -> None:
    push(walk.beam, at, state, _ahead(walk, at, state.node, state.depth), first, second)


@inner
def _between_words(walk: _Walk, at: int, state: State) -> None:
    token, (number, node, depth, cost) = walk.token, state
    if at == len(token):
        _enter(walk, at + 1, State(number, _DONE, 0, cost), 0, 0)
        return
    code = token[at, CODE]
    if token[at, MARK]:
        marked = cost + token[at, MARK]
        _enter(walk, at + 1, State(number, _AFTER_MARK, depth, marked), code, 0)
        marked += 0 if token[at, JOINS] else INNER_MARK
        _enter(walk, at + 1, State(number, 0, _LATER_WORD, marked), code, 0)
    if node == _AFTER_WORD and code != _SPACE and token[at - 1, CODE] != _SPACE:
        _enter(walk, at, State(number, 0, _LATER_WORD, cost + LOST_SPACE), _SPACE, 0)
        if token[at - 1, ELIDES] and (at == 1 or token[at - 2, KEY] == _Q):  # l'eau, jusqu'à
            _enter(walk, at, State(number, 0, _LATER_WORD, cost + LOST_APOSTROPHE), _APOSTROPHE, 0)
        if walk.steps.space[0] < np.inf:
            _enter(walk, at + 1, State(number, 0, _LATER_WORD, cost + walk.steps.space[0]), _SPACE, 0)


@inner
def _end_word(walk: _Walk, at: int, state: State, compounds: bool) -> None:
    token, (number, node, depth, cost) = walk.token, state
    cost += walk.trie.costs[node]
    if cost == np.inf or _LATER_PART < depth < _LATER_PART + SHORTEST_PART:
        return
    _enter(walk, at, State(number, _AFTER_WORD, 0, cost), 0, 0)
    if compounds and depth % _LATER_WORD >= SHORTEST_PART and at + SHORTEST_PART <= len(token):
        _enter(walk, at, State(number, 0, _LATER_PART, cost + COMPOUND), 0, 0)
        if token[at, KEY] == _LINK:
            _enter(walk, at + 1, State(number, 0, _LATER_PART, cost + COMPOUND + 1), token[at, CODE], 0)


@inner
def _go_on(walk: _Walk, at: int, state: State) -> None:
    """Each way to read the next characters within a word."""
    token, trie, steps, (number, node, depth, cost) = walk.token, walk.trie, walk.steps, state
    starts_word, reads = node == 0 and depth < _LATER_PART, min(READS, len(token) - at + 1)
    if starts_word and reads > 1 and token[at, MARK]:
        _enter(walk, at + 1, State(number, 0, depth, cost + token[at, MARK]), token[at, CODE], 0)
    room = bound_at(walk.beam, at) - cost
    for length in range(1, reads):
        if not starts_word and steps.nothing[length] < np.inf:
            _enter(walk, at + length, State(number, node, depth, cost + steps.nothing[length]), 0, 0)

    for child in range(trie.children[node], trie.children[node + 1]):
        letter = trie.letters[child]
        if reads > 1 and letter == token[at, KEY]:
            stray = token[at, CAPITAL] == 1 and not (walk.shouts or starts_word)
            written = letter if stray else _cased(walk, token[at, CODE], False)
            _enter(walk, at + 1, State(number, child, depth + 1, cost + stray * INNER_CAPITAL), written, 0)
        slot, left = walk.table.slots[letter], room - _ahead(walk, at + 1, child, depth)
        if steps.cheapest[slot] >= left:
            continue
        for place in range(SMALL_FIRST, CAPITAL_FIRST + 1) if starts_word else range(INSIDE, INSIDE + 1):
            for length in range(reads):
                step = steps.letter[place, slot, length]
                if step < left + SLACK * length:
                    written = _cased(walk, letter, place == CAPITAL_FIRST)
                    _enter(walk, at + length, State(number, child, depth + 1, cost + step), written, 0)
        if steps.chains[slot]:
            _two_letters(walk, at, State(number, child, depth + 2, cost), starts_word, left)


@inner
def _two_letters(walk: _Walk, at: int, state: State, starts_word: bool, left: float) -> None:
    """`state.node` is that of the first letter, and `left` what a step may cost."""
    trie, table, pairs, (number, node, depth, cost) = walk.trie, walk.table, walk.steps.pairs, state
    link = walk.steps.chains[table.slots[trie.letters[node]]]
    while link:
        row, length, link = pairs[link, 0], pairs[link, 1], pairs[link, 2]
        first, second, step = table.meant[row, 2], table.meant[row, 3], CHANNEL_WEIGHT * table.costs[row]
        is_capital = table.meant[row, 0] != first
        if step >= left + SLACK * length or (is_capital and not (starts_word or walk.shouts)):
            continue
        if starts_word and length and is_capital != (walk.token[at, CAPITAL] == 1):
            step += OTHER_CASE
        for child in range(trie.children[node], trie.children[node + 1]):
            if trie.letters[child] == second:
                first, second = _cased(walk, first, is_capital), _cased(walk, second, False)
                _enter(walk, at + length, State(number, child, depth, cost + step), first, second)
                break


@inner
def _cased(walk: _Walk, letter: int, is_capital: bool) -> int:
    is_capital = (is_capital or walk.shouts) and letter < len(walk.capitals)
    return int(np.int64(walk.capitals[letter] if is_capital else letter))
