"""The key `sounds: dictionary`, which names a pronouncing dictionary and the rules to extend it."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple

from sylli.util.unicode import nfc
from sylli.vocabulary import keys, nodes
from sylli.vocabulary.keys import (
    AFTER,
    BEFORE,
    CACHE_SAFE,
    FLAG,
    SPELLED_TEXT,
    SPELLING_SET,
    SPELLINGS,
    TEXT,
    Context,
    Key,
    Scope,
)
from sylli.vocabulary.nodes import error_at

#: A vocabulary may come from a stranger, so its path must stay inside the package.
_PATH_IN_PACKAGE = re.compile(r"\w[\w.-]*(/\w[\w.-]*)*")
_LONGEST_HALF = 20


def _read_pair(written: str, value: Any, scope: Scope) -> tuple[str, str]:
    return nfc(written).lower(), nfc(nodes.text(value))


def _read_allomorph(phones: str, sound: Any, scope: Scope) -> tuple[str, str]:
    return str(phones), nodes.text(sound)


_PAIRS = keys.table(_read_pair, keys.TEXT_SCHEMA)


class Suffix(NamedTuple):
    """A regular ending, which adds its sound to a stem and changes nothing else."""

    ending: Annotated[str, Key(SPELLED_TEXT, "Its letters.", CACHE_SAFE)] = ""
    after: Annotated[tuple[Context, ...], AFTER] = ()
    sound: Annotated[str, Key(TEXT, "Its phones, in the dictionary's alphabet.", CACHE_SAFE)] = ""
    sound_after: Annotated[
        Mapping[str, str],
        Key(
            keys.table(_read_allomorph, keys.TEXT_SCHEMA),
            "Other sounds, by the stem's last phone.",
            CACHE_SAFE,
        ),
    ] = {}
    any_stem: Annotated[bool, Key(FLAG, "It can attach to proper names too.", CACHE_SAFE)] = False
    last: Annotated[bool, Key(FLAG, "No other suffix can follow it.", CACHE_SAFE)] = False


def _check_suffix(suffix: Suffix, node: Any) -> None:
    if not (suffix.ending and suffix.sound):
        raise error_at(node, "a suffix needs its `ending` and its `sound`.")


class StemSpelling(NamedTuple):
    """How a stem may be written before a suffix, as `carry` is in `carried`."""

    restore: Annotated[
        Mapping[str, str],
        Key(
            _PAIRS,
            "The stem's last letters before the suffix, and when it stands alone: `{i: y}` finds "
            "`carry` in `carried`.",
            CACHE_SAFE,
        ),
    ] = {}
    after: Annotated[tuple[Context, ...], AFTER] = ()
    before: Annotated[tuple[Context, ...], BEFORE] = ()


class Dictionary(NamedTuple):
    """Where a pronouncing dictionary is, and how to get from its words to others."""

    package: Annotated[
        str, Key(TEXT, "The installed Python package that holds the dictionary.", CACHE_SAFE)
    ] = ""
    file: Annotated[
        str,
        Key(
            TEXT,
            "Its file, with a word and its phones on each line. A word's first entry is used.",
            CACHE_SAFE,
        ),
    ] = ""
    extra: Annotated[str, Key(TEXT, "The extra that installs the package.", CACHE_SAFE)] = ""
    alphabets: Annotated[
        tuple[str, ...],
        Key(
            SPELLINGS,
            "The vocabulary of the entries, and then any others that a user's list may use.",
            CACHE_SAFE,
        ),
    ] = ()
    words: Annotated[
        Mapping[str, str], Key(_PAIRS, "Pronunciations that override the file's.", CACHE_SAFE)
    ] = {}
    suffixes: Annotated[
        tuple[Suffix, ...],
        Key(
            keys.list_of(keys.record(Suffix, _check_suffix), inherited_items="dropped"),
            "The regular endings.",
            CACHE_SAFE,
        ),
    ] = ()
    stems: Annotated[
        tuple[StemSpelling, ...],
        Key(
            keys.list_of(keys.record(StemSpelling), inherited_items="dropped"),
            "The spellings of a stem before a suffix, in the order to try.",
            CACHE_SAFE,
        ),
    ] = ()
    prefixes: Annotated[
        Mapping[str, str], Key(_PAIRS, "The sound of each prefix.", CACHE_SAFE)
    ] = {}
    variants: Annotated[
        Mapping[str, str],
        Key(
            _PAIRS,
            "Letters of another standard, with the dictionary's own, as in `our: or`. They are "
            "tried last, and never at the start of a word.",
            CACHE_SAFE,
        ),
    ] = {}
    common_endings: Annotated[
        tuple[str, ...],
        Key(
            SPELLINGS,
            "Endings that show a stem to be a common word, not a proper name, if the dictionary "
            "also lists it with one of them. Each half of a compound must be listed with two.",
            CACHE_SAFE,
        ),
    ] = ()
    compound_letters: Annotated[
        int,
        Key(
            keys.integer(0, _LONGEST_HALF),
            "The fewest letters in each half of a compound. Without it, unknown words are not "
            "analysed as compounds.",
            CACHE_SAFE,
        ),
    ] = 0
    first_stress: Annotated[
        frozenset[str],
        Key(
            SPELLING_SET,
            "Where an entry has several primary stresses, these words keep the first, and others "
            "the last.",
            CACHE_SAFE,
        ),
    ] = frozenset()


def _check_dictionary(dictionary: Dictionary, node: Any) -> None:
    if not dictionary.alphabets:
        raise error_at(node, "a dictionary needs `alphabets`: the vocabulary of its entries.")
    is_located = dictionary.package.isidentifier() and _PATH_IN_PACKAGE.fullmatch(dictionary.file)
    if (dictionary.package or dictionary.file) and not is_located:
        raise error_at(node, "give the name of a Python `package`, and a `file` inside it.")


DICTIONARY = keys.record(Dictionary, _check_dictionary)
