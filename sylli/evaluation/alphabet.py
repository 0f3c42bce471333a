"""Chooses or builds the vocabulary for a gold list when the user names none."""

from __future__ import annotations

import string
from collections import Counter
from contextlib import suppress

from sylli.detection.detect import choose
from sylli.detection.sample import text_sample
from sylli.errors import InputError, SylliError, notice
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import GoldList, GoldRow
from sylli.util.unicode import clusters, letters, nfc, nfd
from sylli.vocabulary.building.builder import build_vocabulary
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import mention

_NAME = "the gold list's alphabet"
#: Detection looks at about this many rows, spread evenly over the list.
_SAMPLE_ROWS = 3000
#: A shipped vocabulary still fits if it cannot read this share of the rows, as lists have typos.
_UNREAD_SHARE = 0.01
#: A nucleus must be the only one in at least one of this many syllables that hold it.
_ALONE_ONCE_IN = 5

#: How often each set of symbols makes up a syllable.
_SyllableCounts = Counter[frozenset[str]]


def infer_vocabulary(gold: GoldList) -> Vocabulary:
    """Return a shipped vocabulary that fits the list, or else one made of the list's symbols."""
    default = Syllabifier()
    rows = [row for row in gold.rows if not row.error]
    if all(_can_read(default, row.text) for row in rows):
        return default.vocabulary
    is_spaced = sum(" " in row.text for row in rows) > len(rows) / 2
    sample = text_sample(row.text for row in rows[:: len(rows) // _SAMPLE_ROWS + 1])
    if not (is_spaced or sample.looks_phonetic):
        return _build_spelling(rows)
    with suppress(InputError):
        choice = choose(sample, is_timed=False, holds_phones=is_spaced)
        detected = Syllabifier(choice.name)
        if sum(not _can_read(detected, row.text) for row in rows) <= _UNREAD_SHARE * len(rows):
            notice(f"{gold.source or 'The gold list'}: {choice}")
            return detected.vocabulary
    return _build_spaced_phones(rows) if is_spaced else _build_unspaced_phones(rows)


def _can_read(syllabifier: Syllabifier, text: str) -> bool:
    try:
        syllabifier.reader(text)
    except SylliError:
        return False
    return True


def _build_spelling(rows: list[GoldRow]) -> Vocabulary:
    """Build a spelling of the list's letters, with a to z added for words that are not in it."""
    syllables = Counter(
        frozenset(letters(nfc(syllable.lower()))) for row in rows for syllable in row.syllables
    )
    symbols = {nfd(symbol) for syllable in syllables for symbol in syllable}
    symbols.update(string.ascii_lowercase)
    vowels = {nfd(symbol) for symbol in _infer_nuclei(syllables)}
    keys = {"spelling": "true", "marks": "'", "lookalikes": {"’": "'"}}
    return _build("letters", symbols, vowels, **keys)


def _build_spaced_phones(rows: list[GoldRow]) -> Vocabulary:
    """Build an alphabet in which whatever stands between two spaces is a phone."""
    syllables = Counter(frozenset(syllable.split()) for row in rows for syllable in row.syllables)
    symbols = {nfd(symbol) for syllable in syllables for symbol in syllable}
    vowels = {nfd(symbol) for symbol in _infer_nuclei(syllables)}
    return _build("phones", symbols, vowels, spaced="true")


def _build_unspaced_phones(rows: list[GoldRow]) -> Vocabulary:
    """Build an alphabet in which each character is a phone, and case matters."""
    written = Counter(
        frozenset(clusters(nfd(syllable))) for row in rows for syllable in row.syllables
    )
    signs = Syllabifier("ipa").vocabulary.with_role("stress", "long")
    syllables = Counter({symbols - {*signs, " "}: count for symbols, count in written.items()})
    symbols = {symbol for syllable in syllables for symbol in syllable}
    stress = {sign: "1" for sign in signs if sign not in "ː:"}
    return _build("phones", symbols, _infer_nuclei(syllables), stress=stress, long="ː :")


def _build(kind: str, symbols: set[str], vowels: set[str], **keys: object) -> Vocabulary:
    """Build a vocabulary with these further keys, and tell the user which nuclei it has."""
    nuclei = nfc(" ".join(sorted(vowels)))
    notice(
        f"With no {mention('vocabulary')}, the alphabet is the list's own {kind}, with these as "
        f"nuclei: {nuclei}"
    )
    segments = {"vowel": sorted(vowels), "consonant": sorted(symbols - vowels)}
    return build_vocabulary(_NAME, [({"format": "1", **keys, "segments": segments}, None)])


def _infer_nuclei(syllables: _SyllableCounts) -> set[str]:
    """Return a small set of symbols such that nearly every syllable has one.

    A greedy cover also picks up some frequent consonants. These are then dropped, because they
    are seldom the only chosen symbol in a syllable.
    """
    cover = _cover_greedily(syllables)
    nuclei = set(cover)
    for symbol in reversed(cover):
        counts = {syllable: count for syllable, count in syllables.items() if symbol in syllable}
        alone = sum(count for syllable, count in counts.items() if len(syllable & nuclei) == 1)
        if alone * _ALONE_ONCE_IN < sum(counts.values()):
            nuclei.remove(symbol)
    return nuclei


def _cover_greedily(syllables: _SyllableCounts) -> list[str]:
    """Pick the symbol that is in most of the remaining syllables, until no syllable remains."""
    cover = []
    remaining = {syllable: count for syllable, count in syllables.items() if syllable}
    while remaining:
        counts: Counter[str] = Counter()
        for syllable, count in remaining.items():
            counts.update(dict.fromkeys(syllable, count))
        best = max(sorted(counts), key=counts.__getitem__)
        cover.append(best)
        remaining = {
            syllable: count for syllable, count in remaining.items() if best not in syllable
        }
    return cover
