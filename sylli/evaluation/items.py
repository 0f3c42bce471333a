"""The item: one text as a vocabulary reads it, with its right divisions if they are known."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sylli.errors import InputError, quote_excerpt
from sylli.evaluation.positions import Boundaries, Ruler
from sylli.methods.learned.model import Example
from sylli.phonology import Source, Unit, source_text
from sylli.pipeline import Pipeline

#: A message never quotes more of a text than this, however long the line is.
_LONGEST_QUOTE = 100


class Problem(NamedTuple):
    """A row or a line that could not be used.

    Attributes:
        line: Its line number, counted from 1.
        text: What it holds.
        cause: Why it could not be used.
        source: The file that it is in, or "" if the report is about one list.
    """

    line: int
    text: str
    cause: str
    source: str = ""

    def __str__(self) -> str:
        text = " ".join(self.text[:_LONGEST_QUOTE].split())
        return str(InputError(f"{quote_excerpt(text)}: {self.cause}", self.source, self.line))


class Item(NamedTuple):
    """A word, a line or an inter-pausal unit, read and ready to be divided and scored.

    Attributes:
        line: Its first line in the gold list, or 0.
        text: The text in which positions are measured.
        units: Its segments, as the input stage sends them.
        positions: For each unit, the position at which each of its segments starts.
        answers: Each division that counts as right. It is empty without gold data.
        given: The boundaries between its units, which the input gives and no method decides.
        junctures: The number of positions at which a boundary could stand.
        source: What was read: the text, or its tokens.
    """

    line: int
    text: str
    units: tuple[Unit, ...]
    positions: tuple[tuple[int, ...], ...]
    answers: tuple[Boundaries, ...]
    given: Boundaries
    junctures: int
    source: Source = ""

    @property
    def symbols(self) -> tuple[tuple[str, ...], ...]:
        """Each unit's phones or letters. Duplicates share these, whatever their case or stress."""
        return tuple([tuple([segment.phone for segment in unit.segments]) for unit in self.units])

    def divide(self, pipeline: Pipeline) -> Boundaries:
        """Return the pipeline's division of this item."""
        return self.locate(map(pipeline.find_boundaries, self.units))

    def locate(self, indices_by_unit: Iterable[Iterable[int]]) -> Boundaries:
        """Turn each unit's boundaries, given as segment indices, into the item's division."""
        units = zip(self.positions, indices_by_unit, strict=True)
        return self.given.union([starts[index] for starts, indices in units for index in indices])

    def list_examples(self) -> Iterator[Example]:
        """Yield a training example for each unit under each answer."""
        for symbols, starts in zip(self.symbols, self.positions, strict=True):
            for answer in self.answers:
                indices = [index for index in range(1, len(starts)) if starts[index] in answer]
                yield symbols, tuple(indices)


def read_item(source: Source, pipeline: Pipeline, ruler: Ruler) -> Item:
    """Read a text into an item that has no answers."""
    text = source_text(source)
    units = pipeline.read(source, with_stress=False).units
    if pipeline.options.source_vocabulary:
        text, units = _write_as_phones(text, units)
    position_at = ruler.list_positions(text)
    positions = tuple(
        [tuple([position_at[segment.start] for segment in unit.segments]) for unit in units]
    )
    given = frozenset([starts[0] for starts in positions[1:]])
    return Item(0, text, units, positions, answers=(), given=given, junctures=0)


def _write_as_phones(spelling: str, units: tuple[Unit, ...]) -> tuple[str, tuple[Unit, ...]]:
    """Give phones that were read from spelling a text of their own, as two may share a letter."""
    text = ""
    moved_units = []
    previous_end = 0
    for unit in units:
        segments = []
        for segment in unit.segments:
            if text and any(map(str.isspace, spelling[previous_end : segment.start])):
                text += " "
            previous_end = segment.end
            segments.append(segment._replace(start=len(text), end=len(text) + len(segment.form)))
            text += segment.form
        moved_units.append(unit._replace(segments=tuple(segments)))
    return text, tuple(moved_units)
