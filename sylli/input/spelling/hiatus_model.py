"""A linear model that tells a nucleus from a glide by the letters around a weak vowel."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from sylli.util.memo import Memo
from sylli.vocabulary.models import ModelLoader, unpack_weights

KIND = "sylli hiatus model"
#: The model sees at most this many letters on each side.
REACH = 12
_PADDING = "#" * REACH
#: Contexts that many words share, as letters to the left and to the right. The sum of all the
#: windows inside such a context is worth keeping.
_SHARED_CONTEXTS = ((2, 4), (7, 2))


class _Window(NamedTuple):
    """Some of the letters around the vowel, with a weight for each n-gram seen there."""

    span: slice
    weights: dict[str, int]


class HiatusModel:
    """Adds up the weights of the n-grams in several windows around a letter.

    Args:
        windows: How many letters each window takes to the left and to the right.
        tables: The weights of each window's n-grams.
    """

    def __init__(self, windows: Sequence[Sequence[int]], tables: list[dict[str, int]]) -> None:
        self._spans = [_make_span(left, right) for left, right in windows]
        remaining = list(map(_Window, self._spans, tables))
        self._shared_totals = []
        for left, right in _SHARED_CONTEXTS:
            context = _make_span(left, right)
            inside = [window for window in remaining if _is_inside(window.span, context)]
            remaining = [window for window in remaining if not _is_inside(window.span, context)]
            totals = Memo(partial(_add_weights, inside, "#" * context.start))
            self._shared_totals.append((context, totals))
        self._wide_windows = remaining

    def list_ngrams(self, word: str, index: int) -> tuple[str, ...]:
        """Return the n-gram in each window around a letter."""
        letters = _centre_on(word, index)
        return tuple([letters[span] for span in self._spans])

    def score(self, word: str, index: int) -> int:
        """Return a number above zero for a nucleus, below for a glide, and zero for no opinion."""
        letters = _centre_on(word, index)
        total = 0
        for context, totals in self._shared_totals:
            total += totals[letters[context]]
        for span, weights in self._wide_windows:
            total += weights.get(letters[span], 0)
        return total


def _make_span(left: int, right: int) -> slice:
    return slice(REACH - left, REACH + 1 + right)


def _is_inside(span: slice, context: slice) -> bool:
    return bool(context.start <= span.start and span.stop <= context.stop)


def _centre_on(word: str, index: int) -> str:
    """Cut or pad a word so that one letter stands at the index REACH."""
    if index < REACH:
        return _PADDING[index:] + word[: index + REACH + 1] + _PADDING
    return word[index - REACH : index + REACH + 1] + _PADDING


def _add_weights(windows: list[_Window], padding: str, context: str) -> int:
    letters = padding + context
    return sum([weights.get(letters[span], 0) for span, weights in windows])


def _build_from_content(content: dict[str, Any]) -> HiatusModel:
    windows = [(int(left), int(right)) for left, right in content["windows"]]
    tables = [unpack_weights(table) for table in content["weights"]]
    if not 1 < len(windows) == len(tables) <= (REACH + 1) ** 2:
        raise ValueError("each window needs one table")
    return HiatusModel(windows, tables)


HIATUS_MODELS = ModelLoader(KIND, _build_from_content)
