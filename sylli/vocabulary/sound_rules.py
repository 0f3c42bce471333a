"""A spelling's key `sounds`, which says how its words are pronounced."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple

from sylli.phonology import TIE
from sylli.util.retired import RetiredRecord
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import keys, nodes
from sylli.vocabulary.dictionary_rules import DICTIONARY, Dictionary
from sylli.vocabulary.keys import (
    AFTER,
    BEFORE,
    CACHE_SAFE,
    FLAG,
    MODEL,
    SPELLING_SET,
    Context,
    Key,
    Scope,
)
from sylli.vocabulary.nodes import error_at

#: A nucleus that stands two syllables or more before the stress.
PRETONIC = "pretonic"
#: How far from the end of a word, in syllables, a rule may put the stress.
_FARTHEST_STRESS = 9
_STRESS_MARK = "ˈ"
#: In a loan a phone is one character, or two with a tie.
_PHONE = re.compile(f"[^{_STRESS_MARK}](?:{TIE}.)?")
_PHONES = keys.replacing(lambda node: tuple(map(str, nodes.words(node))), keys.WORDS_SCHEMA)


class Sound(NamedTuple):
    """One way to pronounce some letters."""

    phone: Annotated[tuple[str, ...], Key(_PHONES, "The phones, if any.", CACHE_SAFE)] = ()
    either: Annotated[
        tuple[str, ...],
        Key(_PHONES, "Two phones, between which the spelling does not choose.", CACHE_SAFE),
    ] = ()
    when: Annotated[
        str,
        Key(
            keys.choice(("nucleus", "stressed", PRETONIC)),
            "What the first letter must be: a `nucleus`, `stressed` or `pretonic`.",
            CACHE_SAFE,
        ),
    ] = ""
    after: Annotated[tuple[Context, ...], AFTER] = ()
    before: Annotated[tuple[Context, ...], BEFORE] = ()


def _check_sound(sound: Sound, node: Any) -> None:
    if ("phone" in node) == ("either" in node) or ("either" in node and len(sound.either) != 2):
        raise error_at(node, "a sound has `phone`, or `either` with two phones.")


_SOUND = keys.record(Sound, _check_sound)


def _read_letter(letter: str, node: Any, scope: Scope) -> tuple[str, tuple[Sound, ...]]:
    """Read the pronunciations of a letter. Each is some phones, or a mapping with conditions."""
    if not letter:
        raise error_at(letter, "a letter is empty. Take it out.")
    entries = [
        item if isinstance(item, dict) else {"phone": item}
        for item in keys.split_alternatives(node)
    ]
    return nfc(letter), tuple(_SOUND.read(entry, None, scope) for entry in entries)


class StressRule(NamedTuple):
    """A rule that gives the stressed syllable of words with certain endings."""

    endings: Annotated[
        tuple[Context, ...],
        Key(
            AFTER.shape,
            "The endings of the words. Without it, any word.",
            CACHE_SAFE,
            name="ending",
        ),
    ] = ()
    syllable: Annotated[
        int,
        Key(
            keys.integer(1, _FARTHEST_STRESS),
            "The stressed syllable, counted from the word's end.",
            CACHE_SAFE,
        ),
    ] = 0
    over_accent: Annotated[
        bool,
        Key(
            FLAG,
            "It holds in spite of a written accent, which then marks a secondary stress.",
            CACHE_SAFE,
        ),
    ] = False
    suffix: Annotated[
        str,
        Key(
            keys.SPELLED_TEXT,
            "What comes before this suffix is stressed as a word is, with a secondary stress.",
            CACHE_SAFE,
        ),
    ] = ""


_STRESS_RULE = keys.record(
    StressRule,
    keys.require("syllable", "a rule of stress needs `syllable`, counted from the word's end."),
)


class Doubling(NamedTuple):
    """The words after which the first consonant of the next word is long."""

    after: Annotated[
        frozenset[str], Key(SPELLING_SET, "The words after which a consonant is long.", CACHE_SAFE)
    ] = frozenset()
    after_stressed_vowel: Annotated[
        bool, Key(FLAG, "So it is after any word that ends in a stressed vowel.", CACHE_SAFE)
    ] = False
    exceptions: Annotated[
        frozenset[str],
        Key(
            SPELLING_SET,
            "Words that never cause it, or pairs of words such as `me+lo`.",
            CACHE_SAFE,
            name="except",
        ),
    ] = frozenset()


class LoanSyllable(NamedTuple):
    """A syllable of a foreign word: the indices of its letters, and how it is said."""

    start: int
    end: int
    phones: tuple[str, ...]
    is_stressed: bool


Loan = tuple[LoanSyllable, ...]


def _read_loan(divided: str, node: Any, scope: Scope) -> tuple[str, Loan]:
    """Read a word and its phones, both divided by hyphens, as in `lea-der: ˈli-der`."""
    transcription = nodes.text(node)
    written, spoken = nfc(divided).split("-"), transcription.split("-")
    has_phones = all(map(_PHONE.search, spoken))
    if len(written) != len(spoken) or not has_phones or not all(map(str.isalpha, written)):
        raise error_at(
            node, "a loan needs letters and phones for each syllable, as in `lea-der: ˈli-der`."
        )
    if len(spoken) > 1 and transcription.count(_STRESS_MARK) != 1:
        raise error_at(node, f"a loan needs one {_STRESS_MARK}, before its stressed syllable.")
    syllables = []
    start = 0
    for letters, phones in zip(written, spoken, strict=True):
        is_stressed = len(spoken) == 1 or _STRESS_MARK in phones
        end = start + len(letters)
        syllables.append(LoanSyllable(start, end, tuple(_PHONE.findall(phones)), is_stressed))
        start = end
    return "".join(written).lower(), tuple(syllables)


def _read_respelling(letter: str, phone: Any, scope: Scope) -> tuple[str, str]:
    return nfc(letter), nfd(nodes.text(phone))


class Sounds(NamedTuple):
    """How a spelling is pronounced."""

    letters: Annotated[
        Mapping[str, tuple[Sound, ...]],
        Key(
            keys.table(_read_letter, keys.describe_alternatives(_SOUND.schema))._replace(
                keys=_SOUND.keys
            ),
            "The phones of each letter or digraph, or entries that are tried in order.",
            CACHE_SAFE,
        ),
    ] = {}
    long: Annotated[
        tuple[str, ...],
        Key(_PHONES, "Phones that are geminate between vowels, like `ʎ` in *aglio*.", CACHE_SAFE),
    ] = ()
    respellings: Annotated[
        Mapping[str, str],
        Key(
            keys.table(_read_respelling, keys.TEXT_SCHEMA),
            "Marked letters that specify a sound in a list of exceptions, as in `ṡ: z`.",
            CACHE_SAFE,
        ),
    ] = {}
    stress: Annotated[
        tuple[StressRule, ...],
        Key(
            keys.list_of(_STRESS_RULE, inherited_items="dropped"),
            "The rules of stress, which are tried in order.",
            CACHE_SAFE,
        ),
    ] = ()
    unstressed: Annotated[
        frozenset[str], Key(SPELLING_SET, "The clitics, which have no stress.", CACHE_SAFE)
    ] = frozenset()
    model: Annotated[
        str | None, Key(MODEL, "A trained model of stress and sounds, as in `it-orth`.", CACHE_SAFE)
    ] = None
    dictionary: Annotated[
        Dictionary | None,
        Key(
            DICTIONARY,
            "A pronouncing dictionary, in place of `letters`, `stress` and `model`.",
            CACHE_SAFE,
        ),
    ] = None
    doubling: Annotated[
        Doubling | None, Key(keys.record(Doubling, merges=False), "Syntactic doubling.", CACHE_SAFE)
    ] = None
    loans: Annotated[
        Mapping[str, Loan],
        Key(
            keys.table(_read_loan, keys.TEXT_SCHEMA),
            "Foreign words with their syllables and phones, as in `lea-der: ˈli-der`. They apply "
            "to the spelling's own syllables too.",
            CACHE_SAFE,
        ),
    ] = {}

    @property
    def gives_phones(self) -> bool:
        """Whether `--to` can turn the spelling into phones."""
        return bool(self.letters or self.dictionary)

    @property
    def gives_stress(self) -> bool:
        """Whether the stress of a written word can be found without turning it into phones."""
        return self.dictionary is None


def _check_sounds(sounds: Sounds, node: Any) -> None:
    if sounds.dictionary and (sounds.letters or sounds.stress or sounds.model):
        raise error_at(node, "a `dictionary` replaces `letters`, `stress` and `model`. Keep one.")
    if sounds.dictionary and sounds.loans:
        raise error_at(node, "a `dictionary` takes no `loans`. List them under its `words`.")


SOUNDS = keys.record(Sounds, _check_sounds)

# Released pickles look for these names here.
Allomorph = StemSpelling = Suffix = RetiredRecord
