"""A user's list of words that are divided or pronounced as listed, whatever the rules say."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from sylli.errors import InputError, error_location, notice, quote_excerpt
from sylli.input.spelling.words import WordFinder
from sylli.util.files import WordList
from sylli.util.unicode import nfc

_BOUNDARY = re.compile(r" ?[-.·|‧‐‑–] ?")
_CELL_SEPARATOR = re.compile(r'[\s,;"]+')
_WORD_AND_TRANSCRIPTION = re.compile(r'[\s"]*([^\s,;"]+)[\s,;"]+([^,;"]+)[\s,;"]*')
#: Slashes, a digit, a letter outside ASCII, or capitals with spaces between them.
_SIGN_OF_TRANSCRIPTION = re.compile(r"[/\[\d]|[^\x00-\x7f]|^[A-Z]{1,2}( [A-Z]{1,2})+$")


class ListedSpan(NamedTuple):
    """The part of a word that the list has, with its boundaries counted from `start`."""

    start: int
    end: int
    boundaries: tuple[int, ...]


class Respelling(NamedTuple):
    """A word with the accents that the list gives it."""

    word: str
    #: The phone of each letter whose accent decides it, such as ɛ for è, by the letter's index.
    phones: Mapping[int, str]


class ListedPronunciation(NamedTuple):
    """A word's transcription as the user wrote it, and where."""

    transcription: str
    source: str | None
    line: int


class ExceptionList:
    """The entries of `--exceptions`.

    An entry is a divided word, as in `ba-ù-le`, alone or beside the word as it is spelled.

    Args:
        entries: The lines of the list, if there is one.
        words: The vocabulary's word finder.
        strip_accents: Takes off the accents that ordinary spelling leaves out.
        marked_letters: The phone that each marked letter stands for.
        takes_pronunciations: Whether an entry may also be a word and its transcription, as in
            `word W ER1 D`.
    """

    def __init__(
        self,
        entries: WordList | None,
        words: WordFinder,
        strip_accents: Callable[[str], str],
        marked_letters: Mapping[str, str],
        takes_pronunciations: bool = False,
    ) -> None:
        self._takes_pronunciations = takes_pronunciations
        self._words = words
        self._strip_accents = strip_accents
        self._marked_letters = marked_letters
        #: The offsets of each word's boundaries.
        self.boundaries: dict[str, tuple[int, ...]] = {}
        #: The respelling of each word that has one, by its ordinary spelling.
        self.respellings: dict[str, Respelling] = {}
        self.pronunciations: dict[str, ListedPronunciation] = {}
        if entries:
            self._read(entries)

    def find_spans(self, word: str) -> Iterator[ListedSpan]:
        """Yield what the list has of a word: all of it, or its parts around an apostrophe."""
        if not self.boundaries:
            return
        whole = word.rstrip(self._words.apostrophes)
        if whole in self.boundaries:
            yield ListedSpan(0, len(word), self.boundaries[whole])
            return
        for run in self._words.letter_run.finditer(word):
            if run[0] in self.boundaries:
                end_with_apostrophe = min(run.end() + 1, len(word))
                yield ListedSpan(run.start(), end_with_apostrophe, self.boundaries[run[0]])

    def _read(self, entries: WordList) -> None:
        for number, line in enumerate(entries.lines, 1):
            row = _BOUNDARY.sub("-", " ".join(line.split("#")[0].split()))
            cells = [cell for cell in _CELL_SEPARATOR.split(row) if cell]
            if not cells:
                continue
            if "-" in cells[0] and "-" not in cells[-1]:
                cells.reverse()
            problem = self._find_problem(cells)
            if problem and self._add_pronunciation(line, entries.source, number):
                continue
            could_be_heading = self._is_empty() and len(cells) > 1 and "-" not in row
            if problem and entries.source and could_be_heading:
                notice(f"{entries.source}, line {number}: read as a heading.")
            elif problem:
                raise InputError(f"{quote_excerpt(line)} {problem}", entries.source, number)
            else:
                with error_location(entries.source, number):
                    self._add(cells[0], cells[-1].split("-"))
        if entries.source and self._is_empty():
            notice(f"{entries.source} lists no exception.")

    def _is_empty(self) -> bool:
        return not (self.boundaries or self.pronunciations)

    def _add_pronunciation(self, line: str, source: str | None, number: int) -> bool:
        """Add a line if it is a word and its transcription, and return whether it is."""
        match = _WORD_AND_TRANSCRIPTION.fullmatch(line.split("#")[0])
        if not (self._takes_pronunciations and match):
            return False
        word, transcription = self._normalise(match[1]), match[2].strip()
        if not (self._words.word.fullmatch(word) and _SIGN_OF_TRANSCRIPTION.search(transcription)):
            return False
        if "-" in match[1]:
            message = f"{quote_excerpt(match[1])} is read as separate words. List each alone."
            raise InputError(message, source, number)
        entry = ListedPronunciation(transcription.strip("/[]"), source, number)
        if self.pronunciations.setdefault(word, entry).transcription != entry.transcription:
            message = f"{quote_excerpt(word)} is pronounced another way above. Keep one."
            raise InputError(message, source, number)
        return True

    def _normalise(self, word: str) -> str:
        return self._words.normalise(word.replace("-", "")).text.rstrip(self._words.apostrophes)

    def _find_problem(self, cells: list[str]) -> str | None:
        word = self._normalise(cells[-1])
        if len(cells) > 2 or "" in cells[-1].split("-") or not self._words.word.fullmatch(word):
            return "is not one divided word. Write one on each line, as in ba-u-le."
        if self._normalise(cells[0]) not in (word, self._strip_accents(word)):
            return "has two columns that spell different words. Correct one."
        return None

    def _add(self, spelled: str, syllables: list[str]) -> None:
        word = self._normalise("".join(syllables))
        boundaries = tuple(
            len(self._words.normalise("".join(syllables[:count])).text)
            for count in range(1, len(syllables))
        )
        phones = {
            index: self._marked_letters[letter]
            for index, letter in enumerate(nfc("".join(syllables)).lower())
            if letter in self._marked_letters
        }
        if phones or not word.isascii():
            self.respellings.setdefault(self._strip_accents(word), Respelling(word, phones))
        self.boundaries.setdefault(self._normalise(spelled), boundaries)
        if self.boundaries.setdefault(word, boundaries) != boundaries:
            raise InputError(f"{quote_excerpt(word)} is divided another way above. Keep one.")
