"""A vocabulary in memory, whichever kind of file it came from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sylli.phonology import CLASSES
from sylli.vocabulary.hierarchy import Hierarchy

#: The values that each option takes, in a vocabulary and in a call.
CHOICES = {
    "scope": ("phrase", "word"),
    "extrasyllabic": ("keep", "attach", "coda"),
    "stress_marks": ("free", "boundary"),
    "unknown": ("error", "skip", "pause"),
    "output": ("form", "class", "cv", "tsv", "json", "count"),
}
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

#: Neighbouring letters, one string of allowed characters per place. "" is a word's edge.
Context = tuple[str, ...]
#: Legal onsets or codas. Each place is a phone or a natural class.
Margins = frozenset[tuple[str, ...]]


class Phone(NamedTuple):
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
    """A phone-specific rule: the last five items before a nucleus, and how far to move."""

    places: tuple[str, ...]
    by: int
    line: int | None = None


class ClassRules(NamedTuple):
    letters: Mapping[str, str]
    general: Mapping[int, int]
    exceptions: Mapping[str, int]
    shifts: tuple[Shift, ...]
    #: A general rule gives way where its onset would not rise in sonority.
    rising: bool = False


class Clitics(NamedTuple):
    """Endings that are no part of the word before them."""

    forms: tuple[str, ...]
    after: tuple[Context, ...]
    nucleus: bool


class Prefixes(NamedTuple):
    """Beginnings of words that keep their boundary."""

    forms: tuple[str, ...]
    before: tuple[Context, ...]
    #: Beginnings of words that only seem to have the prefix. A final # is the word's end.
    exceptions: tuple[str, ...]


class Hiatus(NamedTuple):
    """The letters that spell either a glide or a nucleus, and how to tell which."""

    nuclear: Mapping[str, str]
    rules: tuple[tuple[str, SymbolEntry], ...]
    accents: Mapping[str, str]
    model: str | None
    #: The model knows accents only on a word's last letter.
    final_accents: bool = True


#: A nucleus that stands two syllables or more before the stress.
PRETONIC = "pretonic"


class Sound(NamedTuple):
    """One way to pronounce some letters."""

    phones: tuple[str, ...]
    #: The phones are two candidates, and the spelling does not say which it is.
    is_doubtful: bool
    #: `nucleus`, `stressed` or `pretonic`, if the first letter must be so.
    when: str
    after: tuple[Context, ...]
    before: tuple[Context, ...]


class StressRule(NamedTuple):
    endings: tuple[Context, ...]
    #: Counted from the word's end.
    syllable: int
    #: It holds in spite of a written accent, which then marks a secondary stress.
    over_accent: bool


class Sounds(NamedTuple):
    """How a spelling is pronounced."""

    letters: Mapping[str, tuple[Sound, ...]]
    long: frozenset[str]
    respellings: Mapping[str, str]
    stress: tuple[StressRule, ...]
    unstressed: frozenset[str]
    model: str | None


@dataclass(frozen=True, eq=False, repr=False)
class Vocabulary:
    """An alphabet's symbols, the phones they stand for, and the data that methods need."""

    name: str
    description: str = ""
    spelling: bool = False
    options: Mapping[str, Any] = field(default_factory=dict)
    hierarchy: Hierarchy | None = None
    phones: Mapping[str, Phone] = field(default_factory=dict)
    #: Each symbol in NFD, with its readings in the order in which they are tried.
    symbols: Mapping[str, tuple[SymbolEntry, ...]] = field(default_factory=dict)
    lookalikes: Mapping[str, str] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    geminates: Mapping[str, str] = field(default_factory=dict)
    allophones: tuple[Allophone, ...] = ()
    onsets: Margins | None = None
    #: Vowels that keep the first consonant of a cluster.
    checked: frozenset[str] = frozenset()
    class_rules: ClassRules | None = None
    letter_sets: Mapping[str, frozenset[str]] = field(default_factory=dict)
    hiatus: Hiatus | None = None
    sounds: Sounds | None = None
    prefixes: tuple[Prefixes, ...] = ()
    #: Each class that the vocabulary adds, with the natural class that it is a kind of.
    classes: Mapping[str, str] = field(default_factory=dict)
    #: Each feature or added class, with its phones.
    features: Mapping[str, frozenset[str]] = field(default_factory=dict)
    #: Pairs of phones that are one segment where they are written together.
    compounds: frozenset[tuple[str, str]] = frozenset()
    nuclei: tuple[Nucleus, ...] = ()
    #: Plain lists of words, by their key.
    lists: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    #: The files' content as plain data, base first, so that a model can carry its alphabet.
    layers: tuple[dict[str, Any], ...] = ()
    codas: Margins | None = None
    clitics: tuple[Clitics, ...] = ()

    def __repr__(self) -> str:
        return f"<Vocabulary {self.name}: {len(self.symbols)} symbols>"

    def with_role(self, *roles: str) -> list[str]:
        return [symbol for symbol, found in self.symbols.items() if found[-1].role in roles]

    def phone_of(self, symbol: str) -> str | None:
        """The phone that a symbol stands for, if it stands for just one."""
        found = self.symbols.get(symbol)
        if not found and self.options.get("ignore_case"):
            found = self.symbols.get(symbol.upper()) or self.symbols.get(symbol.lower())
        return found[-1].phones[0] if found and len(found[-1].phones) == 1 else None

    def symbol_of(self, phone: str) -> str:
        """The first symbol that stands for a phone alone, else the phone's name."""
        alone = (key for key, found in self.symbols.items() if found[-1].phones == (phone,))
        return next(alone, phone)

    def named(self, name: str) -> set[str] | None:
        """The phones that have each class and feature of a name such as `voiced stop`."""
        found = set(self.phones)
        for word in name.split():
            if word in CLASSES:
                found &= {key for key, phone in self.phones.items() if phone.natural_class == word}
            elif word in self.features:
                found &= self.features[word]
            else:
                return None
        return found

    def label(self, phone: Phone) -> str:
        kind = phone.natural_class
        return phone.label or self.labels.get(kind) or CLASSES[kind]
