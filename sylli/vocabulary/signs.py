"""Finds the signs that a reader would say, so that a count can tell when it has left one out."""

from __future__ import annotations

import re

from sylli.vocabulary.schema import Vocabulary

#: Signs of money, measure and arithmetic. Punctuation is not said, and is not among them.
SIGNS = frozenset("%‰°§&@+=±×÷≈≤≥№$¢£¤¥฿" + "".join(map(chr, range(0x20A0, 0x20C1))))
SIGN = re.compile("|".join(map(re.escape, sorted(SIGNS))))


def compile_unsaid_marks(vocabulary: Vocabulary) -> re.Pattern[str] | None:
    """Return a pattern for the marks of a number for which a vocabulary has no word, if any."""
    numbers = vocabulary.spoken.numbers if vocabulary.spoken else None
    if not (numbers and numbers.locale):
        return None
    marks = []
    if not numbers.point:
        marks.append(rf"(?<=\d){re.escape(numbers.decimal_mark)}(?=\d)")
    if not numbers.minus:
        marks.append(r"(?:(?<=[\s(])-|−)(?=\d)")
    if not numbers.ordinals:
        # The ending of `200-й`. The number itself is counted as a cardinal.
        marks.append(r"(?<=\d)-[^\W\d_]{1,2}\b")
    return re.compile("|".join(marks)) if marks else None
