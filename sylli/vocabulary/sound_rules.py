"""The records for a spelling's `sounds` key, which says how its words are pronounced."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from sylli.vocabulary.schema import Context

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
    """A rule that gives the stressed syllable of words with certain endings."""

    endings: tuple[Context, ...]
    #: Counted from the word's end.
    syllable: int
    #: It holds in spite of a written accent, which then marks a secondary stress.
    over_accent: bool


class Allomorph(NamedTuple):
    """One pronunciation of a suffix. Both fields are in the dictionary's alphabet."""

    sound: str
    #: The stem must end in one of these phones. If it is empty, any will do.
    after: str


class Suffix(NamedTuple):
    """A regular ending, which adds its sound to a stem and changes nothing else."""

    ending: str
    #: The letters that must come before it.
    after: tuple[Context, ...]
    allomorphs: tuple[Allomorph, ...]
    #: It attaches to names too, and not only to common words.
    any_stem: bool
    #: No other suffix follows it.
    last: bool


class StemSpelling(NamedTuple):
    """How a stem may be written before a suffix, as `carry` is in `carried`."""

    #: The stem's last letters as they are before the suffix, and as they are when it stands alone.
    restore: Mapping[str, str]
    after: tuple[Context, ...]
    before: tuple[Context, ...]


class Dictionary(NamedTuple):
    """Where a pronouncing dictionary is, and how to get from its words to others."""

    #: The installed package that holds it, its path in there, and the extra that installs it.
    package: str = ""
    file: str = ""
    extra: str = ""
    #: The vocabulary that its entries are written in, and then others that a user's list may use.
    alphabets: tuple[str, ...] = ()
    #: Entries that come before the file's.
    words: Mapping[str, str] = {}
    suffixes: tuple[Suffix, ...] = ()
    stems: tuple[StemSpelling, ...] = ()
    prefixes: Mapping[str, str] = {}
    #: A word is taken for a common one, and no name, if it is also listed with one of these.
    common_endings: tuple[str, ...] = ()
    #: The fewest letters in each half of a compound. With 0, no compounds are formed.
    compound_letters: int = 0
    #: Where an entry has several primary stresses, these words keep the first and others the last.
    first_stress: frozenset[str] = frozenset()


class Doubling(NamedTuple):
    """The words after which the first consonant of the next word is long."""

    after: frozenset[str]
    #: So it is after any word that ends in a stressed vowel.
    after_stressed_vowel: bool
    #: Words that never cause it, or pairs of words such as `me+lo`.
    exceptions: frozenset[str]


class LoanSyllable(NamedTuple):
    """A syllable of a foreign word: the indices of its letters, and how it is said."""

    start: int
    end: int
    phones: tuple[str, ...]
    is_stressed: bool


Loan = tuple[LoanSyllable, ...]


class Sounds(NamedTuple):
    """How a spelling is pronounced."""

    letters: Mapping[str, tuple[Sound, ...]]
    long: frozenset[str]
    respellings: Mapping[str, str]
    stress: tuple[StressRule, ...]
    unstressed: frozenset[str]
    model: str | None
    dictionary: Dictionary | None = None
    doubling: Doubling | None = None
    loans: Mapping[str, Loan] = {}

    @property
    def gives_phones(self) -> bool:
        """Whether `--to` can turn the spelling into phones."""
        return bool(self.letters or self.dictionary)

    @property
    def gives_stress(self) -> bool:
        """Whether the stress of a written word can be found without turning it into phones."""
        return self.dictionary is None
