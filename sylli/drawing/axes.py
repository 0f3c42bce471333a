"""An axis with round ticks, which turns values into positions."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Axis:
    """An axis whose first tick is drawn at the position `start`, and its last at `end`."""

    ticks: list[float]
    start: float
    end: float

    def locate(self, value: float) -> float:
        """Return the position of a value."""
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + share * (self.end - self.start)


def choose_ticks(low: float, high: float, count: int = 5) -> list[float]:
    """Return about `count` round values that enclose a range."""
    extent = high - low or abs(high) / count or 1
    rough_step = extent / count
    magnitude = 10 ** math.floor(math.log10(rough_step))
    step = magnitude * next(size for size in (1, 2, 5, 10) if size * magnitude >= rough_step)
    first = math.floor(low / step)
    last = max(math.ceil(high / step), first + 1)
    return [round(index * step, 9) for index in range(first, last + 1)]
