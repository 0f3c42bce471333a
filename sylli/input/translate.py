"""Translate: what a symbol with its marks stands for."""

from __future__ import annotations

import re
from functools import cached_property
from typing import NamedTuple

import regex

from sylli.input import patterns
from sylli.phonology import TIE, Segment
from sylli.util.memo import Memo
from sylli.util.unicode import nfd
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.scale import phone_sonorities
from sylli.vocabulary.schema import SUFFIXES, Phone, SymbolEntry, Vocabulary

_BEFORE = ("prefixes", "prenasals")


class Translation(NamedTuple):
    role: str
    #: With their places counted from the symbol's start.
    segments: tuple[Segment, ...] = ()
    stress: int = 0
    joins: tuple[str, ...] = ()
    #: For a tone that stands alone.
    marks: tuple[str, ...] = ()
    #: No boundary may part it from the segment before it.
    is_bound: bool = False
    #: For the role `context`: patterns to try at the symbol's place, each with its meaning.
    choices: tuple[tuple[regex.Pattern[str], Translation], ...] = ()

    def at(self, text: str, start: int) -> Translation:
        """Choose among the readings of a symbol that depends on its neighbours."""
        for pattern, choice in self.choices:
            if pattern.match(text, start):
                return choice
        return UNKNOWN


UNKNOWN, STRAY, PAUSE = Translation("unknown"), Translation("stray"), Translation("pauses")


class Translator:
    """Maps symbols to meanings, under one vocabulary and one hierarchy."""

    def __init__(self, vocabulary: Vocabulary, scale: Hierarchy) -> None:
        self.vocabulary = vocabulary
        #: The sonority of each class and of each phone.
        self.sonority = {**scale.classes, **phone_sonorities(vocabulary, scale)}
        self.sonority.setdefault("vowel", max(self.sonority.values()))
        self._fold = str.lower if vocabulary.options.get("ignore_case") else str
        self._symbols = {self._fold(key): value for key, value in vocabulary.symbols.items()}
        self._enclosures = patterns.enclosures(vocabulary)
        self.meanings = Memo(self._translate)

    @cached_property
    def _parts(self) -> re.Pattern[str]:
        return patterns.part_pattern(self._symbols)

    def _translate(self, token: str) -> Translation:
        if token.isspace():
            return PAUSE if token == "\n" else Translation("blank")
        key = self._fold(nfd(token))
        if key not in self._symbols and len(token) > 1:
            key = self._enclosures.get((token[0], token[-1]), key)
        parts = [key] if key in self._symbols else self._parts.findall(key)
        if not all(part in self._symbols for part in parts):
            return UNKNOWN
        readings = [self._symbols[part][-1] for part in parts]
        first = self._symbols[parts[0]]
        if not (first[0].after or first[0].before):
            return self.combine(token, parts, readings)
        symbol = patterns.any_of(map(re.escape, patterns.unicode_forms(parts[:1])))
        flags = 0 if self._fold is str else regex.IGNORECASE
        choices = tuple(
            (
                regex.compile(patterns.in_context(symbol, reading), flags),
                self.combine(token, parts, [reading, *readings[1:]]),
            )
            for reading in first
        )
        return Translation("context", choices=choices)

    def segment(self, phone: str, form: str) -> Segment:
        entry = self.vocabulary.phones[phone]
        kind, label = entry.natural_class, self.vocabulary.label(entry)
        return Segment(form, self.sonority[phone], kind, phone, label, kind == "vowel")

    def rank(self, segment: Segment) -> str:
        """The phone or class that gives a segment its sonority."""
        if segment.syllabic and segment.natural_class != "vowel":
            return "vowel"
        phones = self.vocabulary.phones
        own = [name for name in (segment.phone, *segment.phone.split(TIE)) if name in phones]
        alike = [name for name in own if phones[name].natural_class == segment.natural_class]
        ranked = [name for name in (*alike, segment.natural_class, *own) if name in self.sonority]
        return ranked[0] if ranked else "vowel"

    def _ranked(self, segment: Segment) -> Segment:
        return segment._replace(sonority=self.sonority[self.rank(segment)])

    def combine(self, token: str, parts: list[str], readings: list[SymbolEntry]) -> Translation:
        heads = [index for index, reading in enumerate(readings) if reading.phones]
        if not heads:
            return _sign(readings)
        head = readings[heads[0]]
        if any(reading.role not in _BEFORE for reading in readings[: heads[0]]):
            return STRAY
        *before, last = (self.segment(p, self.vocabulary.symbol_of(p)) for p in head.phones)
        rest = "".join(parts[heads[0] + 1 :])
        form = last.form + rest if before else token if head.form is None else head.form + rest
        last = last._replace(form=form, stress=head.stress)
        # A prenasal is marked as standing before its segment, to tell it from a nasal release.
        marks = [r.mark + "-" if r.role == "prenasals" else r.mark for r in readings[: heads[0]]]
        doubled = False
        for index in range(heads[0] + 1, len(parts)):
            reading = readings[index]
            if reading.phones and readings[index - 1].role == "ties":
                last = self.tied(last, self.segment(reading.phones[0], ""))
            elif reading.role == "length" and not last.syllabic and not doubled:
                last, doubled = last._replace(form=last.form.replace(parts[index], "", 1)), True
            elif reading.role in SUFFIXES or reading.mark == "(":
                last = self.marked(last, reading)
                marks.append(reading.mark)
            elif reading.role != "ties" or index == len(parts) - 1:
                return UNKNOWN
        last = last._replace(marks=tuple(filter(None, marks)))
        if doubled:
            half = self.vocabulary.geminates.get(last.phone)
            before.append(self.segment(half, self.vocabulary.symbol_of(half)) if half else last)
        return Translation("segments", spread([*before, last], len(token)), joins=head.joins)

    def _as(self, segment: Segment, kind: str) -> Segment:
        return segment._replace(natural_class=kind, label=self.vocabulary.label(Phone(kind)))

    def marked(self, segment: Segment, mark: SymbolEntry) -> Segment:
        if mark.role == "stress_digits":
            return segment._replace(stress=mark.stress)
        if mark.role == "syllabic" and not segment.syllabic:
            return self._ranked(segment._replace(syllabic=True))
        if mark.role == "nonsyllabic" and segment.syllabic:
            return self._ranked(self._as(segment, "glide")._replace(syllabic=False))
        return segment

    def tied(self, left: Segment, right: Segment) -> Segment:
        """Two phones as one segment, with the form of the first."""
        phone, kinds = left.phone + TIE + right.phone, (left.natural_class, right.natural_class)
        if phone in self.vocabulary.phones:
            return self.segment(phone, left.form)._replace(stress=left.stress)
        if kinds in (("stop", "fricative"), ("stop", "sibilant")):
            left = self._as(left, "affricate")
        elif not left.syllabic and (right.syllabic or kinds in _PRENASALISED):
            left = right._replace(form=left.form)
        # Only the first three name the phone, so that a chain of ties takes linear time.
        return self._ranked(left if phone.count(TIE) > 2 else left._replace(phone=phone))


_PRENASALISED = (("nasal", "stop"), ("nasal", "affricate"))


def _sign(readings: list[SymbolEntry]) -> Translation:
    """The meaning of a symbol that holds no phone."""
    role = readings[0].role
    if all(reading.role == "tones" for reading in readings):
        return Translation("tones", marks=tuple(reading.mark for reading in readings))
    if role in (*SUFFIXES, "ties", "prefixes") or len(readings) > 1:
        return STRAY
    return PAUSE if role == "silences" else Translation(role, stress=readings[0].stress)


def spread(segments: list[Segment], size: int) -> tuple[Segment, ...]:
    """Share a symbol's characters among its segments, so that each has at least one."""
    starts = [size * index // len(segments) for index in range(len(segments) + 1)]
    return tuple(
        segment._replace(start=start, end=max(end, start + 1))
        for segment, start, end in zip(segments, starts, starts[1:], strict=False)
    )
