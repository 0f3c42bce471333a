"""Finds the words of running text, in any script."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple

from sylli.input.contexts import any_of, character_set
from sylli.util.memo import Memo
from sylli.util.unicode import clusters, is_letter, is_mark, nfc, nfd
from sylli.vocabulary.schema import Vocabulary

#: Tags, entities, and web and mail addresses, all of which pass through undivided.
MARKUP = (
    r"(?<!<)</?[A-Za-z!?][^<>\n]*>(?!>)|&\w{2,9};|\b(?:https?://|www\.)[^\s<>]+"
    r"|(?<![\w.-])[\w.-]+@[\w-]+\.[\w.]+"
)
#: A text with none of these has no markup, and need not be searched for it.
_SIGNS_OF_MARKUP = ("<", "&", "://", "www.", "@")
_ENTITY = re.compile(r"(&(?:\w{2,9}|#x?[0-9a-fA-F]{2,5});)")
#: Stands for a letter of another script while a text is being normalised.
_FOREIGN = "?"
_LONGEST_CLUSTER = 8
_LONGEST_QUOTATION = 200


class Normalised(NamedTuple):
    """A text as lower-case letters and elision marks, with a space for all else."""

    text: str
    #: The offset in the original text of each character, and of the end.
    offsets: Sequence[int]


class WordFinder:
    """Normalises a text, so that its words can be found with one simple pattern."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.letters = set(nfc(" ".join(vocabulary.with_role("segments")))) - {" "}
        self.vowels = _find_vowel_letters(vocabulary)
        self._elision = vocabulary.elision
        #: The marks that may stand inside a word, such as the apostrophe of `l'acqua`.
        self.apostrophes = "" if self._elision == "none" else _find_apostrophes(vocabulary)
        self._typed_accents = vocabulary.hiatus.accents if vocabulary.hiatus else {}
        self._lookalikes = vocabulary.lookalikes
        self._simple_folds = Memo(self._fold_code_point)

        digits = any_of(map(re.escape, vocabulary.numerals))
        endings = vocabulary.numeral_endings
        roman_numeral = rf"\b{digits}*{any_of(map(re.escape, endings))}\b"
        self._verbatim = re.compile(f"{MARKUP}|{roman_numeral}")
        shortest_endings = [ending for ending in endings if ending[:-1] not in endings]
        self._signs_of_verbatim = (*_SIGNS_OF_MARKUP, *shortest_endings)

        # No markup and no numeral can be written with these letters alone.
        unchanged = {letter for letter in ascii_lowercase if self._fold(letter) == letter}
        unchanged -= {ending[0] for ending in endings}
        self._is_normalised = re.compile(f"[{character_set(unchanged)}\n]*").fullmatch

        letters = character_set(self.letters)
        #: Matches a word in a normalised text.
        self.word = re.compile(f"[{letters}][{letters}{character_set(self.apostrophes)}]*")
        #: Matches a run of letters, which is a word or one side of an apostrophe.
        self.letter_run = re.compile(f"[{letters}]+")
        self._any_script_word = re.compile(f"[{letters}{_FOREIGN}]+")
        if self.apostrophes:
            self._compile_apostrophe_patterns()

    def _compile_apostrophe_patterns(self) -> None:
        letter = f"[{character_set(self.letters)}]"
        marks = character_set(self.apostrophes)
        inside = f"(?:[^{marks}\n]|[{marks}](?={letter})){{0,{_LONGEST_QUOTATION}}}"
        self._quotation = re.compile(
            f"[{marks}](?<!{letter}.){letter}{inside}[{marks}](?!{letter})"
        )
        self._typed_accent = re.compile(f"([{character_set(self._typed_accents)} ])([{marks}])")
        # Where only a consonant can be elided, an apostrophe after a vowel separates two words.
        vowels = character_set(self.vowels) if self._elision == "consonant" else ""
        self._outside_word = re.compile(
            f"[{marks}](?:(?<!{letter}.)|(?<=[{vowels} ].)(?={letter}))"
        )

    def normalise(self, text: str) -> Normalised:
        """Return the normalised text, with the way back to the original's offsets."""
        simple = self.normalise_simply(text)
        if simple is not None:
            return Normalised(simple, range(len(text) + 1))
        characters = _split_characters(text)
        # An entity is a letter or nothing, and never the start of a tag.
        bases = [" " if char in "<>&" and width > 1 else char[0] for char, width in characters]
        visible = self._verbatim.sub(_blank_out, "".join(bases))
        folded = []
        offsets: list[int] = []
        offset = 0
        for (character, width), base in zip(characters, visible, strict=True):
            letters = " " if base == " " else self._fold(character)
            folded.append(letters)
            offsets += _locate_letters(character, letters, offset, width)
            offset += width
        return Normalised(self._finish("".join(folded)), [*offsets, offset])

    def normalise_simply(self, text: str) -> str | None:
        """Return the normalised text if it has one character for each of the original's."""
        if self._is_normalised(text):
            return text
        for sign in self._signs_of_verbatim:
            if sign in text:
                if _ENTITY.search(text):
                    return None
                text = self._verbatim.sub(_blank_out, text)
                break
        folded = text.translate(self._simple_folds)
        if len(folded) != len(text) or not unicodedata.is_normalized("NFC", text):
            return None
        return self._finish(folded)

    def _fold_code_point(self, code_point: int) -> str | None:
        """Fold a character, if it gives one letter whatever its neighbours are."""
        character = chr(code_point)
        if is_mark(character):
            return character if character in self.letters else None
        letters = self._fold(character)
        return letters if len(letters) == 1 else None

    def _fold(self, cluster: str) -> str:
        """Return the letters that a character is read as, less the accents that are undeclared."""
        base = self._lookalikes.get(cluster[0], cluster[0])
        cluster = base + cluster[1:_LONGEST_CLUSTER]
        decomposed = nfd(cluster.lower())
        for length in range(len(decomposed), 0, -1):
            letters = nfc(decomposed[:length])
            if self.letters.issuperset(letters):
                return letters + "".join(
                    mark for mark in decomposed[length:] if mark in self.letters
                )
        if cluster[0] in f"{self.apostrophes}\n":
            return cluster[0]
        if not is_letter(cluster[0]):
            return " "
        ligature = unicodedata.normalize("NFKC", cluster[0].lower())
        return ligature if len(ligature) > 1 and self.letters.issuperset(ligature) else _FOREIGN

    def _finish(self, folded: str) -> str:
        if _FOREIGN in folded:
            folded = self._any_script_word.sub(_blank_out_foreign, folded)
        for apostrophe in self.apostrophes:
            if apostrophe in folded:
                return self._resolve_apostrophes(folded)
        return folded

    def _resolve_apostrophes(self, text: str) -> str:
        """Keep an apostrophe of elision, read `e'` as `è`, and take out quotation marks."""
        text = self._quotation.sub(lambda quotation: f" {quotation[0][1:-1]} ", text)
        text = self._typed_accent.sub(self._add_accent, text)
        return self._outside_word.sub(" ", text)

    def _add_accent(self, match: re.Match[str]) -> str:
        vowel, apostrophe = match.groups()
        return self._typed_accents.get(vowel, vowel) + apostrophe


def find_host(word: str, apostrophes: str) -> tuple[int, str]:
    """Return the start and the letters of a word without its elisions: `acqua` in `l'acqua`."""
    word = word.rstrip(apostrophes)
    start = max(map(word.rfind, apostrophes), default=-1) + 1
    return start, word[start:]


def _find_vowel_letters(vocabulary: Vocabulary) -> set[str]:
    return {
        nfc(symbol)
        for symbol, entries in vocabulary.symbols.items()
        for entry in entries
        for phone in entry.phones
        if vocabulary.phones[phone].natural_class == "vowel" and len(nfc(symbol)) == 1
    }


def _find_apostrophes(vocabulary: Vocabulary) -> str:
    marks = vocabulary.with_role("marks")
    return "".join(mark for mark in marks if len(mark) == 1 and not is_mark(mark))


def _split_characters(text: str) -> list[tuple[str, int]]:
    """Return each character as a reader sees it, with how much of the text it takes up."""
    from html import unescape

    characters = []
    for index, part in enumerate(_ENTITY.split(text)):
        is_entity = index % 2 == 1
        if is_entity:
            character = unescape(part)
            characters.append((character if len(character) == 1 else " ", len(part)))
        else:
            characters += [(cluster, len(cluster)) for cluster in clusters(part)]
    return characters


def _locate_letters(character: str, letters: str, offset: int, width: int) -> list[int]:
    """Give each letter an offset. A declared accent has its own, and a ligature's share one."""
    if width != len(character):
        return [offset] * len(letters)
    later = [max(character.find(letter, 1), 0) for letter in letters[1:]]
    return [offset + index for index in sorted([0, *later])]


def _blank_out(match: re.Match[str]) -> str:
    return " " * len(match[0])


def _blank_out_foreign(word: re.Match[str]) -> str:
    return _blank_out(word) if _FOREIGN in word[0] else word[0]
