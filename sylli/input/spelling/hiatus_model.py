"""A linear model on the letters around a weak vowel."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from operator import itemgetter

from sylli.errors import ModelError
from sylli.util.memo import Memo
from sylli.util.model_files import read_model_file
from sylli.vocabulary import shipped

KIND = "sylli hiatus model"
REACH = 12
_PAD = "#" * REACH
#: Contexts that many words share, so that the sum of the windows inside each is worth keeping.
_SHARED = ((2, 4), (7, 2))


class HiatusModel:
    """Each window, so many letters to the left and to the right, has its table of weights."""

    def __init__(self, windows: Sequence[Sequence[int]], tables: list[dict[str, int]]) -> None:
        slices = [slice(REACH - left, REACH + 1 + right) for left, right in windows]
        self._cut = itemgetter(*slices)
        self._far, self._near = list(zip(slices, tables, strict=False)), []
        for left, right in _SHARED:
            span = slice(REACH - left, REACH + 1 + right)
            inside = [(s, t) for s, t in self._far if span.start <= s.start and s.stop <= span.stop]
            self._far = [(s, t) for s, t in self._far if all(t is not own for _, own in inside)]
            self._near.append((span, Memo(partial(_total, inside, "#" * span.start))))

    def ngrams(self, word: str, index: int) -> tuple[str, ...]:
        found: tuple[str, ...] = self._cut(_around(word, index))
        return found

    def score(self, word: str, index: int) -> int:
        """Above zero for a nucleus, below for a glide, and zero for no opinion."""
        letters, total = _around(word, index), 0
        for span, totals in self._near:
            total += totals[letters[span]]
        for span, table in self._far:
            total += table.get(letters[span], 0)
        return total


def _around(word: str, index: int) -> str:
    if index < REACH:
        return _PAD[index:] + word[: index + REACH + 1] + _PAD
    return word[index - REACH : index + REACH + 1] + _PAD


def _total(windows: list[tuple[slice, dict[str, int]]], pad: str, letters: str) -> int:
    letters = pad + letters
    return sum([table.get(letters[span], 0) for span, table in windows])


def load_hiatus_model(name: str) -> HiatusModel:
    path = shipped.find(name, "model")
    return _read_shipped(path) if shipped.is_shipped(path) else _read(path)


def _read(path: str) -> HiatusModel:
    data = read_model_file(path, KIND)
    try:
        windows = [(int(left), int(right)) for left, right in data["windows"]]
        tables = [
            {ngram: int(weight) for weight, ngrams in table.items() for ngram in ngrams.split()}
            for table in data["weights"]
        ]
        if not 1 < len(windows) == len(tables) <= (REACH + 1) ** 2:
            raise ValueError
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError):
        raise ModelError("the model is damaged. Build it again.", path) from None
    return HiatusModel(windows, tables)


_read_shipped = lru_cache(maxsize=2)(_read)
