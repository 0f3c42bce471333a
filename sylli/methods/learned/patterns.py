"""A linear model of spelling that is small and quick enough to ship.

As in Liang's hyphenation patterns, a substring carries a weight for each juncture in and around
it. The weights are lanes of one integer, so that a substring costs one look-up and one addition.
To these come weights for a juncture's place in the word, which stand in for stress, and weights
for whole syllables. The division with the highest sum wins.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import repeat

from sylli.methods.base import Segments
from sylli.methods.learned.coding import EDGE, Alphabet, Learned
from sylli.util.memo import Memo

LONGEST = 7
#: A pattern's first lane is so many junctures before its first symbol.
BEFORE = 2
LANE = 16
LONGEST_SYLLABLE = 9
#: Weights are whole numbers. Training asks for a margin of this much at each juncture.
SCALE = 100
#: A juncture whose patterns add up to less is no boundary, whatever else speaks for it.
HOPELESS = -SCALE // 2
_MIDDLE, _MASK = 1 << LANE - 1, (1 << LANE) - 1
_WINDOW = 60


def packed(weights: dict[int, int]) -> str:
    """The weights of a pattern, by how many of its symbols stand before the juncture."""
    return f"{sum(weight << LANE * (BEFORE + at) for at, weight in weights.items()):x}"


def place_features(word: str, peaks: str, at: int) -> list[str]:
    """`peaks` is the word as C's and V's. The juncture is before `word[at]`."""
    n, m = min(("C" + peaks[at:]).count("CV"), 5), min(("C" + peaks[:at]).count("CV"), 3)
    near, letters = (
        f"{('#' + peaks)[at - 1 : at + 1]}|{peaks[at : at + 2]}{n}",
        f"#{word}#"[at - 1 : at + 3],
    )
    return [
        f"{near}{word[-2:]}A", f"{near}{word[-3:]}B", f"{near}{word[-4:]}D", f"{near}{word[-5:]}F",
        f"{near}{letters[1:3]}{m}G", f"{near}{letters[1]}{m}{word[-2:]}H", f"{letters}{n}I",
        f"{letters}{m}J", f"{near[:2]}{m}{peaks[at:]}K", f"{near}{letters[:2]}{word[-3:]}L",
        f"{word[:at]}{n}M", f"{word[at:]}N", f"{word[: at + 1]}O", f"{letters[1:]}{n}{word[-2:]}P",
    ]  # fmt: skip


def syllable_features(word: str, shape: str, start: int, end: int) -> tuple[str, str, str]:
    edges = "^" * (start == 0) + "$" * (end == len(word))
    return f"{word[start:end]}Q", f"{word[start:end]}{edges}R", f"{shape[start:end]}{edges}S"


def as_peaks(shape: str) -> str:
    return shape.replace("E", "V").replace("Y", "V")


class Patterns(Learned):
    def __init__(
        self,
        alphabet: Alphabet,
        patterns: str,
        weights: str,
        others: Mapping[str, str],
        shapes: Mapping[str, str],
        stand_ins: Mapping[str, str] | None = None,
    ) -> None:
        """Each beginning of a pattern is a pattern. `others` has the features of each weight.

        `shapes` names kinds of letters by V, E, Y and C, and patterns may be written in those too.
        `stand_ins` gives a letter that training lacked the letter that behaves most like it.
        """
        super().__init__(alphabet)
        self._table = dict(zip(patterns.split(), weights.split(), strict=True))
        self._numbers = {text: int(text, 16) for text in set(self._table.values())}
        self._to_shape = str.maketrans({one: kind for kind, own in shapes.items() for one in own})
        self._stand_ins = str.maketrans(dict(stand_ins or {}))
        self._of_shape = Memo(self._total)
        self._others: dict[str, int] = {}
        for weight, features in others.items():
            self._others.update(dict.fromkeys(features.split(), int(weight)))

    def __call__(self, segments: Segments, leave_out: bool = False) -> list[int]:
        # A segment of several letters is a clitic, and the lists have words without them.
        end = len(segments)
        while end and len(segments[end - 1].phone) > 1:
            end -= 1
        return super().__call__(segments[:end]) if end else []

    def _total(self, symbols: str) -> int:
        padded, get, numbers, total = EDGE + symbols + EDGE, self._table.get, self._numbers, 0
        for start in range(len(padded) - 1, -1, -1):
            total <<= LANE
            for end in range(start + 1, len(padded) + 1):
                if (weights := get(padded[start:end])) is None:
                    break
                total += numbers[weights]
        return total

    def _scores(self, symbols: str) -> list[int]:
        """For each juncture: how much its patterns speak for a boundary."""
        total = self._total(symbols) + self._of_shape[symbols.translate(self._to_shape)]
        lanes = len(symbols) + 2 * BEFORE + 4
        # With half a lane added to each, none borrows from the next.
        total += _MIDDLE * ((1 << LANE * lanes) // _MASK)
        first = LANE * (BEFORE + 2)
        return [
            (total >> at & _MASK) - _MIDDLE
            for at in range(first, first + LANE * (len(symbols) - 1), LANE)
        ]

    def _junctures(self, word: str) -> dict[int, int]:
        """Those that may be a boundary, with all that speaks for one."""
        peaks, get = as_peaks(word.translate(self._to_shape)), self._others.get
        return {
            at: score + sum(map(get, place_features(word, peaks, at), repeat(0)))
            for at, score in enumerate(self._scores(word), 1)
            if score > HOPELESS
        }

    def labels(self, symbols: str, leave_out: bool = False) -> str:
        if len(symbols) > _WINDOW:
            # No word is so long. In pieces it takes linear time.
            pieces = (symbols[at : at + _WINDOW] for at in range(0, len(symbols), _WINDOW))
            return "".join(map(self.labels, pieces))
        symbols = symbols.translate(self._stand_ins)
        shape, get = symbols.translate(self._to_shape), self._others.get
        # For each possible boundary, the best way to it: the sum, and the labels.
        best = [(0, 0, "")]
        for end, own in [*self._junctures(symbols).items(), (len(symbols), 0)]:
            most, way = -1 << 30, ""
            for start, total, labels in reversed(best):
                if way and end - start > LONGEST_SYLLABLE:
                    break
                a, b, c = syllable_features(symbols, shape, start, end)
                if (total := total + get(a, 0) + get(b, 0) + get(c, 0)) > most:
                    most, way = total, labels + "0" * (end - start - 1) + "1"
            best.append((end, most + own, way))
        return best[-1][2][:-1] + "0"

    def evidence(self, symbols: str) -> list[str]:
        found = self._junctures(symbols[:_WINDOW].translate(self._stand_ins))
        return [
            f"the model's best division has it, with a weight of {found.get(at, 0) / SCALE:+.1f}"
            for at in range(1, len(symbols))
        ]
