"""Writing segments in another alphabet, through the phone names that both share."""

from __future__ import annotations

from sylli.errors import InputError, quote_excerpt
from sylli.phonology import TIE, Segment
from sylli.util.unicode import is_mark, nfc
from sylli.vocabulary.schema import SUFFIXES, Vocabulary

_AS_DIACRITIC = {"syllabic": "\u0329", "nonsyllabic": "\u032f"}
_MARK_NAMES = {"\u030d": "syllabic"} | {mark: name for name, mark in _AS_DIACRITIC.items()}


class Converter:
    def __init__(self, target: Vocabulary) -> None:
        self.name = target.name
        self.phones: dict[str, str] = {}
        self.marks: dict[str, str] = {}
        self.prefixes = {target.symbols[s][-1].mark: s for s in target.with_role("prefixes")}
        self.prefixes |= {f"{symbol}-": symbol for symbol in target.with_role("prenasals")}
        self.compounds = {TIE.join(pair) for pair in target.compounds}
        self.stress: dict[int, tuple[str, str]] = {}
        for symbol, (*_, reading) in target.symbols.items():
            if len(reading.phones) == 1 and not reading.joins:
                self.phones.setdefault(reading.phones[0], reading.form or symbol)
            elif reading.role == "stress":
                self.stress.setdefault(reading.stress, (symbol, ""))
            elif reading.role == "stress_digits":
                self.stress.setdefault(reading.stress, ("", symbol))
            elif reading.role in (*SUFFIXES, "ties"):
                self.marks.setdefault(reading.mark or symbol, symbol)

    def __call__(self, segment: Segment) -> tuple[str, str]:
        """The stress mark that opens the syllable, and the segment's form."""
        # A target with no brackets writes an optional sound as it is.
        own = [mark for mark in segment.marks if mark not in "()" or "(" in self.prefixes]
        before = [self.prefixes[mark] for mark in own if mark in self.prefixes]
        marks = [mark for mark in own if mark not in self.prefixes]
        form = self._form(segment.phone, marks)
        if form is None:
            raise InputError(
                f"{quote_excerpt(segment.form)} has no symbol in {self.name}. Add one, or leave out --to."
            )
        if segment.stress and segment.stress not in self.stress:
            raise InputError(
                f"{self.name} has no mark for the stress on {quote_excerpt(segment.form)}. "
                "Add one, or pass --no-stress."
            )
        mark, digit = self.stress[segment.stress] if segment.stress else ("", "")
        return mark, nfc("".join([*before, form, digit]))

    def _form(self, phone: str, marks: list[str]) -> str | None:
        # One alphabet has a symbol where another has a phone and a diacritic.
        if marks and (whole := phone + _AS_DIACRITIC.get(marks[0], marks[0])) in self.phones:
            phone, marks = whole, marks[1:]
        while phone not in self.phones and len(phone) > 1 and is_mark(phone[-1]):
            phone, marks = phone[:-1], [_MARK_NAMES.get(phone[-1], phone[-1]), *marks]
        parts = [phone] if phone in self.phones else phone.split(TIE)
        is_tied = len(parts) > 1 and phone not in self.compounds
        needed = [*marks, "ties"] if is_tied else marks
        if not all(map(self.phones.get, parts)) or not all(map(self.marks.get, needed)):
            return None
        base = (self.marks["ties"] if is_tied else "").join(self.phones[part] for part in parts)
        return base + "".join(self.marks[mark] for mark in marks)
