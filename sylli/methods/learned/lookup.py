"""The Look-Up Procedure (Adsett and Marchand 2007, section 4.2).

Each juncture is described by the n-gram around it, and takes the label of the most similar
n-grams in the lexicon. Similarity is the sum of the weights of the positions that match.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sylli.methods.learned.coding import Alphabet, Learned, Word

#: The weight vectors of the paper's Table 3. The largest weight of each is the central letter's.
VECTORS = {
    1: (1,),
    2: (1, 4),
    3: (4, 1),
    4: (1, 4, 1),
    5: (1, 4, 16, 4),
    6: (4, 16, 4, 1),
    7: (1, 4, 16, 4, 1),
    8: (1, 4, 16, 4, 2),
    9: (1, 4, 16, 64, 16, 4, 1),
    10: (1, 4, 16, 64, 16, 5, 1),
    11: (1, 4, 16, 64, 256, 64, 17, 4),
    12: (4, 16, 64, 256, 64, 16, 4, 1),
    13: (4, 16, 64, 256, 64, 17, 4, 1),
    14: (16, 64, 256, 1024, 256, 64, 16, 4, 1),
    15: (16, 64, 256, 1024, 256, 65, 16, 4, 1),
}
_PAD = "-"
#: The key of the index that holds every entry, whatever its central symbol.
_ALL_CENTRES = ""


class Nearest(NamedTuple):
    """The entries most like an n-gram. Where several tie, their frequencies are pooled."""

    ngram: str
    similarity: int
    #: How many of the entries have a boundary, and how many do not.
    boundaries: int
    others: int


class _Entry(NamedTuple):
    """One juncture of one word of the lexicon."""

    ngram: str
    label: str
    word: str


class _Index:
    """Sets of entries as the bits of an integer, so that a search compares them all at once."""

    def __init__(self, entries: list[_Entry], length: int) -> None:
        self.ngrams = [entry.ngram for entry in entries]
        self.all_entries = (1 << len(entries)) - 1
        self.with_boundary = int("0" + "".join([entry.label for entry in reversed(entries)]), 2)
        self.entries_of_word: dict[str, list[int]] = defaultdict(list)
        for number, entry in enumerate(entries):
            self.entries_of_word[entry.word].append(number)
        # The first entry is the lowest bit, so it is written last.
        backwards = "".join(reversed(self.ngrams))
        #: For each position and symbol, the entries that have that symbol there.
        self.with_symbol = [_build_bit_sets(backwards[start::length]) for start in range(length)]


def _build_bit_sets(column: str) -> dict[str, int]:
    zeros = dict.fromkeys(map(ord, set(column)), "0")
    return {chr(code): int(column.translate(zeros | {code: "1"}), 2) for code in zeros}


class Lookup(Learned):
    """Labels each juncture as most of its nearest n-grams in the lexicon are labelled."""

    def __init__(self, alphabet: Alphabet, words: Sequence[Word], vector: int = 10) -> None:
        super().__init__(alphabet)
        self.weights = VECTORS[vector]
        self._centre = self.weights.index(max(self.weights))
        positions = range(len(self.weights))
        self._heaviest_first = sorted(positions, key=lambda position: -self.weights[position])
        self._entries_by_centre: dict[str, list[_Entry]] = defaultdict(list)
        for word in words:
            for ngram, label in zip(self.list_ngrams(word.symbols), word.labels, strict=False):
                entry = _Entry(ngram, label, word.symbols)
                self._entries_by_centre[ngram[self._centre]].append(entry)
        self._indexes: dict[str, _Index] = {}

    def predict_labels(self, symbols: str, leave_out: bool = False) -> str:
        labels = ""
        for ngram in self.list_ngrams(symbols):
            nearest = self.find_nearest(ngram, symbols if leave_out else "")
            labels += "1" if nearest.boundaries > nearest.others else "0"
        return labels + "0"

    def list_evidence(self, symbols: str) -> list[str]:
        decode = self.alphabet.decode
        evidence = []
        for ngram in self.list_ngrams(symbols):
            nearest = self.find_nearest(ngram)
            evidence.append(
                f"the nearest n-gram to {decode(ngram)} is {decode(nearest.ngram)} (similarity "
                f"{nearest.similarity}): a boundary ×{nearest.boundaries}, none ×{nearest.others}"
            )
        return evidence

    def list_ngrams(self, symbols: str) -> list[str]:
        """Return an n-gram for each juncture, centred on the symbol before it."""
        length = len(self.weights)
        padded = _PAD * self._centre + symbols + _PAD * length
        return [padded[index : index + length] for index in range(len(symbols) - 1)]

    def find_nearest(self, ngram: str, left_out_word: str = "") -> Nearest:
        """Return the entries that are most like an n-gram, without those of one word."""
        for index in self._list_indexes(ngram[self._centre]):
            allowed = index.all_entries
            for number in index.entries_of_word.get(left_out_word, ()):
                allowed ^= 1 << number
            if allowed:
                loss, nearest = self._search(index, ngram, allowed)
                boundaries = (nearest & index.with_boundary).bit_count()
                example = index.ngrams[nearest.bit_length() - 1]
                similarity = sum(self.weights) - loss
                return Nearest(example, similarity, boundaries, nearest.bit_count() - boundaries)
        return Nearest(_PAD, 0, 0, 0)

    def _list_indexes(self, centre: str) -> Iterator[_Index]:
        """Yield the index for this centre, and then the one for all.

        The centre outweighs all the rest, so other centres count only if it has no entry.
        """
        if centre in self._entries_by_centre:
            yield self._get_index(centre)
        yield self._get_index(_ALL_CENTRES)

    def _get_index(self, centre: str) -> _Index:
        if centre not in self._indexes:
            if centre == _ALL_CENTRES:
                entries = [entry for group in self._entries_by_centre.values() for entry in group]
            else:
                entries = self._entries_by_centre[centre]
            self._indexes[centre] = _Index(entries, len(self.weights))
        return self._indexes[centre]

    def _search(self, index: _Index, ngram: str, allowed: int) -> tuple[int, int]:
        """Return the least weight that any allowed entry loses, and the entries that lose it.

        This is a branch-and-bound search that tries the heaviest position first.
        """
        least_loss = sum(self.weights)
        nearest = 0
        stack = [(0, 0, allowed)]
        while stack:
            depth, loss, entries = stack.pop()
            if loss > least_loss:
                continue
            if depth == len(self.weights):
                nearest = nearest | entries if loss == least_loss else entries
                least_loss = loss
                continue
            position = self._heaviest_first[depth]
            matching = entries & index.with_symbol[position].get(ngram[position], 0)
            if matching != entries:
                stack.append((depth + 1, loss + self.weights[position], entries))
            if matching:
                stack.append((depth + 1, loss, matching))
        return least_loss, nearest
