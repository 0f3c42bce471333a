"""Tells whether the spaces of a transcription separate phones or words, and cuts it into phones."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Literal

from sylli.input.contexts import any_of, character_set
from sylli.input.patterns import build_enclosure_patterns
from sylli.input.scanner import Scanner
from sylli.input.tokens import Separators, TokenEdge
from sylli.phonology import Token
from sylli.util.memo import Memo

#: What the spaces of a text separate.
Spacing = Literal["phones", "words", "either"]
#: A token is a `word` if it cannot be one phone, and a `syllable` if it can be either, as ɑɹ can.
_TokenKind = Literal["word", "syllable", "vowel", "consonant", "sign"]

#: Field lists put these between phones: a plus between morphemes, and a line between words.
_MORPHEME_SIGN, _WORD_SIGN = "+", "_"
#: No phone is written with so many letters in a row.
_LETTERS_OF_A_WORD = 4
#: Only so many runs of letters are looked at, before a line is cut into tokens.
_RUNS_LOOKED_AT = 60
#: So many lines of a file or a column show what its spaces separate.
_LINES_LOOKED_AT = 200


class SpacedPhones(Separators):
    """Cuts a string in which one space separates phones, and two spaces or a tab separate words."""

    has_lone_phones = True

    def __init__(self, scanner: Scanner) -> None:
        self._scanner = scanner
        self._vocabulary = vocabulary = scanner.translator.vocabulary
        self.token_character = r"\S"
        self._field_signs = {_MORPHEME_SIGN, _WORD_SIGN}.difference(vocabulary.symbols)
        self._kind_of = Memo(self._classify)

    @cached_property
    def _token_pattern(self) -> re.Pattern[str]:
        return re.compile(any_of([*build_enclosure_patterns(self._vocabulary), r"\S"]) + "+")

    @cached_property
    def _wordless_line(self) -> re.Pattern[str]:
        """Matches a line end, if no long run of letters soon follows it on the next line."""
        symbols = self._vocabulary.with_role("segments")
        letters = character_set(symbol for symbol in symbols if len(symbol) == 1) or r"\0"
        run = f"[{letters}]{{0,{_LETTERS_OF_A_WORD - 1}}}"
        stretch = rf"(?:{run}[^{letters}\n])"
        many = _RUNS_LOOKED_AT
        return re.compile(rf"\n(?={stretch}{{1,{many}}}{run}\n|{stretch}{{{many}}})")

    def tokenize(self, text: str) -> Iterator[Token]:
        edge: TokenEdge = "word"
        previous_end = 0
        for match in self._token_pattern.finditer(text):
            gap = text[previous_end : match.start()]
            previous_end = match.end()
            label = match[0]
            is_sign = label in self._field_signs
            ends_word = len(gap) > 1 or gap == "\t" or (is_sign and label == _WORD_SIGN)
            if "\n" in gap:
                edge = "pause"
            elif edge == "phone" and ends_word:
                edge = "word"
            if not is_sign:
                sound = self._take_sound(label)
                yield Token(sound, previous_end - len(sound), edge)
                edge = "phone"

    def _take_sound(self, label: str) -> str:
        """In a field list `u/w` is the sound w, which the source wrote as u."""
        if "/" not in label or self._vocabulary.alphabet != "IPA":
            return label
        written, _, sound = label.partition("/")
        return sound if written and sound and "/" not in sound else label

    def judge(self, text: str) -> Spacing:
        """Say what the spaces of a text separate. Lone consonants are a sign of phones."""
        if " " not in text or not self._wordless_line.match(f"\n{text}\n"):
            return "words"
        kinds = [self._kind_of[token.text] for token in self.tokenize(text)]
        if "word" in kinds or len(kinds) - kinds.count("sign") < 2:
            return "words"
        consonants, syllables = kinds.count("consonant"), kinds.count("syllable")
        if consonants > syllables:
            return "phones"
        return "words" if syllables and not consonants else "either"

    def are_all_words(self, lines: str) -> bool:
        """Return whether `judge` says `words` for each of some lines, which all have an end."""
        if " " not in lines:
            return True
        for match in self._wordless_line.finditer("\n" + lines):
            line = lines[match.start() : lines.index("\n", match.start())]
            if self.judge(line) != "words":
                return False
        return True

    def are_mostly_phones(self, lines: Iterable[str]) -> bool:
        """Return whether most of these lines are plainly separated phones, and none has a word."""
        head = list(islice(filter(str.strip, lines), _LINES_LOOKED_AT))
        if 2 * sum(" " in line for line in head) <= len(head):
            return False
        lead = 0
        for line in head:
            if self.find_word(line):
                return False
            lead += 1 if self.judge(line) == "phones" else -1
        return lead > 0

    def find_word(self, text: str) -> str | None:
        """Return the first part of a text that cannot be one phone."""
        parts = (token.text for token in self.tokenize(text))
        return next((part for part in parts if self._kind_of[part] == "word"), None)

    def _classify(self, label: str) -> _TokenKind:
        if not self._scanner.is_phone(label):
            return "word"
        translations = [translation for translation, _, _ in self._scanner.label_symbols[label]]
        segments = [segment for translation in translations for segment in translation.segments]
        if not segments:
            # A tone is no more a word than a consonant is.
            return "consonant" if any(item.role == "tones" for item in translations) else "sign"
        if not any(segment.syllabic for segment in segments):
            return "consonant"
        consonants = sum(not (item.syllabic or item.natural_class == "glide") for item in segments)
        if consonants > 1:
            return "word"
        return "vowel" if segments[0].syllabic and not consonants else "syllable"
