"""What a format of timed labels says of itself. Each module here ends with one, as `FORMAT`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from sylli.formats.recording import Rate, Recording, Tier


class Companion(NamedTuple):
    """A file in a folder that only accompanies the one to be read, and so is passed over."""

    extension: str
    #: It does so if a file of the same name has one of these extensions. With none, it always does.
    beside: tuple[str, ...] = ()
    #: What is being divided when it does, if that matters.
    dividing: Literal["phones", "spelling", ""] = ""


class Writer(NamedTuple):
    """How a format is written."""

    #: Its name for `--format`, which is also its extension in lower case.
    name: str
    extension: str
    #: Takes the input, the tiers to add to it and the sample rate, and returns the file's text.
    write: Callable[[Recording, list[Tier], Rate], str]
    #: Whether it has room for the syllables of one tier only.
    has_one_tier: bool = False


class Format(NamedTuple):
    """A format of timed labels."""

    #: What the manual calls it.
    name: str
    #: Its usual extensions. A file is recognised by its content, whatever its name.
    extensions: tuple[str, ...]
    #: Tells whether a file that begins with this text is in the format.
    recognises: Callable[[str], bool]
    #: Takes a file's text, its name and its sample rate.
    read: Callable[[str, str, Rate], Recording]
    #: For the manual.
    notes: str = ""
    writer: Writer | None = None
    #: Extensions that nothing else has. Such a file in a folder fails if it holds no labels.
    own_extensions: tuple[str, ...] = ()
    #: Extensions of files for which `read` can say what is wrong, even if they are not recognised.
    checked_extensions: tuple[str, ...] = ()
    companions: tuple[Companion, ...] = ()
    #: For a file of phones, by its extension: those of the files that may hold its words.
    word_files: Mapping[str, tuple[str, ...]] = {}
    #: Its size is estimated from its lines. With 0, the reader has limits of its own.
    lines_per_label: int = 1
