"""Pronounces a word from a dictionary, or as a regular form or a compound of listed words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli.input.contexts import Environment
from sylli.input.g2p.lexicon import Lexicon, Phones, demote_stress
from sylli.input.g2p.pronunciation import AlignedPhone
from sylli.input.g2p.user_lexicon import UserLexicon
from sylli.input.spelling.word_reader import WordReader
from sylli.util.unicode import is_mark, nfd
from sylli.vocabulary.dictionary_rules import Suffix
from sylli.vocabulary.schema import Vocabulary

#: Enough for `un-help-ful-ness`. Each further affix makes a chance match likelier.
_MOST_AFFIXES = 3
#: Shorter entries are mostly abbreviations, or match the start of a word by chance.
_SHORTEST_STEM = 3
_SHORTEST_PREFIXED_STEM = 4
_SHORTEST_VARIANT = 5
#: Halves match by chance (perse-phone), so each must be listed in so many inflected forms.
_FORMS_IN_COMPOUND = 2
#: No real word is longer, and the search would be slow.
_LONGEST_WORD = 50


class Analysis(NamedTuple):
    """A word's phones, with the listed words and the affixes that gave them."""

    phones: Phones
    morphemes: tuple[str, ...]
    #: It is built on a common word, and not on a name.
    is_common: bool
    #: It ends in a suffix that no other follows.
    is_closed: bool = False


class DictionaryPronouncer:
    """Finds the phones of a written word by the vocabulary's `sounds: dictionary`."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        word_reader: WordReader,
        user_lexicon: UserLexicon | None = None,
    ) -> None:
        assert vocabulary.sounds and vocabulary.sounds.dictionary
        self._dictionary = dictionary = vocabulary.sounds.dictionary
        self._unstressed = vocabulary.sounds.unstressed
        self._apostrophes = word_reader.words.apostrophes
        self._lexicon = Lexicon(
            vocabulary.name, dictionary, word_reader.exceptions.pronunciations, user_lexicon
        )
        self._suffixes = [(suffix, Environment(suffix.after)) for suffix in dictionary.suffixes]
        self._stem_spellings = [
            (written, restored, Environment(spelling.after, spelling.before))
            for spelling in dictionary.stems
            for written, restored in (spelling.restore or {"": ""}).items()
        ]

    def pronounce(self, written: str) -> list[AlignedPhone] | None:
        """Return the phones of a normalised word, or None if it is unknown.

        A dictionary does not say which letters spell a phone, so they are shared out evenly.
        """
        analysis = self._analyse_word(written)
        if analysis is None:
            return None
        is_unstressed = written in self._unstressed and written not in self._lexicon.user_words
        aligned = []
        for index, phone in enumerate(analysis.phones):
            start = index * len(written) // len(analysis.phones)
            end = max((index + 1) * len(written) // len(analysis.phones), start + 1)
            aligned.append(
                AlignedPhone(phone.name, start, end, 0 if is_unstressed else phone.stress)
            )
        return aligned

    def describe_source(self, written: str) -> str:
        """Say where a word's pronunciation comes from."""
        analysis = self._analyse_word(written)
        if analysis is None:
            return "is not in the dictionary"
        if len(analysis.morphemes) > 1 or self._is_variant(written, analysis):
            return f"is not in the dictionary, and is read as {' + '.join(analysis.morphemes)}"
        is_users = analysis.morphemes[0] in self._lexicon.user_words
        return f"is pronounced as {'your list' if is_users else 'the dictionary'} has it"

    def _is_variant(self, written: str, analysis: Analysis) -> bool:
        return written not in self._lexicon and analysis == self._analyse_variant(written)

    def _analyse_word(self, word: str) -> Analysis | None:
        # A last apostrophe may be part of an ending (walkin'), or have no sound (dogs').
        bare = word.rstrip(self._apostrophes)
        if bare in self._lexicon.user_words or len(word) > _LONGEST_WORD:
            return self._look_up(bare)
        return (
            self._look_up(word)
            or self._look_up(bare)
            or self._analyse(word, _MOST_AFFIXES)
            or self._analyse(bare, _MOST_AFFIXES)
            # Between two apostrophes, that of mornin' is taken for a quotation mark.
            or self._analyse(bare + self._apostrophes[:1], _MOST_AFFIXES)
            or self._analyse_variant(bare)
        )

    def _analyse_variant(self, word: str) -> Analysis | None:
        """Read `flavour` as `flavor`. A word may differ in two places, as `colourise` does."""
        once = list(self._respell(word))
        twice = [again for respelled in once for again in self._respell(respelled)]
        for affixes in (0, _MOST_AFFIXES):
            for respelled in once + twice:
                if analysis := self._analyse(respelled, affixes):
                    return analysis
        return None

    def _respell(self, word: str) -> Iterator[str]:
        for written, listed in self._dictionary.variants.items():
            before, found, after = word.rpartition(written)
            if found and before and len(word) >= _SHORTEST_VARIANT:
                yield before + listed + after

    def _analyse(self, word: str, affixes_left: int) -> Analysis | None:
        analysis = self._look_up(word)
        if analysis is None and affixes_left:
            analysis = (
                # A listed stem is safer than a derived one, so it is tried first.
                self._remove_suffix(word, affixes_left=0)
                or self._remove_prefix(word)
                or self._split_compound(word)
                or self._remove_suffix(word, affixes_left - 1)
            )
        return analysis or self._look_up_unaccented(word)

    def _look_up(self, word: str) -> Analysis | None:
        phones = self._lexicon.look_up(word)
        return Analysis(phones, (word,), self._lexicon.is_common(word)) if phones else None

    def _look_up_unaccented(self, word: str) -> Analysis | None:
        analysis = self._look_up("".join(char for char in nfd(word) if not is_mark(char)))
        # A last letter with an accent is sounded: lamé is not lame.
        if analysis and is_mark(nfd(word)[-1]) and not analysis.phones[-1].syllabic:
            return None
        return analysis

    def _remove_suffix(self, word: str, affixes_left: int) -> Analysis | None:
        for written_stem, suffix in self._list_stems(word):
            stem = self._analyse(written_stem, affixes_left)
            if stem and not stem.is_closed and (stem.is_common or suffix.any_stem):
                phones = stem.phones + self._choose_allomorph(suffix, stem.phones)
                morphemes = (*stem.morphemes, f"-{suffix.ending}")
                return Analysis(phones, morphemes, stem.is_common, is_closed=suffix.last)
        return None

    def _list_stems(self, word: str) -> Iterator[tuple[str, Suffix]]:
        """Yield each stem that the spelling allows, with the suffix that follows it."""
        for suffix, letters_before in self._suffixes:
            end = len(word) - len(suffix.ending)
            if not (word.endswith(suffix.ending) and letters_before.surrounds(word, end, end)):
                continue
            shortest = 1 if suffix.ending[0] in self._apostrophes else _SHORTEST_STEM
            for written, restored, environment in self._stem_spellings:
                start = end - len(written)
                if word.endswith(written, 0, end) and environment.surrounds(word, start, end):
                    stem = word[:start] + restored
                    if len(stem) >= shortest:
                        yield stem, suffix

    def _choose_allomorph(self, suffix: Suffix, stem: Phones) -> Phones:
        for after, sound in suffix.sound_after.items():
            if any(phone.name == stem[-1].name for phone in self._lexicon.read(after)):
                return self._lexicon.read(sound)
        return self._lexicon.read(suffix.sound)

    def _remove_prefix(self, word: str) -> Analysis | None:
        for prefix, sound in self._dictionary.prefixes.items():
            if word.startswith(prefix) and len(word) - len(prefix) >= _SHORTEST_PREFIXED_STEM:
                rest = word.removeprefix(prefix)
                stem = self._look_up(rest) or self._remove_suffix(rest, affixes_left=0)
                if stem and stem.is_common:
                    phones = self._lexicon.read(sound) + stem.phones
                    return stem._replace(phones=phones, morphemes=(f"{prefix}-", *stem.morphemes))
        return None

    def _split_compound(self, word: str) -> Analysis | None:
        """Read a word as two common ones, stressed on the first, if it divides so in one way."""
        shortest = self._dictionary.compound_letters
        if not shortest:
            return None
        compounds = []
        for index in range(shortest, len(word) - shortest + 1):
            halves = word[:index], word[index:]
            first, second = map(self._lexicon.look_up, halves)
            are_common = (self._lexicon.is_common(half, _FORMS_IN_COMPOUND) for half in halves)
            if first and second and all(are_common):
                compounds.append(Analysis(first + demote_stress(second), halves, is_common=True))
        return compounds[0] if len(compounds) == 1 else None
