"""Turns one normalised word into units, with all that the vocabulary and the user say of it."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from itertools import pairwise
from typing import NamedTuple

from sylli.input.deciders import BY_LOANS
from sylli.input.spelling.accents import Accents
from sylli.input.spelling.exceptions import ExceptionList, ListedSpan, Respelling
from sylli.input.spelling.graphemes import GraphemeTranslator
from sylli.input.spelling.hiatus import HiatusFinder
from sylli.input.spelling.letter_rules import LetterRules
from sylli.input.spelling.loans import LoanFinder
from sylli.input.spelling.seams.clitics import CliticFinder, attach_clitics
from sylli.input.spelling.seams.false_breaks import FalseBreaks
from sylli.input.spelling.seams.hyphenation import Hyphenator
from sylli.input.spelling.seams.prefixes import PrefixFinder
from sylli.input.spelling.silent_endings import SilentEndings
from sylli.input.spelling.stress import Stress, StressFinder
from sylli.input.spelling.words import WordFinder, find_host
from sylli.input.translate import Translator
from sylli.options import Options
from sylli.phonology import Edge, Segment, Unit
from sylli.util.memo import Memo
from sylli.util.unicode import nfc
from sylli.vocabulary.sound_rules import Loan
from sylli.vocabulary.spelling_rules import NO_LOANS


class Decisions(NamedTuple):
    """What only a whole word can tell about its letters, by their offsets in a normalised text."""

    #: For each weak vowel that is a nucleus, the letter to read it as.
    nuclei: Mapping[int, str]
    #: The offsets at which a prefix ends, or the hyphenation dictionary has a break.
    seams: Collection[int]


_NO_DECISIONS = Decisions({}, ())


class WordReader:
    """Reads a word as graphemes, and starts a new unit wherever its spelling forces a boundary.

    With `by_letter`, each letter is a segment, and hiatus, seams and loans are not sought.
    """

    def __init__(self, options: Options, translator: Translator, by_letter: bool) -> None:
        vocabulary = options.vocabulary
        self.words = words = WordFinder(vocabulary)
        self.accents = Accents(vocabulary)
        self._graphemes = GraphemeTranslator(translator, words.apostrophes, by_letter)
        self._clitics = CliticFinder(vocabulary, words, self._graphemes)
        self.diaeresis = frozenset(map(nfc, vocabulary.diaeresis))
        self.letter_rules = LetterRules(vocabulary, words, options.spoken)
        self._prefixes = None
        if vocabulary.word_prefixes and not by_letter:
            self._prefixes = PrefixFinder(vocabulary, words)
        self.hyphenator = None
        if vocabulary.hyphenation and not by_letter:
            has_nucleus = Memo(self._has_nucleus).__getitem__
            is_false_break = FalseBreaks(vocabulary, self._graphemes).is_false
            self.hyphenator = Hyphenator(vocabulary.hyphenation, has_nucleus, is_false_break)
        self._seams_of_word = Memo(self._find_seams_as_read)
        self.silent_endings = None
        if options.spoken and vocabulary.spoken and vocabulary.spoken.silent_endings:
            self.silent_endings = SilentEndings(vocabulary.spoken, words.apostrophes)
        use_models = not options.no_hiatus_model
        self.hiatus = None
        if vocabulary.hiatus and not by_letter:
            self.hiatus = HiatusFinder(vocabulary.hiatus, words, self.accents, use_models)
        self.stress = None
        sounds = vocabulary.sounds
        self.loans = LoanFinder(NO_LOANS, {}, words)
        if not by_letter:
            self.loans = LoanFinder(vocabulary.loans, sounds.loans if sounds else {}, words)
        if sounds and sounds.gives_stress:
            self.stress = StressFinder(sounds, self.accents, words.apostrophes, use_models)
            self.exceptions = ExceptionList(
                options.exceptions, words, self.accents.strip_inner, sounds.respellings
            )
        else:
            self.exceptions = ExceptionList(
                options.exceptions, words, str, {}, takes_pronunciations=bool(sounds)
            )

    def decide(self, text: str) -> Decisions:
        """Find the hiatuses and the seams in a normalised text of any number of words."""
        nuclei = self.hiatus.find_nuclei(text) if self.hiatus else {}
        if not (self.hyphenator or self._prefixes):
            return Decisions(nuclei, ()) if nuclei else _NO_DECISIONS
        if not self.hyphenator:
            return Decisions(nuclei, set(self.find_prefix_ends(text)))
        runs = self.words.letter_run.finditer(text)
        seams = {run.start() + index for run in runs for index in self._seams_of_word[run[0]]}
        return Decisions(nuclei, seams)

    def _find_seams_as_read(self, word: str) -> list[int]:
        return self.find_seams(word, self.letter_rules.apply(word))

    def find_seams(self, word: str, letters: str) -> list[int]:
        """Return the indices of the seams in a word, which is read as `letters`."""
        assert self.hyphenator
        return self.hyphenator.find_breaks(word, letters, self.find_prefix_ends(word))

    def find_prefix_ends(self, text: str) -> list[int]:
        """Return the offsets in a normalised text at which a prefix ends."""
        return self._prefixes.find_ends(text) if self._prefixes else []

    def _has_nucleus(self, letters: str) -> bool:
        if not self.words.vowels.isdisjoint(letters):
            return True
        return any(segment.syllabic for segment in self._graphemes.translate(letters, 0, {}) or ())

    def read(
        self, word: str, offset: int, decisions: Decisions, is_whole_word: bool = True
    ) -> list[Unit]:
        """Return the units of a word that stands at `offset`, or none if it cannot be read.

        A chunk of a word is no loan and has no silent ending, even if it is spelled like one.
        """
        loans = self.loans.find_spans(word) if is_whole_word else []
        clitics: list[Segment] = []
        if word not in self.exceptions.boundaries and not loans:
            word, clitics = self._clitics.split(word, offset)
        listed = list(self.exceptions.find_spans(word)) or loans
        letters = self.letter_rules.apply(word)
        forced = [] if listed else self._find_forced_boundaries(letters, offset, decisions)
        units = []
        for start, end in pairwise([0, *forced, len(word)]):
            edge: Edge = "forced" if start else "word"
            spans = listed or list(self.exceptions.find_spans(word[start:end]))
            part = letters[start:end]
            unit = self._read_unit(part, offset + start, edge, spans, decisions.nuclei)
            if unit is None:
                return []
            units.append(unit)
        if self.silent_endings and is_whole_word:
            units = self.silent_endings.apply(word, offset, units)
        return units[:-1] + attach_clitics(units[-1], clitics) if clitics else units

    def locate_whole_words(self, text: str) -> list[tuple[int, int]]:
        """Return the span of each word of a normalised text that cannot be read in chunks."""
        if not (self.silent_endings or self.loans.may_be_in(text)):
            return []
        return [word.span() for word in self.words.word.finditer(text) if self._is_whole(word[0])]

    def _is_whole(self, word: str) -> bool:
        has_silent_ending = self.silent_endings and self.silent_endings.find(word)
        return bool(has_silent_ending or self.loans.find_spans(word))

    def read_alone(self, word: str) -> list[Unit]:
        """Return the units of a whole word, with offsets that count from its first letter."""
        return self.read(word, 0, self.decide(word))

    def _find_forced_boundaries(self, word: str, offset: int, decisions: Decisions) -> list[int]:
        """Return the indices of the seams, and those before a diaeresis that follows a vowel."""
        if not decisions.seams and self.diaeresis.isdisjoint(word):
            return []
        return [
            index
            for index in range(1, len(word))
            if offset + index in decisions.seams
            or (word[index] in self.diaeresis and word[index - 1] in self.words.vowels)
        ]

    def explain_forced_boundary(self, segment: Segment, text: str, offset: int) -> str:
        """Say why `read` started a new unit at a segment, which is at an offset of a text."""
        if segment.phone in self._clitics.forms:
            return "this clitic is a syllable here"
        if nfc(segment.form.lower())[:1] in self.diaeresis:
            return "the diaeresis marks a hiatus"
        if segment.phone in self.diaeresis:
            return "the vocabulary reads a hiatus here"
        normalised, offsets = self.words.normalise(text)
        prefix_ends = [offsets[index] for index in self.find_prefix_ends(normalised)]
        if self.hyphenator and offset not in prefix_ends:
            return f"Pyphen's dictionary {self.hyphenator.dictionary} has a break here"
        return "a prefix ends here"

    def read_part(self, letters: str) -> Unit | None:
        """Return the unit for the letters between two seams, after `read_as` has been applied."""
        return self._read_unit(letters, 0, "word", [], {})

    def _read_unit(
        self,
        word: str,
        offset: int,
        edge: Edge,
        listed: list[ListedSpan],
        nuclei: Mapping[int, str],
    ) -> Unit | None:
        is_boundary = _settle_junctures(listed)
        # A listed word is read syllable by syllable, so that no digraph spans a boundary.
        listed_starts = {span.start + index for span in listed for index in (0, *span.boundaries)}
        starts = {0, *listed_starts, *(span.end for span in listed)}
        segments: list[Segment] = []
        for start, end in pairwise(sorted({*starts, len(word)})):
            read_as = {} if start in listed_starts else nuclei
            translated = self._graphemes.translate(word[start:end], offset + start, read_as)
            if translated is None:
                return None
            segments += translated
        if not listed:
            return Unit(tuple(segments), edge)
        settled = [
            (index, is_boundary[segment.start - offset])
            for index, segment in enumerate(segments)
            if segment.start - offset in is_boundary
        ]
        return Unit(tuple(segments), edge, tuple(settled))

    def find_nucleus_letters(self, word: str) -> list[int]:
        """Return the indices of the letters of a word at which a nucleus begins."""
        units = self.read_alone(word)
        return [segment.start for unit in units for segment in unit.segments if segment.syllabic]

    def find_loan(self, word: str) -> tuple[int, Loan] | None:
        """Return where a word's loan begins, and the loan, unless the user has listed the word."""
        return None if any(self.exceptions.find_spans(word)) else self.loans.find(word)

    def respell(self, word: str) -> Respelling:
        """Return a word with the accents that the user's list gives it, if it gives any."""
        if not (self.exceptions.respellings and self.stress):
            return Respelling(word, {})
        start, host = find_host(word, self.words.apostrophes)
        unaccented = self.accents.strip_inner(host)
        entry = self.exceptions.respellings.get(unaccented)
        # A word that is written with another accent is another word.
        if entry is None or len(entry.word) != len(host) or host not in (entry.word, unaccented):
            return Respelling(word, {})
        phones = {start + index: phone for index, phone in entry.phones.items()}
        return Respelling(word[:start] + entry.word + word[start + len(host) :], phones)

    def find_stress(self, word: str) -> Stress:
        """Return the stress on the nuclei that a word has as it is written."""
        assert self.stress
        nuclei = self.find_nucleus_letters(word)
        if match := self.find_loan(word):
            start, loan = match
            stressed = next(syllable for syllable in loan if syllable.is_stressed)
            vowels = [index for index in nuclei if stressed.start <= index - start < stressed.end]
            return Stress(dict.fromkeys(vowels[:1], 1), BY_LOANS)
        respelled = self.respell(word).word
        return self.stress.find_stress(respelled, nuclei, respelled != word)


def _settle_junctures(listed: list[ListedSpan]) -> dict[int, bool]:
    """Return for each letter inside a listed word whether a boundary comes before it."""
    return {
        index: index - span.start in span.boundaries
        for span in listed
        for index in range(span.start + 1, span.end)
    }
