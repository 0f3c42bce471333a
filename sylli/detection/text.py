"""The one way into detection for text, as `detect.choose` is for the labels of a tier."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from sylli.detection.detect import Choice, choose
from sylli.detection.sample import Sample, text_sample
from sylli.errors import InputError

#: The vocabulary of a file or a column is detected from so many of its first lines.
DECIDING_LINES = 2000


class TextChoice(NamedTuple):
    """The vocabulary that was chosen for a text, and whether its spaces separate phones."""

    choice: Choice
    is_spaced: bool


def is_spaced(sample: Sample) -> bool:
    """Return whether the spaces of a text seem to separate phones, and not words."""
    return sample.holds_phones and sample.labels.total() > 2 and bool(sample.pairs)


def choose_for_text(
    lines: Iterable[str], separators: Iterable[str | None] = (), words_first: bool = False
) -> TextChoice:
    """Choose a shipped vocabulary for a text, or raise an `InputError` that says why none fits.

    Args:
        lines: The text, or its beginning.
        separators: What the user says separates its words and phones.
        words_first: Take short words, as in `a la`, for phones only if nothing else fits. This is
            for a text that is still being typed.
    """
    sample = text_sample(lines, separators)
    holds_phones = sample.holds_phones if words_first else is_spaced(sample)
    if words_first and holds_phones:
        with suppress(InputError):
            return TextChoice(choose(sample, is_timed=False, holds_phones=False), False)
    return TextChoice(choose(sample, is_timed=False, holds_phones=holds_phones), holds_phones)
