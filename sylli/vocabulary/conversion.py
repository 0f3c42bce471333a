"""Writes a sound in an alphabet's symbols. `input/converter.py` checks that it reads back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sylli.phonology import OFFGLIDE, TIE, Tone
from sylli.util.unicode import is_mark, nfc
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.sounds import NAMED_MARKS, Part, Sound
from sylli.vocabulary.symbols import SUFFIXES, SymbolEntry

_RING_ABOVE, _RING_BELOW = "\u030a", "\u0325"
#: A mark under one of these would be hard to see.
_WITH_DESCENDERS = "ŋɡjyɣɲɳɻɽʒɥɰɱɭʐʂʝɟɖʈɮ"
#: Each of IPA's tone accents, with the tone letters that mean the same.
_TONE_LETTERS = {
    "\u030b": "˥", "\u0301": "˦", "\u0304": "˧", "\u0300": "˨", "\u030f": "˩", "\u030c": "˩˥",
    "\u0302": "˥˩", "\u1dc4": "˦˥", "\u1dc5": "˩˨", "\u1dc6": "˧˨", "\u1dc7": "˦˧",
    "\u1dc8": "˧˦˧", "\u1dc9": "˦˧˦",
}  # fmt: skip
#: Marks that IPA writes in two ways, each with the way that other alphabets name it.
_SYNONYMS = {
    _RING_ABOVE: _RING_BELOW, "ˁ": "ˤ", "↑": "ꜛ", "↓": "ꜜ", "-↑": "-ꜛ", "-↓": "-ꜜ",
    "\u030d": "syllabic", "\u0329": "syllabic", OFFGLIDE: "nonsyllabic",
    **{letters: accent for accent, letters in _TONE_LETTERS.items() if len(letters) == 1},
    **dict(zip("123456", "¹²³⁴⁵⁶", strict=True)),
}  # fmt: skip


class Written(NamedTuple):
    """A segment as an alphabet writes it."""

    #: The stress mark that goes at the start of its syllable.
    stress_mark: str
    form: str


class StressNotation(NamedTuple):
    """How an alphabet shows a level of stress: before the syllable, or after the vowel."""

    mark: str = ""
    digit: str = ""


class Speller:
    """Writes any sound in one alphabet, if that has the symbols."""

    def __init__(self, target: Vocabulary) -> None:
        self._is_ipa = target.alphabet == "IPA"
        self._compounds = {TIE.join(pair) for pair in target.compounds}
        self._vocalised = target.vocalised
        self._phones: dict[str, str] = {}
        self._suffixes: dict[str, str] = {}
        self._prefixes: dict[str, str] = {}
        #: How each level of stress is written. Some alphabets have a digit for level 0.
        self.stress: dict[int, StressNotation] = {}
        for symbol, entries in target.symbols.items():
            self._add_symbol(symbol, entries[-1])
        for symbol in set(target.opening_marks).intersection(target.symbols):
            self._prefixes[f"{target.symbols[symbol][0].mark}-"] = symbol
        if self._is_ipa:
            # A letter of the IPA beats another that is only read as it, as ɵ is for θ in ISLEX.
            letters = [phone for phone in self._phones if len(phone) == 1]
            self._phones |= {phone: phone for phone in letters if target.phone_of(phone) == phone}

    def _add_symbol(self, symbol: str, entry: SymbolEntry) -> None:
        if len(entry.phones) == 1 and not (entry.joins or entry.after or entry.before):
            self._phones.setdefault(entry.phones[0], entry.form or symbol)
        elif entry.role == "stress":
            self.stress.setdefault(entry.stress, StressNotation(mark=symbol))
        elif entry.role == "stress_digits":
            self.stress.setdefault(entry.stress, StressNotation(digit=symbol))
        elif entry.role in (*SUFFIXES, "ties"):
            self._suffixes.setdefault(entry.mark or symbol, symbol)
        if entry.role == "prefixes":
            self._prefixes.setdefault(entry.mark, symbol)
            if entry.mark != "(":
                self._suffixes.setdefault(f"-{entry.mark}", symbol)
        elif entry.role == "prenasals":
            self._prefixes[f"{symbol}-"] = symbol

    def spell(self, sound: Sound, is_tied: bool = True) -> str | None:
        """Write a sound, or return None if a symbol is missing. Its parts may be left untied."""
        tones = self._spell_marks(sound.leading_tones)
        written = self._spell_whole(sound.parts)
        if written is None and len(sound.parts) > 1:
            written = self._spell_parts(sound.parts, is_tied)
        return None if tones is None or written is None else nfc(tones + written)

    def _spell_whole(self, parts: Sequence[Part]) -> str | None:
        """Write the parts as one symbol, with the marks of them all."""
        marks = [mark for part in parts for mark in part.marks]
        if len(parts) > 1:
            # That symbol has no place for a mark of its first half, nor a need for the off-glide's.
            if any(self._find_prefix(mark) is None for part in parts[:-1] for mark in part.marks):
                return None
            marks = [mark for mark in marks if mark != OFFGLIDE]
        return self._spell_part(Part(TIE.join(part.phone for part in parts), tuple(marks)))

    def _spell_parts(self, parts: Sequence[Part], is_tied: bool) -> str | None:
        *leading, last = parts
        if TIE.join(part.phone for part in parts) in self._compounds:
            # The alphabet joins these by itself. IPA marks the off-glide if it stands for an r.
            is_marked = self._is_ipa and (OFFGLIDE in last.marks or last.phone in self._vocalised)
            others = tuple(mark for mark in last.marks if mark != OFFGLIDE)
            last = Part(last.phone, (OFFGLIDE, *others) if is_marked else others)
            is_tied = False
        elif any(OFFGLIDE in part.marks for part in parts):
            is_tied = False
        tie = self._suffixes.get("ties") if is_tied else ""
        written = [self._spell_part(part) for part in (*leading, last)]
        return None if tie is None or None in written else tie.join(filter(None, written))

    def _spell_part(self, part: Part) -> str | None:
        prefixes = [prefix for prefix in map(self._find_prefix, part.marks) if prefix]
        suffixes = [mark for mark in part.marks if self._find_prefix(mark) is None]
        phone, suffixes = self._regroup(part.phone, suffixes)
        if self._is_ipa and phone in _WITH_DESCENDERS and _RING_ABOVE in self._suffixes:
            suffixes = [_RING_ABOVE if mark == _RING_BELOW else mark for mark in suffixes]
        marks = self._spell_marks(suffixes)
        if marks is None or phone not in self._phones:
            return None
        return "".join(prefixes) + self._phones[phone] + marks

    def _find_prefix(self, mark: str) -> str | None:
        return self._prefixes.get(mark) or self._prefixes.get(_SYNONYMS.get(mark, ""))

    def _spell_marks(self, marks: Sequence[str]) -> str | None:
        written = [self._spell_mark(mark) for mark in marks]
        return None if None in written else "".join(filter(None, written))

    def _spell_mark(self, mark: str) -> str | None:
        symbol = self._suffixes.get(mark) or self._suffixes.get(_SYNONYMS.get(mark, ""))
        if symbol is None and len(_TONE_LETTERS.get(mark, "")) > 1:
            return self._spell_marks(_TONE_LETTERS[mark])
        return symbol

    def _regroup(self, phone: str, marks: list[str]) -> tuple[str, list[str]]:
        """Allow for one alphabet having a symbol where another has a phone and a diacritic."""
        while phone not in self._phones and len(phone) > 1 and _is_diacritic(phone[-1]):
            marks = [phone[-1], *marks]
            phone = phone[:-1]
        for index, mark in enumerate(marks):
            character = NAMED_MARKS.get(_SYNONYMS.get(mark, mark), mark)
            for marked in (phone + character, phone + character.replace("\u0329", "\u030d")):
                if marked in self._phones:
                    return marked, marks[:index] + marks[index + 1 :]
        return phone, marks


def _is_diacritic(character: str) -> bool:
    return bool(is_mark(character)) or character in "ʰʲʷ"


def choose_tone_letters(sound: Sound, is_nucleus: bool) -> Sound:
    """Return a sound from X-SAMPA, whose tones may be accents or letters, as IPA would have it.

    An accent can only be the one tone of a nucleus, and must stand on the letter itself.
    """

    def write_as_letters(marks: Sequence[str]) -> tuple[str, ...]:
        return tuple(
            letter
            for mark in marks
            for letter in (map(Tone, _TONE_LETTERS[mark]) if mark in _TONE_LETTERS else [mark])
        )

    parts = []
    for phone, marks in sound.parts:
        tones = [mark for mark in marks if isinstance(mark, Tone)]
        before = marks[: marks.index(tones[0])] if tones else ()
        is_on_letter = all(is_mark(NAMED_MARKS.get(mark, mark)) for mark in before)
        is_accent = is_nucleus and len(tones) == 1 and is_on_letter and tones[0] < "\u1dc4"
        parts.append(Part(phone, marks if is_accent else write_as_letters(marks)))
    return Sound(tuple(parts), write_as_letters(sound.leading_tones))
