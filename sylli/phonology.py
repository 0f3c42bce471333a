"""The records that the three stages hand to each other.

A reader turns text into a `Transcript`, which holds `Unit`s of `Segment`s. A method divides each
unit into `Syllable`s, and a writer renders the resulting `Division`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, overload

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

#: What separates a unit or a syllable from the one before it.
Edge = Literal["start", "pause", "word", "forced", "method"]

#: Joins the names of the phones that make one segment, as in t͡s.
TIE = "\u0361"
#: Among a segment's marks, this ends the tones that were written before it, as in ²hɛ.
AFTER_TONES = "\N{DOTTED CIRCLE}"
#: The mark of the half of a diphthong that is no nucleus, as in aɪ̯.
OFFGLIDE = "\u032f"


class Tone(str):
    """The name of a mark that gives its syllable's tone."""

    __slots__ = ()


class Token(NamedTuple):
    """A phone, a word or a label that the input separates from its neighbours."""

    text: str
    start: int
    #: What separates it from the token before it.
    edge: Literal["phone", "word", "pause"]


class Utterance(NamedTuple):
    """Input that says where its phones or words end, such as a list or a tier."""

    #: The tokens written out. It is only shown, and never parsed.
    text: str
    tokens: tuple[Token, ...]
    #: Each token is one phone, so that a boundary may fall inside it only if it is a geminate.
    holds_phones: bool
    #: Its word edges are those of a tier of words.
    has_word_tier: bool = False


Source = str | Utterance


def source_text(source: Source) -> str:
    """Return the text that the offsets of a source's segments refer to."""
    return source if isinstance(source, str) else source.text


class Segment(NamedTuple):
    """A phone or a grapheme, with its position in the input.

    Attributes:
        form: How it is written, with its diacritics but without a stress mark.
        sonority: Its value on the sonority scale in force.
        natural_class: Its class, such as `vowel`, `nasal` or `stop`.
        phone: The vocabulary's name for it, which is the same in all of a language's alphabets.
        label: Its class letter, as `--output class` prints it.
        syllabic: Whether it is a nucleus.
        marks: The names of its diacritics and tones. In a diphthong or an affricate they are those
            of its last phone, unless a tie bar among them follows those of an earlier one.
        stress: 1 for primary stress, 2 for secondary, and 0 for none. Only a nucleus has any.
        stress_mark: The stress mark as the input wrote it.
        start: The offset in the input of its first character.
        end: The offset in the input just after its last character.

    Example:
        >>> segment = sylli.syllabify("pane")[1].segments[0]
        >>> segment.form, segment.natural_class, segment.start, segment.end
        ('n', 'nasal', 2, 3)
    """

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

    def __repr__(self) -> str:
        return f"<Segment {self.stress_mark + self.form!r} {self.natural_class}>"


# Readers copy every segment of a text, and `_replace` would take most of their time. These
# functions are three times as fast, and are the only code that relies on the order of the fields.
_FIRST_OFFSET = Segment._fields.index("start")
_new_tuple = tuple.__new__


def with_offsets(segment: Segment, start: int, end: int) -> Segment:
    """Return `segment._replace(start=start, end=end)`."""
    return _new_tuple(Segment, segment[:_FIRST_OFFSET] + (start, end))  # noqa: RUF005


def with_form(segment: Segment, form: str, start: int, end: int) -> Segment:
    """Return `segment._replace(form=form, start=start, end=end)`."""
    return _new_tuple(Segment, (form, *segment[1:_FIRST_OFFSET], start, end))


def shift_offsets(segment: Segment, distance: int) -> Segment:
    """Return the segment so many characters further on."""
    return with_offsets(segment, segment.start + distance, segment.end + distance)


class Unit(NamedTuple):
    """The segments that a method divides in one go: a phrase between pauses, or a word.

    Attributes:
        segments: Its segments, in order.
        edge: What comes before it: `start`, `pause`, `word`, or a boundary that is `forced`.
        settled: The junctures that the input decides, whatever the method says. Each is the
            index of the segment after it, and whether it is a boundary.

    Example:
        >>> [unit.edge for unit in sylli.Syllabifier().reader("pane | vino").units]
        ['start', 'pause']
    """

    segments: tuple[Segment, ...]
    edge: Edge = "start"
    settled: tuple[tuple[int, bool], ...] = ()

    def __repr__(self) -> str:
        return f"<Unit {''.join([segment.form for segment in self.segments])!r}>"


class _TranscriptFields(NamedTuple):
    """The fields that a `Transcript` unpacks to."""

    units: tuple[Unit, ...]
    unknown: tuple[str, ...] = ()


class Transcript(_TranscriptFields):
    """What a reader makes of a text. It unpacks as `units, unknown`.

    Attributes:
        units: The units for the method to divide.
        unknown: The symbols that were passed over under `unknown="skip"` or `"pause"`.
        text: The text that was read, if the reader gives it. Spelling needs it to print the
            spaces and punctuation between its words.

    Example:
        >>> transcript = sylli.Syllabifier(unknown="skip").reader("pa§ne")
        >>> len(transcript.units[0].segments), transcript.unknown
        (4, ('§',))
    """

    text: str = ""

    def _with_text(self, text: str) -> Transcript:
        transcript = Transcript(self.units, self.unknown)
        transcript.text = text
        return transcript

    def _replace(self, **changes: Any) -> Transcript:
        return Transcript(*super()._replace(**changes))._with_text(self.text)


class Syllable(NamedTuple):
    """The segments between two boundaries. It prints as its text.

    Attributes:
        segments: Its segments, in order.
        edge: What comes before it: a unit's edge, or `method` for a boundary inside a unit.

    Example:
        >>> syllable = sylli.syllabify('tr"ippa')[0]
        >>> syllable.text, syllable.structure, syllable.stress
        ('"trip', 'CCVC', 1)
    """

    segments: tuple[Segment, ...]
    edge: Edge = "method"

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Syllable {self.text!r}>"

    @property
    def text(self) -> str:
        """The syllable as it is written, with its stress mark first."""
        marks = forms = ""
        for segment in self.segments:
            marks += segment.stress_mark
            forms += segment.form
        return marks + forms

    @property
    def onset(self) -> tuple[Segment, ...]:
        """The segments before the nucleus. With no nucleus, that is all of them."""
        start, _ = self._find_nucleus()
        return self.segments[:start]

    @property
    def nucleus(self) -> tuple[Segment, ...]:
        """The segments from the first syllabic one to the last."""
        start, end = self._find_nucleus()
        return self.segments[start:end]

    @property
    def coda(self) -> tuple[Segment, ...]:
        """The segments after the nucleus."""
        _, end = self._find_nucleus()
        return self.segments[end:]

    @property
    def extrasyllabic(self) -> bool:
        """Whether it has no nucleus, like the s of `s.tra.no`."""
        return not any(segment.syllabic for segment in self.segments)

    @property
    def stress(self) -> int:
        """1 for primary stress, 2 for secondary, and 0 for none. With both marks, it is 1."""
        return min([segment.stress for segment in self.segments if segment.stress], default=0)

    @property
    def tone(self) -> str:
        """Its tone marks, as IPA writes them."""
        marks = [mark for segment in self.segments for mark in segment.marks]
        return "".join([mark for mark in marks if isinstance(mark, Tone)])

    @property
    def span(self) -> tuple[int, int]:
        """Its offsets in the input, from the first segment's start to the last one's end."""
        return self.segments[0].start, self.segments[-1].end

    @property
    def classes(self) -> str:
        """The class letter of each segment, as in `OSV` for `pra`."""
        return "".join([segment.label for segment in self.segments])

    @property
    def structure(self) -> str:
        """V for each syllabic segment and C for each other, as in `CCV` for `pra`."""
        return "".join(["V" if segment.syllabic else "C" for segment in self.segments])

    def _find_nucleus(self) -> tuple[int, int]:
        indices = [index for index, segment in enumerate(self.segments) if segment.syllabic]
        if not indices:
            # It is all onset, so that the three parts always add up to the whole.
            return len(self.segments), len(self.segments)
        return indices[0], indices[-1] + 1


Row = dict[str, str | int | float | bool | None]
#: The constraints' names, then each candidate with its violations. The winner begins with ☞.
Tableau = tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Division:
    """A text with its syllables, which is what a writer renders. It is a sequence of syllables."""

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
        """The number of syllables. Unlike `len`, it leaves out consonants with no nucleus."""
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


#: An input transducer: it turns text into units of segments.
Reader = Callable[[str], Transcript]
#: An output transducer: it turns syllables into text.
Writer = Callable[[Division], str]
