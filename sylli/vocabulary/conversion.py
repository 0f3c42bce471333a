"""Writes segments in another alphabet, through the phone names that both alphabets share."""

from __future__ import annotations

from typing import NamedTuple

from sylli.errors import InputError, quote_excerpt
from sylli.phonology import TIE, Segment, Tone
from sylli.util.unicode import is_mark, nfc, nfd
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.symbols import SUFFIXES, SymbolEntry
from sylli.wording import advise, mention

_DIACRITICS = {"syllabic": "\u0329", "nonsyllabic": "\u032f"}
_MARK_NAMES = {"\u030d": "syllabic"} | {diacritic: name for name, diacritic in _DIACRITICS.items()}


class Written(NamedTuple):
    """A segment as an alphabet writes it."""

    #: The stress mark that goes at the start of its syllable.
    stress_mark: str
    form: str


class _StressNotation(NamedTuple):
    """How an alphabet shows a level of stress: before the syllable, or after the vowel."""

    mark: str = ""
    digit: str = ""


class Converter:
    """Writes any segment in one target alphabet."""

    def __init__(self, target: Vocabulary) -> None:
        self._name = target.name
        self._compounds = {TIE.join(pair) for pair in target.compounds}
        self._phones: dict[str, str] = {}
        self._suffixes: dict[str, str] = {}
        self._prefixes: dict[str, str] = {}
        self._stress: dict[int, _StressNotation] = {}
        for symbol, entries in target.symbols.items():
            self._add_symbol(symbol, entries[-1])
        self._prefixes |= {f"{mark}-": mark for mark in target.opening_marks}
        if target.alphabet == "IPA":
            # A letter of the IPA beats another that is only read as it, as ɵ is for θ in ISLEX.
            letters = [phone for phone in self._phones if len(phone) == 1]
            self._phones |= {phone: phone for phone in letters if target.phone_of(phone) == phone}

    def _add_symbol(self, symbol: str, entry: SymbolEntry) -> None:
        if len(entry.phones) == 1 and not entry.joins:
            self._phones.setdefault(entry.phones[0], entry.form or symbol)
        elif entry.role == "stress":
            self._stress.setdefault(entry.stress, _StressNotation(mark=symbol))
        elif entry.role == "stress_digits":
            self._stress.setdefault(entry.stress, _StressNotation(digit=symbol))
        elif entry.role in (*SUFFIXES, "ties"):
            self._suffixes.setdefault(entry.mark or symbol, symbol)
        if entry.role == "prefixes":
            self._prefixes[entry.mark] = symbol
            self._suffixes.setdefault(f"-{entry.mark}", symbol)
        elif entry.role == "prenasals":
            self._prefixes[f"{symbol}-"] = symbol

    @property
    def unstressed_digit(self) -> str:
        """The digit that follows an unstressed vowel, if the alphabet has one."""
        return self._stress.get(0, _StressNotation()).digit

    def convert(self, segment: Segment) -> Written:
        """Write a segment with its diacritics and stress, or say what the alphabet lacks."""
        marks = list(segment.marks)
        if "(" not in self._prefixes:
            # An alphabet with no brackets writes an optional sound as it is.
            marks = [mark for mark in marks if mark not in "()"]
        prefix = "".join([self._prefixes[mark] for mark in marks if mark in self._prefixes])
        form = self._write(segment.phone, [mark for mark in marks if mark not in self._prefixes])
        if form is None:
            raise InputError(
                f"{quote_excerpt(segment.form)} has no symbol in {self._name}. Add one, or leave "
                f"out {mention('to')}."
            )
        stress = self._find_stress_notation(segment)
        return Written(stress.mark, nfc(prefix + form + stress.digit))

    def _find_stress_notation(self, segment: Segment) -> _StressNotation:
        if not segment.stress:
            return _StressNotation()
        if segment.stress not in self._stress:
            raise InputError(
                f"{self._name} has no mark for the stress on {quote_excerpt(segment.form)}. Add "
                f"one, or {advise('pass', 'no_stress', True)}."
            )
        return self._stress[segment.stress]

    def _write(self, phone: str, marks: list[str]) -> str | None:
        """Write a phone and the marks after it. Return None if a symbol is missing."""
        phone, marks = self._regroup(phone, marks)
        components = [phone] if phone in self._phones else phone.split(TIE)
        is_tied = len(components) > 1 and phone not in self._compounds
        needed_marks = [*marks, "ties"] if is_tied else marks
        if not all(map(self._phones.get, components)):
            return None
        if not all(map(self._suffixes.get, needed_marks)):
            return None
        tie = self._suffixes["ties"] if is_tied else ""
        base = tie.join(self._phones[component] for component in components)
        return base + "".join(self._suffixes[mark] for mark in marks)

    def _regroup(self, phone: str, marks: list[str]) -> tuple[str, list[str]]:
        """Allow for one alphabet having a symbol where another has a phone and a diacritic."""
        if marks:
            marked_phone = phone + _DIACRITICS.get(marks[0], marks[0])
            if marked_phone in self._phones:
                return marked_phone, marks[1:]
        while phone not in self._phones and len(phone) > 1 and is_mark(phone[-1]):
            marks = [_MARK_NAMES.get(phone[-1], phone[-1]), *marks]
            phone = phone[:-1]
        return phone, marks


def remove_tones(segment: Segment, vocabulary: Vocabulary) -> Segment:
    """Return a segment without its tones, in its marks and in its written form."""
    form = nfd(segment.form)
    for symbol in sorted(vocabulary.with_role("tones"), key=len, reverse=True):
        if vocabulary.symbols[symbol][0].mark in segment.marks:
            form = form.replace(symbol, "")
    marks = tuple(mark for mark in segment.marks if not isinstance(mark, Tone))
    return segment._replace(form=nfc(form), marks=marks)
