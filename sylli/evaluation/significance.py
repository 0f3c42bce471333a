"""The statistics that say how sure an accuracy is, and whether two accuracies differ."""

from __future__ import annotations

import math
from collections.abc import Sequence

#: 95% of a normal distribution lies within this many standard deviations of its mean.
_Z = 1.959964


def wilson(right: float, total: int) -> tuple[float, float]:
    """Return Wilson's 95% score interval of a proportion."""
    centre = (right + _Z**2 / 2) / (total + _Z**2)
    margin = _Z * math.sqrt(right * (total - right) / total + _Z**2 / 4) / (total + _Z**2)
    return max(centre - margin, 0.0), min(centre + margin, 1.0)


def chi_squared(right_a: float, total_a: int, right_b: float, total_b: int) -> tuple[float, float]:
    """Return Pearson's χ² on the 2×2 table, with no continuity correction, and its p."""
    total = total_a + total_b
    right = right_a + right_b
    margins = total_a * total_b * right * (total - right)
    value = total * (right_a * total_b - right_b * total_a) ** 2 / margins if margins else 0.0
    return value, math.erfc(math.sqrt(value / 2))


def mcnemar(only_a: int, only_b: int) -> float:
    """Return the exact two-sided p of McNemar's test, from the words that only one has right."""
    count = only_a + only_b
    # The binomial terms are computed as logarithms, since the factorials overflow a float.
    log_scale = math.lgamma(count + 1) - count * math.log(2)
    tail = sum(
        math.exp(log_scale - math.lgamma(k + 1) - math.lgamma(count - k + 1))
        for k in range(min(only_a, only_b) + 1)
    )
    return min(2 * tail, 1.0)


def holm(p_values: Sequence[float]) -> list[float]:
    """Return p values as Holm's method corrects them for the number of tests.

    >>> holm([0.04, 0.01, 0.03])
    [0.06, 0.03, 0.06]
    """
    corrected = [0.0] * len(p_values)
    highest = 0.0
    for position, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        highest = max(highest, (len(p_values) - position) * p_values[index])
        corrected[index] = min(highest, 1.0)
    return corrected
