"""A segment's sound apart from any alphabet: its phones, each with its own marks.

Phones and marks are named in IPA, which is how two alphabets know that they mean the same.
"""

from __future__ import annotations

from typing import NamedTuple

from sylli.phonology import AFTER_TONES, OFFGLIDE, TIE, Segment, Tone
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary.schema import Vocabulary

#: The marks that change what a segment is, and so have a name, with their characters in IPA.
NAMED_MARKS = {"syllabic": "\u0329", "nonsyllabic": OFFGLIDE, "length": "ː"}


class Part(NamedTuple):
    """One phone of a segment. A diphthong or an affricate has several."""

    phone: str
    marks: tuple[str, ...] = ()


class Sound(NamedTuple):
    """All that an alphabet has to write of a segment, but for its stress."""

    parts: tuple[Part, ...]
    #: Tones that were written before it, as in Swedish ²hɛ.
    leading_tones: tuple[str, ...] = ()

    def __str__(self) -> str:
        """Write it in IPA, with no ties."""
        marks = ("".join(NAMED_MARKS.get(mark, mark) for mark in part.marks) for part in self.parts)
        return nfc(
            "".join(part.phone + written for part, written in zip(self.parts, marks, strict=True))
        )

    def without(self, unwanted: set[str]) -> Sound:
        """Return the sound without some marks, which are given by name or in IPA."""
        parts = [
            Part(
                phone,
                tuple(mark for mark in marks if unwanted.isdisjoint({mark, NAMED_MARKS.get(mark)})),
            )
            for phone, marks in self.parts
        ]
        return self._replace(parts=tuple(parts))


def find_sound(segment: Segment) -> Sound:
    """Return a segment's sound. `Segment.marks` says how its marks are shared among its phones."""
    marks = list(segment.marks)
    leading_tones: list[str] = []
    if AFTER_TONES in marks:
        end = marks.index(AFTER_TONES)
        leading_tones, marks = marks[:end], marks[end + 1 :]
    phones = segment.phone.split(TIE)
    marks_by_part: list[list[str]] = [[] for _ in phones]
    index = len(phones) - 1
    for mark in reversed(marks):
        if mark == TIE:
            index = max(index - 1, 0)
        else:
            marks_by_part[index].insert(0, mark)
    if _is_nucleus_by_rule(segment):
        marks_by_part[-1].insert(0, "syllabic")
    parts = map(Part, phones, map(tuple, marks_by_part))
    return Sound(tuple(parts), tuple(leading_tones))


def _is_nucleus_by_rule(segment: Segment) -> bool:
    """Return whether a consonant is syllabic, and nothing that is written on it says so."""
    if not segment.syllabic or segment.natural_class == "vowel":
        return False
    return not any(mark == "syllabic" or isinstance(mark, Tone) for mark in segment.marks)


def remove_tones(segment: Segment, vocabulary: Vocabulary) -> Segment:
    """Return a segment without its tones, in its marks and in its written form."""
    form = nfd(segment.form)
    for symbol in sorted(vocabulary.with_role("tones"), key=len, reverse=True):
        if vocabulary.symbols[symbol][0].mark in segment.marks:
            form = form.replace(symbol, "")
    marks = tuple(mark for mark in segment.marks if not isinstance(mark, Tone))
    return segment._replace(form=nfc(form), marks=marks)


def is_long_consonant(segment: Segment) -> bool:
    """Return whether a geminate is one segment, as tː is in the general vocabularies."""
    return "length" in segment.marks and not segment.syllabic


def shorten(segment: Segment, vocabulary: Vocabulary) -> Segment:
    """Return a segment without its length mark."""
    form = segment.form.rstrip("".join(vocabulary.with_role("long", "length")))
    return segment._replace(form=form, marks=tuple(x for x in segment.marks if x != "length"))
