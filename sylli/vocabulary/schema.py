"""Defines the records that hold a vocabulary in memory, whichever kind of file it came from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sylli.phonology import CLASSES
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.sound_rules import Sounds
from sylli.vocabulary.spoken_forms import SpokenForms

#: Roles of symbols that are written after a segment and change it.
SUFFIXES = (
    "marks",
    "tones",
    "prenasals",
    "length",
    "long",
    "syllabic",
    "nonsyllabic",
    "stress_digits",
)

#: An SPPAS shift rule looks at this many phones before a nucleus.
SHIFT_PLACES = 5
#: The most phones in a listed onset or coda.
ONSET_LENGTH = 8

#: Neighbouring letters, one string of allowed characters per position. "" is a word's edge.
Context = tuple[str, ...]
#: Legal onsets or codas. Each item of a cluster is a phone or a natural class.
Margins = frozenset[tuple[str, ...]]


class Phone(NamedTuple):
    """A phone's natural class, with the sonority and class label that the vocabulary gives it."""

    natural_class: str
    sonority: float | None = None
    label: str | None = None


class SymbolEntry(NamedTuple):
    """What a symbol stands for. Its role is `segments`, or the key that lists it."""

    role: str
    phones: tuple[str, ...] = ()
    form: str | None = None
    stress: int = 0
    #: A mark's name, the same in every alphabet.
    mark: str = ""
    after: tuple[Context, ...] = ()
    before: tuple[Context, ...] = ()
    #: Phones that make one segment with this one when they follow it.
    joins: tuple[str, ...] = ()


class Allophone(NamedTuple):
    """Between certain phones or classes, a phone takes the sonority of another."""

    phone: str
    ranks_as: str
    after: frozenset[str]
    before: frozenset[str]


class Nucleus(NamedTuple):
    """Consonants that are a nucleus between certain phones or classes. `#` is a unit's edge."""

    phones: frozenset[str]
    after: frozenset[str]
    before: frozenset[str]


class Shift(NamedTuple):
    """An SPPAS rule that moves a boundary `by` some phones when `places` match before a nucleus."""

    places: tuple[str, ...]
    by: int
    line: int | None = None


class ClassRules(NamedTuple):
    """The rules of the method `classes`, which divides by patterns of class letters."""

    #: The class letter of each phone or natural class.
    letters: Mapping[str, str]
    #: For each number of consonants between two nuclei, how many go to the coda.
    general: Mapping[int, int]
    #: The length of the coda for particular patterns, such as `VOLV`.
    exceptions: Mapping[str, int]
    shifts: tuple[Shift, ...]
    #: A general rule gives way where its onset would not rise in sonority.
    rising: bool = False


class Clitics(NamedTuple):
    """Endings such as English `'s`, which are divided apart from the word before them."""

    forms: tuple[str, ...]
    after: tuple[Context, ...]
    nucleus: bool


class Prefixes(NamedTuple):
    """Prefixes that are always followed by a syllable boundary."""

    forms: tuple[str, ...]
    before: tuple[Context, ...]
    #: Beginnings of words that only seem to have the prefix. A final # is the word's end.
    exceptions: tuple[str, ...]


class LetterRule(NamedTuple):
    """A letter that is read as another between certain neighbours."""

    letter: str
    reading: str
    after: tuple[Context, ...]
    before: tuple[Context, ...]
    #: Whether the rule holds only when a text is read out, and not in its written syllables.
    only_spoken: bool = False


class Hiatus(NamedTuple):
    """The letters that spell either a glide or a nucleus, and how to tell which."""

    nuclear: Mapping[str, str]
    rules: tuple[tuple[str, SymbolEntry], ...]
    accents: Mapping[str, str]
    model: str | None
    #: The model knows accents only on a word's last letter.
    final_accents: bool = True


@dataclass(frozen=True, eq=False, repr=False)
class Vocabulary:
    """An alphabet's symbols, the phones they stand for, and the data that methods need.

    Attributes:
        name: The name of a shipped vocabulary, or the path of the file.
        description: A line that says what the vocabulary is for.
        spelling: Whether it reads ordinary spelling rather than a transcription.
        options: The file's settings, including its defaults for a `Syllabifier`'s options.
        hierarchy: The hierarchy that the file names, if any.
        phones: Each phone's natural class, and any sonority or label given to it.
        symbols: Each symbol in NFD, with its meanings in the order in which they are tried.
        lookalikes: Characters that are often typed by mistake, with those that were meant.
        labels: The letter that stands for each class in the `class` output.
        geminates: Phones whose first half is another phone when they are long.
        allophones: Rules that give a phone another's sonority in some contexts.
        onsets: The legal onsets, if the file lists them.
        checked: Vowels that keep the first consonant of a following cluster.
        class_rules: The rules of the method `classes`.
        letter_sets: Named sets of letters, for the methods that divide spelling.
        hiatus: How to tell whether a letter spells a glide or a nucleus.
        sounds: How the spelling is pronounced.
        prefixes: Prefixes that are always followed by a boundary.
        classes: Each class that the vocabulary adds, with the natural class it belongs to.
        features: Each feature or added class, with its phones.
        compounds: Pairs of phones that form one segment when they are written together.
        nuclei: Rules that make consonants syllabic in some contexts.
        lists: Plain lists of words, such as `pause_labels`, by their key in the file.
        layers: The content of the files, base first, so that a model can carry its alphabet.
        codas: The legal codas, if the file lists them.
        clitics: Endings that are divided apart from the word before them.
        tier_nuclei: Rules like `nuclei`, for the phones of a tier.
        spoken: How a spelling's numbers and abbreviations are read out.
        read_as: Rules by which a letter of a spelling is read as another.
        word_nuclei: Rules like `tier_nuclei`, for any transcription.

    Example:
        >>> vocabulary = sylli.Syllabifier("it-sampa").vocabulary
        >>> vocabulary.phones[vocabulary.phone_of("m")].natural_class
        'nasal'
    """

    name: str
    description: str = ""
    spelling: bool = False
    options: Mapping[str, Any] = field(default_factory=dict)
    hierarchy: Hierarchy | None = None
    phones: Mapping[str, Phone] = field(default_factory=dict)
    symbols: Mapping[str, tuple[SymbolEntry, ...]] = field(default_factory=dict)
    lookalikes: Mapping[str, str] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    geminates: Mapping[str, str] = field(default_factory=dict)
    allophones: tuple[Allophone, ...] = ()
    onsets: Margins | None = None
    checked: frozenset[str] = frozenset()
    class_rules: ClassRules | None = None
    letter_sets: Mapping[str, frozenset[str]] = field(default_factory=dict)
    hiatus: Hiatus | None = None
    sounds: Sounds | None = None
    prefixes: tuple[Prefixes, ...] = ()
    classes: Mapping[str, str] = field(default_factory=dict)
    features: Mapping[str, frozenset[str]] = field(default_factory=dict)
    compounds: frozenset[tuple[str, str]] = frozenset()
    nuclei: tuple[Nucleus, ...] = ()
    lists: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    layers: tuple[dict[str, Any], ...] = ()
    codas: Margins | None = None
    clitics: tuple[Clitics, ...] = ()
    tier_nuclei: tuple[Nucleus, ...] = ()
    spoken: SpokenForms | None = None
    read_as: tuple[LetterRule, ...] = ()
    word_nuclei: tuple[Nucleus, ...] = ()

    def __repr__(self) -> str:
        return f"<Vocabulary {self.name}: {len(self.symbols)} symbols>"

    @property
    def lacks_stress_rules(self) -> bool:
        """Whether this is a spelling whose stress is known only from written accents, if at all."""
        return self.spelling and not (self.sounds and (self.sounds.stress or self.sounds.model))

    def with_role(self, *roles: str) -> list[str]:
        """Return the symbols that have any of these roles, such as `pauses` or `length`."""
        return [symbol for symbol, entries in self.symbols.items() if entries[-1].role in roles]

    def phone_of(self, symbol: str) -> str | None:
        """Return the phone that a symbol stands for, or None unless there is exactly one."""
        entries = self.symbols.get(symbol)
        if not entries and self.options.get("ignore_case"):
            entries = self.symbols.get(symbol.upper()) or self.symbols.get(symbol.lower())
        return entries[-1].phones[0] if entries and len(entries[-1].phones) == 1 else None

    def symbol_of(self, phone: str) -> str:
        """Return the first symbol that stands for this phone alone, or else the phone's name."""
        alone = (key for key, entries in self.symbols.items() if entries[-1].phones == (phone,))
        return next(alone, phone)

    def named(self, name: str) -> set[str] | None:
        """Return the phones that match every word of a name such as `voiced stop`.

        The result is None if a word is neither a class nor a feature.
        """
        phones = set(self.phones)
        for word in name.split():
            if word in CLASSES:
                phones &= {key for key, phone in self.phones.items() if phone.natural_class == word}
            elif word in self.features:
                phones &= self.features[word]
            else:
                return None
        return phones

    def label(self, phone: Phone) -> str:
        """Return the letter that stands for a phone in the `class` output."""
        natural_class = phone.natural_class
        return phone.label or self.labels.get(natural_class) or CLASSES[natural_class]
