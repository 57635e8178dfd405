"""All the word lists that hold for a passage: its own and its model's."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ocrfix.correction.passage import Passage
from ocrfix.model.parts import Model
from ocrfix.model.word_list import TERM, WordList
from ocrfix.text.conventions import HYPHENS
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import surroundings, word_key

NEAR = 24  # characters within which a word's neighbours are looked for
LEAST_NAMES = 0.2  # the share of listed names from which a text is a register


@dataclass(frozen=True)
class Listed:
    lists: tuple[WordList, ...]

    @classmethod
    def of(cls, passage: Passage, model: Model) -> "Listed | None":
        """A competition's gold knows nothing of the user's words."""
        lists = tuple(each for each in (*passage.words, model.word_list) if each)
        return cls(lists) if lists and not passage.as_transcribed else None

    def forms(self, term: str) -> list[str]:
        """How the lists write it, in whatever case."""
        return [form for each in self.lists for form in each.forms(word_key(term))]

    def has(self, term: str) -> bool:
        """Any word may get capitals, but a name does not lose them: Aud is no excuse for aud."""
        forms = self.forms(term)
        if not forms or term in forms or term.isupper():
            return bool(forms)
        if term.islower():
            return any(map(str.islower, forms))
        is_mixed = not term.istitle()  # a list in capitals does not tell McKay from Mckay
        return not is_mixed or any(form.isupper() or form[1:] == term[1:] for form in forms)

    def may_pair(self, term: str) -> bool:
        return any(each.may_pair(term) for each in self.lists)

    def has_pair(self, first: str, second: str) -> bool:
        return any(each.has_pair(first, second) for each in self.lists)

    def is_register(self, text: str) -> bool:
        """Whether it is so full of listed names that it only seems to be in another language."""
        terms = [term for term in TERM.findall(text) if not term.isdigit()]
        return sum(term[0].isupper() and self.has(term) for term in terms) > LEAST_NAMES * len(terms)

    def stretches(self, text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
        """The words of `text[start:end]` that are listed, alone or with a neighbour. Some come twice."""
        terms = list(TERM.finditer(text, *surroundings(text, start, end, NEAR)))
        yield from (term.span() for term in terms if start <= term.start() < end and self.has(term[0]))
        for first, second in pairwise(terms):
            if second.end() > start and first.start() < end:
                is_divided = text[first.end() : second.start()] in tuple(HYPHENS)
                if self.has_pair(first[0], second[0]) or (is_divided and self.has(first[0] + second[0])):
                    yield from (term.span() for term in (first, second) if start <= term.start() < end)


def hyphened_parts(flow: Flow, start: int, end: int) -> list[tuple[int, int]]:
    """Of a word in which the flow hides a hyphen, as it does in Thrupp-on-Sea if it does not know Thrupp."""
    low, high = flow.source_span(start, end)
    if high - low == end - start:
        return []
    cuts = [at for at in range(start + 1, end) if flow.starts[at] > flow.ends[at - 1]]
    return list(pairwise([start, *cuts, end])) if cuts else []
