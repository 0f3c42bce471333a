"""The records that the three stages hand to each other."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, overload

#: Each natural class, with the letter that it prints as by default (Iacoponi and Savy, Table 2).
CLASSES = {
    "vowel": "V",
    "glide": "G",
    "rhotic": "S",
    "lateral": "S",
    "nasal": "N",
    "sibilant": "O",
    "fricative": "O",
    "affricate": "O",
    "stop": "O",
    "consonant": "C",
}

#: What parts a unit or a syllable from the one before it.
Edge = Literal["start", "pause", "word", "forced", "method"]


#: Joins the names of the phones that make one segment, as in t͡s.
TIE = "\u0361"


class Tone(str):
    """The name of a mark that gives its syllable's tone."""

    __slots__ = ()


class Token(NamedTuple):
    """A phone, a word or a label, as the input parts it from its neighbours."""

    text: str
    start: int
    edge: Literal["phone", "word", "pause"]


class Utterance(NamedTuple):
    """Input that says where its phones or words end. `text` only shows it, and is never parsed."""

    text: str
    tokens: tuple[Token, ...]
    #: A token is one phone, so that only a geminate may be cut.
    holds_phones: bool


Source = str | Utterance


def source_text(source: Source) -> str:
    return source if isinstance(source, str) else source.text


class Segment(NamedTuple):
    """A phone or a grapheme, with its place in the input."""

    form: str
    sonority: float
    natural_class: str
    phone: str = ""
    label: str = ""
    syllabic: bool = False
    marks: tuple[str, ...] = ()
    stress: int = 0
    stress_mark: str = ""
    start: int = 0
    end: int = 0


class Unit(NamedTuple):
    """The segments that one Send hands to a method."""

    segments: tuple[Segment, ...]
    edge: Edge = "start"
    #: Junctures that the input settles, whatever the method says: (index, is a boundary).
    settled: tuple[tuple[int, bool], ...] = ()


class Transcript(NamedTuple):
    """What an input transducer makes of a text."""

    units: tuple[Unit, ...]
    #: Symbols passed over under `unknown="skip"` or `"pause"`.
    unknown: tuple[str, ...] = ()


def shift_offsets(segment: Segment, by: int) -> Segment:
    """The same segment, so many characters further on."""
    return tuple.__new__(Segment, (*segment[:9], segment[9] + by, segment[10] + by))


class Syllable(NamedTuple):
    """The segments between two boundaries. It is `extrasyllabic` if none is a nucleus."""

    segments: tuple[Segment, ...]
    edge: Edge = "method"

    def __str__(self) -> str:
        return self.text

    @property
    def text(self) -> str:
        """The syllable as it prints, with its stress mark first."""
        marks = [segment.stress_mark for segment in self.segments]
        return "".join(marks + [segment.form for segment in self.segments])

    @property
    def onset(self) -> tuple[Segment, ...]:
        return self.segments[: self._peak()[0]]

    @property
    def nucleus(self) -> tuple[Segment, ...]:
        return self.segments[slice(*self._peak())]

    @property
    def coda(self) -> tuple[Segment, ...]:
        return self.segments[self._peak()[1] :]

    @property
    def extrasyllabic(self) -> bool:
        return not any(segment.syllabic for segment in self.segments)

    @property
    def stress(self) -> int:
        """1 for primary stress, 2 for secondary, 0 for none."""
        return min([segment.stress for segment in self.segments if segment.stress], default=0)

    @property
    def tone(self) -> str:
        """Its tone marks, as IPA writes them."""
        return "".join([m for one in self.segments for m in one.marks if isinstance(m, Tone)])

    @property
    def span(self) -> tuple[int, int]:
        """Offsets in the input, from the first segment's start to the last one's end."""
        return self.segments[0].start, self.segments[-1].end

    @property
    def classes(self) -> str:
        return "".join([segment.label for segment in self.segments])

    @property
    def structure(self) -> str:
        return "".join(["V" if segment.syllabic else "C" for segment in self.segments])

    def _peak(self) -> tuple[int, int]:
        # A piece with no nucleus is all onset, so the three parts always add up to the whole.
        peaks = [index for index, segment in enumerate(self.segments) if segment.syllabic]
        return (peaks[0], peaks[-1] + 1) if peaks else (len(self.segments),) * 2


Row = dict[str, str | int | float | bool | None]
#: The constraints' names, then each candidate with its marks. The winner begins with ☞.
Tableau = tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Division:
    """A text and its syllables: what an output transducer renders."""

    text: str
    syllables: tuple[Syllable, ...]
    unknown: tuple[str, ...] = field(default=())

    def __iter__(self) -> Iterator[Syllable]:
        return iter(self.syllables)

    def __len__(self) -> int:
        return len(self.syllables)

    @overload
    def __getitem__(self, index: int) -> Syllable: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Syllable, ...]: ...
    def __getitem__(self, index: int | slice) -> Syllable | tuple[Syllable, ...]:
        return self.syllables[index]

    @property
    def count(self) -> int:
        """The number of syllables. Unlike `len`, it leaves out pieces with no nucleus."""
        return sum([not syllable.extrasyllabic for syllable in self.syllables])

    @property
    def units(self) -> tuple[tuple[Syllable, ...], ...]:
        """The syllables, grouped between pauses, or by word where the scope is the word."""
        groups: list[list[Syllable]] = []
        for syllable in self.syllables:
            if not groups or syllable.edge in ("pause", "word"):
                groups.append([])
            groups[-1].append(syllable)
        return tuple(map(tuple, groups))


Reader = Callable[[str], Transcript]
Writer = Callable[[Division], str]
