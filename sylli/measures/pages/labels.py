"""Places the name of each point of a plot where it covers no other name and no point."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wcwidth import wcswidth

#: Sizes are in the plot's own units. The letters' width is an estimate, since fonts differ.
_LETTER_WIDTH = 6.4
_LINE_HEIGHT = 12
_POINT_RADIUS = 5
_DISTANCES = (7, 16, 26, 38, 52, 70, 92, 120)
#: The directions that are tried from a point, in degrees, with the easiest to read first.
_DIRECTIONS = (0, 180, 90, 270, 45, 315, 135, 225, 20, 340, 160, 200, 70, 290, 110, 250)
_LONGEST_NAME = 18


class Box(NamedTuple):
    """A rectangle, with y growing downwards as in SVG."""

    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: Box) -> bool:
        is_across = self.left < other.right and other.left < self.right
        return is_across and self.top < other.bottom and other.top < self.bottom

    def contains(self, other: Box) -> bool:
        is_across = self.left <= other.left and other.right <= self.right
        return is_across and self.top <= other.top and other.bottom <= self.bottom


class Label(NamedTuple):
    """A name's place. One that is far from its point has a line to it, which ends at `leader`."""

    box: Box
    leader: tuple[float, float] | None


def place_labels(points: Sequence[tuple[str, float, float]], frame: Box) -> list[Label | None]:
    """Return a place inside the frame for each `(name, x, y)`, or None where there is no room."""
    radius = _POINT_RADIUS
    taken = [Box(x - radius, y - radius, x + radius, y + radius) for _, x, y in points]
    labels: list[Label | None] = [None] * len(points)
    # Every name is tried close to its point before any is tried further out.
    for distance in _DISTANCES:
        for index, (name, x, y) in enumerate(points):
            if labels[index]:
                continue
            for label in _list_places(name, x, y, distance):
                if frame.contains(label.box) and not any(map(label.box.overlaps, taken)):
                    labels[index] = label
                    taken.append(label.box)
                    break
    return labels


def _list_places(name: str, x: float, y: float, distance: float) -> Iterator[Label]:
    half_width = estimate_width(name) / 2
    half_height = _LINE_HEIGHT / 2
    for direction in _DIRECTIONS:
        across = math.cos(math.radians(direction))
        down = -math.sin(math.radians(direction))
        edge = (x + distance * across, y + distance * down)
        # The box lies beyond the edge: to its right, to its left, or centred above or below it.
        centre_x = edge[0] + half_width * max(-1, min(1, 3 * across))
        centre_y = edge[1] + half_height * down
        box = Box(
            centre_x - half_width,
            centre_y - half_height,
            centre_x + half_width,
            centre_y + half_height,
        )
        yield Label(box, None if distance == _DISTANCES[0] else edge)


def estimate_width(text: str) -> float:
    """Return roughly how wide a text is drawn."""
    return _LETTER_WIDTH * max(wcswidth(text), len(text))


def shorten_names(names: Sequence[str]) -> list[str]:
    """Shorten speakers' names, which may be paths, as far as they can still be told apart."""
    paths = [tuple(name.replace("\\", "/").split("/")) for name in names]
    depth = 1
    while len({path[-depth:] for path in paths}) < len(set(paths)):
        depth += 1
    endings = ["/".join(path[-depth:]) for path in paths]
    shortened = [_cut_middle(name) for name in endings]
    return shortened if len(set(shortened)) == len(set(endings)) else endings


def _cut_middle(name: str) -> str:
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"
