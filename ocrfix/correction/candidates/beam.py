"""The states of the channel search, queued at each position of the token with the most promising first."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.compiled import compiled, inner

BEAM, WIDTH = 56, 12.0  # states that are taken at each position, and nats behind the best of them
ROOM = 80  # for those that wait there, some of which are dearer ways to one state
BINS_PER_NAT = 4
POOL = 600  # states that are ever made, for each position


class State(NamedTuple):
    number: int  # in the pool, or -1
    node: int  # of the trie
    depth: int
    cost: float


class Beam(NamedTuple):
    """Waiting states are binned by their promise, so that neither adding nor taking one needs a search."""

    links: NDArray[np.int32]  # (states, 6)
    texts: NDArray[np.int64]  # (states,) a hash of all that was written
    costs: NDArray[np.float32]  # (states,)
    bins: NDArray[np.int16]  # (positions, bins, 2): the newest state, or 0, and how many the bin has had
    queues: NDArray[np.int32]  # (positions, 4)
    taken: NDArray[np.int64]  # (positions, BEAM)
    used: NDArray[np.int32]  # (1,) of the pool; state 0 is the parent of the first


_NODE, _DEPTH, _PARENT, _FIRST, _SECOND, _NEXT = range(6)  # of the links
_LOW, _HIGH, _SIZE, _TAKEN = range(4)  # of a queue: its open bins, and its states
_SPACE = ord(" ")


@compiled
def new_beam(positions: int, bound: float) -> Beam:
    """No state that promises `bound` or worse is kept."""
    bins, pool = int(bound * BINS_PER_NAT), min(positions * POOL, 32_000)
    queues = np.zeros((positions, 4), np.int32)
    for at in range(positions):
        queues[at, _LOW] = queues[at, _HIGH] = bins
    texts = np.empty(pool, np.int64)
    texts[0] = 0
    return Beam(
        np.empty((pool, 6), np.int32),
        texts,
        np.empty(pool, np.float32),
        np.zeros((positions, bins, 2), np.int16),
        queues,
        np.empty((positions, BEAM), np.int64),
        np.ones(1, np.int32),
    )


@inner
def bound_at(beam: Beam, at: int) -> float:
    return float(beam.queues[at, _HIGH] / BINS_PER_NAT)


@inner
def push(beam: Beam, at: int, state: State, ahead: float, first: int, second: int) -> None:
    """Queue a child of `state.number` that writes up to two letters, and will cost about `ahead` more."""
    queues, place, new = beam.queues, max(0, int((state.cost + ahead) * BINS_PER_NAT)), beam.used[0]
    if place >= queues[at, _HIGH] or new == len(beam.costs):
        return
    beam.used[0] += 1
    text = beam.texts[state.number]
    text = text * 65599 + first if first else text
    beam.texts[new], beam.costs[new] = text * 65599 + second if second else text, state.cost
    links = beam.links
    links[new, _NODE], links[new, _DEPTH], links[new, _PARENT] = state.node, state.depth, state.number
    links[new, _FIRST], links[new, _SECOND], links[new, _NEXT] = first, second, beam.bins[at, place, 0]
    beam.bins[at, place, 0] = new
    beam.bins[at, place, 1] += 1
    queues[at, _SIZE] += 1
    queues[at, _LOW] = min(queues[at, _LOW], place)
    # Outside the trie nothing is known of what lies ahead, so such a state sets no standard.
    high = (
        place + int(WIDTH * BINS_PER_NAT) if state.node >= 0 or at >= len(queues) - 2 else len(beam.bins[0])
    )
    while queues[at, _HIGH] > high or queues[at, _SIZE] - beam.bins[at, queues[at, _HIGH] - 1, 1] >= ROOM:
        queues[at, _HIGH] -= 1
        queues[at, _SIZE] -= beam.bins[at, queues[at, _HIGH], 1]


@inner
def take(beam: Beam, at: int) -> State:
    """The best state that is not a dearer way to one already taken. Its number is -1 if there is none."""
    queues, links = beam.queues, beam.links
    while queues[at, _LOW] < queues[at, _HIGH] and queues[at, _TAKEN] < BEAM:
        best = beam.bins[at, queues[at, _LOW], 0]
        if not best:
            queues[at, _LOW] += 1
            continue
        beam.bins[at, queues[at, _LOW], 0] = links[best, _NEXT]
        key, is_new = beam.texts[best] * 65599 + links[best, _NODE], True
        for other in range(queues[at, _TAKEN]):
            is_new &= beam.taken[at, other] != key
        if is_new:
            beam.taken[at, queues[at, _TAKEN]] = key
            queues[at, _TAKEN] += 1
            return State(
                np.int64(best),  # type: ignore[arg-type]
                np.int64(links[best, _NODE]),  # type: ignore[arg-type]
                np.int64(links[best, _DEPTH]),  # type: ignore[arg-type]
                np.float64(beam.costs[best]),
            )
    return State(-1, 0, 0, 0.0)


@inner
def spent_on_misreadings(beam: Beam, number: int) -> float:
    """The part of a state's cost that is not for its words and marks."""
    spent = 0.0
    while beam.links[number, _PARENT]:
        parent = beam.links[number, _PARENT]
        if beam.links[number, _NODE] > 0 or beam.links[number, _FIRST] == _SPACE:
            spent += beam.costs[number] - beam.costs[parent]
        number = parent
    return spent


@inner
def spell_backwards(beam: Beam, number: int, letters: NDArray[np.uint16], end: int) -> int:
    """Write what a state and its ancestors wrote, the last letter first. Returns the new `end`."""
    while number and end < len(letters) - 3:
        for column in (_SECOND, _FIRST):
            if beam.links[number, column]:
                letters[end] = beam.links[number, column]
                end += 1
        number = beam.links[number, _PARENT]
    return end
