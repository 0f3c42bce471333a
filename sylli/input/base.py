"""What the built-in readers have in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sylli.input.translate import Translator
from sylli.options import Options
from sylli.phonology import Segment, Source, Transcript, source_text
from sylli.util import limits
from sylli.util.files import line_too_long_error


class Note(NamedTuple):
    """A sentence for `explain`, about the character at an offset of the input."""

    offset: int
    text: str


class BaseReader:
    """A reader that is built from a vocabulary. Call it on a text to get a `Transcript`."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.vocabulary = options.vocabulary
        self.translator = Translator(options.vocabulary, options.scale)

    def __call__(self, source: Source) -> Transcript:
        return self.read(source)._with_text(source_text(source))

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        """Return the units of a text.

        Without `with_stress`, a reader need not work out stress that the text does not show.
        """
        raise NotImplementedError

    def find_sonority_sources(self, segments: Sequence[Segment]) -> list[str]:
        """Return the phone or class that gives each of a unit's segments its sonority."""
        return list(map(self.translator.find_sonority_source, segments))

    def explain_forced_boundary(self, segment: Segment, text: str, offset: int) -> str:
        """Say why the input forces a boundary before a segment.

        `text` is the written form of the units around it, in which it stands at `offset`.
        """
        return "the input forces a boundary, with a dot, a stress mark or a tone"

    def is_pronounced_by_user(self, word: str) -> bool:
        """Return whether the user's list says how a written word sounds."""
        return False

    def find_unaligned_words(self, source: Source) -> Iterator[tuple[int, int]]:
        """Yield the span of each word whose phones only share its letters evenly."""
        yield from ()

    def list_notes(self, source: Source) -> Iterator[Note]:
        """Say what decided each thing that the text leaves open."""
        yield from ()


def check_length(text: str) -> None:
    """Refuse a text whose segments would take too much memory."""
    if len(text) > limits.RECORD_LENGTH:
        raise line_too_long_error(limit=limits.RECORD_LENGTH)
