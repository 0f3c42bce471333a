"""The vocabulary of a gold list that names none."""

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
from sylli.vocabulary.builder import build_vocabulary
from sylli.vocabulary.schema import Vocabulary


def vocabulary_for(gold: GoldList) -> Vocabulary:
    """A shipped alphabet that fits the list, else one made of the list's own symbols."""
    default = Syllabifier()
    rows = [row for row in gold.rows if not row.error]
    if all(_reads(default, row.text) for row in rows):
        return default.vocabulary
    spaced = sum(" " in row.text for row in rows) * 2 > len(rows)
    sample = text_sample(row.text for row in rows[:: len(rows) // 3000 + 1])
    if spaced or sample.looks_phonetic:
        with suppress(InputError):
            choice = choose(sample, False, spaced)
            found = Syllabifier(choice.name)
            if sum(not _reads(found, row.text) for row in rows) <= 0.01 * len(rows):
                notice(f"{gold.source or 'The gold list'}: {choice}")
                return found.vocabulary
        if not spaced:
            return _phonetic(rows)
    syllables = Counter(
        frozenset(syllable.split() if spaced else letters(nfc(syllable.lower())))
        for row in rows
        for syllable in row.syllables
    )
    symbols = {nfd(symbol) for syllable in syllables for symbol in syllable}
    vowels = {nfd(symbol) for symbol in _nuclei(syllables)}
    document: dict[str, object] = {"format": "1", "spaced" if spaced else "spelling": "true"}
    if not spaced:
        symbols.update(string.ascii_lowercase)
        document |= {"marks": "'", "lookalikes": {"’": "'"}}
    document["segments"] = {"vowel": sorted(vowels), "consonant": sorted(symbols - vowels)}
    _say("phones" if spaced else "letters", vowels)
    return build_vocabulary("the gold list's alphabet", [(document, None)])


def _phonetic(rows: list[GoldRow]) -> Vocabulary:
    """A private alphabet with no blanks: each character is a phone, and case counts."""
    syllables = Counter(frozenset(clusters(nfd(one))) for row in rows for one in row.syllables)
    signs = Syllabifier("ipa").vocabulary.with_role("stress", "long")
    syllables = Counter({frozenset(one - {*signs, " "}): n for one, n in syllables.items()})
    symbols, vowels = set[str]().union(*syllables), _nuclei(syllables)
    _say("phones", vowels)
    segments = {"vowel": sorted(vowels), "consonant": sorted(symbols - vowels)}
    stress = {sign: "1" for sign in signs if sign not in "ː:"}
    document = {"format": "1", "segments": segments, "stress": stress, "long": "ː :"}
    return build_vocabulary("the gold list's alphabet", [(document, None)])


def _say(kind: str, vowels: set[str]) -> None:
    nuclei = nfc(" ".join(sorted(vowels)))
    notice(f"With no -v, the alphabet is the list's own {kind}, with these as nuclei: {nuclei}")


def _reads(syllabifier: Syllabifier, text: str) -> bool:
    try:
        syllabifier.reader(text)
    except SylliError:
        return False
    return True


def _nuclei(syllables: Counter[frozenset[str]]) -> set[str]:
    """Few symbols such that each syllable has one: a greedy cover, then its spare ones dropped."""
    chosen: list[str] = []
    left = {syllable: count for syllable, count in syllables.items() if syllable}
    while left:
        counts: Counter[str] = Counter()
        for syllable, count in left.items():
            counts.update(dict.fromkeys(syllable, count))
        chosen.append(max(sorted(counts), key=counts.__getitem__))
        left = {syllable: count for syllable, count in left.items() if chosen[-1] not in syllable}
    nuclei = set(chosen)
    for symbol in reversed(chosen):
        having = [(syllable, count) for syllable, count in syllables.items() if symbol in syllable]
        alone = sum(count for syllable, count in having if len(syllable & nuclei) == 1)
        if alone * 5 < sum(count for _, count in having):
            nuclei.remove(symbol)
    return nuclei
