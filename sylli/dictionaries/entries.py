"""The entry of a dictionary, and what each layout must say of itself."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

#: Any line end. The last line of a file may have none.
LINE_END = r"(?:\r\n|\r|\n|\Z)"


class Entry(NamedTuple):
    """One pronunciation, or a line that has none. A file's entries hold all of its text.

    Attributes:
        line: The number of the line on which it begins.
        word: Its headword, less a variant's number. None for a comment, a heading or a blank line.
        phones: Its transcription. It is empty if there is none to divide.
        before: The text that is written before the divided transcription. In a table that is the
            whole row, since a column is added. Festival's entries are built afresh, and it is all
            of the old one.
        after: The text that is written after it.
        details: Its values for the layout's `columns`.
        problem: Why it cannot be read, and what to do. It is empty if it can.
        stresses: The stress of each syllable, if the layout gives that apart from the phones.
    """

    line: int
    word: str | None
    phones: str
    before: str
    after: str = ""
    details: tuple[str, ...] = ()
    problem: str = ""
    stresses: tuple[int, ...] = ()

    @property
    def undivided(self) -> str:
        """Its transcription, without the dots that stand for a layout's own list of syllables."""
        return self.phones.replace(" . ", " ") if self.stresses else self.phones


class Layout:
    """How one file is laid out. A subclass is built by its module's `recognise`."""

    #: What a notice calls such a file.
    name = ""
    #: Spaces separate its phones.
    is_spaced = True
    #: It can be told from a text or from another list, even if nobody says what it is.
    is_certain = True
    #: The headings of what an entry has besides its word and its phones.
    columns: tuple[str, ...] = ()

    def read(self, text: str) -> Iterator[Entry]:
        """Yield the entries of a file's text."""
        raise NotImplementedError

    def write(self, entry: Entry, divided: str) -> str:
        """Return an entry's text with its new transcription, or as it was if that is empty."""
        return entry.before + (divided or entry.phones) + entry.after
