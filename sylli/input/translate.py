"""The paper's Translate: it maps a symbol, with its marks, to the segments that it stands for."""

from __future__ import annotations

import re
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import regex

from sylli.input import patterns
from sylli.input.contexts import any_of
from sylli.phonology import OFFGLIDE, TIE, Segment, with_offsets
from sylli.util.memo import Memo
from sylli.util.unicode import is_mark, nfd
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.scale import phone_sonorities
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.symbols import SUFFIXES, Phone, SymbolEntry

_PREFIX_ROLES = ("prefixes", "prenasals")
#: These change nothing but a segment's marks, so they may be added once it has been built.
_DETACHABLE_ROLES = ("tones", "marks", "long", "prefixes")
_AFFRICATES = (("stop", "fricative"), ("stop", "sibilant"))
_PRENASALISED = (("nasal", "stop"), ("nasal", "affricate"))
#: Only the first phones of a chain of ties name it, so that a long chain takes linear time.
_MAX_TIES_IN_NAME = 2


class Translation(NamedTuple):
    """What a symbol stands for: segments, or a sign such as a pause or a stress mark."""

    #: `segments`, the vocabulary key that lists the sign, `space`, `word`, or a kind of error.
    role: str
    #: Their offsets are counted from the start of the symbol.
    segments: tuple[Segment, ...] = ()
    #: For a stress mark, its level.
    stress: int = 0
    #: The phones that make one segment with this one when they follow it.
    joins: tuple[str, ...] = ()
    #: For a tone or a mark that stands alone, the names of its marks.
    marks: tuple[str, ...] = ()
    #: No boundary may separate it from the segment before it.
    is_bound: bool = False
    #: For a symbol that depends on its neighbours: patterns to try, each with its translation.
    choices: tuple[tuple[regex.Pattern[str], Translation], ...] = ()

    def choose(self, text: str, start: int) -> Translation:
        """Return the first choice that fits the symbol at `start`."""
        for pattern, choice in self.choices:
            if pattern.match(text, start):
                return choice
        return UNKNOWN


PAUSE = Translation("pauses")
SPACE = Translation("space")
UNKNOWN = Translation("unknown")
#: A mark that has no segment to belong to.
STRAY = Translation("stray")


class Component(NamedTuple):
    """One of the vocabulary's symbols inside a marked symbol, such as the ʰ of tʰ."""

    symbol: str
    entry: SymbolEntry


class Translator:
    """Translates symbols under one vocabulary and one sonority scale."""

    def __init__(self, vocabulary: Vocabulary, scale: Hierarchy) -> None:
        self.vocabulary = vocabulary
        #: The sonority of each class and of each phone.
        self.sonority = {**scale.classes, **phone_sonorities(vocabulary, scale)}
        self.sonority.setdefault("vowel", max(self.sonority.values()))
        self._ignore_case = vocabulary.ignore_case
        self._entries = {
            self._fold(symbol): entries for symbol, entries in vocabulary.symbols.items()
        }
        self._enclosures = patterns.find_enclosures(vocabulary)
        #: The translation of each symbol, worked out when it is first met.
        self.translations = Memo(self._translate)

    def _fold(self, symbol: str) -> str:
        return symbol.lower() if self._ignore_case else symbol

    @cached_property
    def _component_pattern(self) -> re.Pattern[str]:
        return patterns.compile_component_pattern(self._entries)

    def _translate(self, written: str) -> Translation:
        if written.isspace():
            return PAUSE if written == "\n" else SPACE
        symbols = self._split_components(written)
        if not all(symbol in self._entries for symbol in symbols):
            return UNKNOWN
        components = [Component(symbol, self._entries[symbol][-1]) for symbol in symbols]
        first_entry = self._entries[symbols[0]][0]
        if first_entry.after or first_entry.before:
            return self._list_choices(written, components)
        return self.combine(written, components)

    def _split_components(self, written: str) -> list[str]:
        symbol = self._fold(nfd(written))
        if symbol not in self._entries and len(written) > 1:
            symbol = self._enclosures.get((written[0], written[-1]), symbol)
        return [symbol] if symbol in self._entries else self._component_pattern.findall(symbol)

    def _list_choices(self, written: str, components: list[Component]) -> Translation:
        """Translate a symbol once for each entry of its base, to be chosen by the context."""
        base = components[0].symbol
        base_pattern = any_of(map(re.escape, patterns.unicode_forms([base])))
        flags = regex.IGNORECASE if self._ignore_case else 0
        choices = []
        for entry in self._entries[base]:
            # With no context, an entry also fits a base that is one character with its accent.
            in_context = patterns.in_context(base_pattern, entry)
            pattern = regex.compile(in_context if entry.after or entry.before else "", flags)
            translation = self.combine(written, [Component(base, entry), *components[1:]])
            choices.append((pattern, translation))
        return Translation("context", choices=tuple(choices))

    def combine(self, written: str, components: list[Component]) -> Translation:
        """Translate a base symbol together with the marks before and after it."""
        bases = [index for index, component in enumerate(components) if component.entry.phones]
        if not bases:
            return _translate_sign([component.entry for component in components])
        prefixes, (base, *suffixes) = components[: bases[0]], components[bases[0] :]
        if not all(map(self._can_be_prefix, prefixes)):
            return STRAY
        *leading, last = map(self._build_named_segment, base.entry.phones)
        # Where a symbol has its own printed form, or several phones, the marks go on the last.
        own_form = last.form if leading else base.entry.form
        marks_text = "".join([suffix.symbol for suffix in suffixes])
        last = last._replace(
            form=written if own_form is None else own_form + marks_text,
            stress=base.entry.stress,
            marks=tuple(filter(None, map(_name_prefix, prefixes))),
        )
        marked = self._apply_suffixes(last, [base, *suffixes])
        if marked is None:
            return UNKNOWN
        segments = share_characters([*leading, *marked], len(written))
        return Translation("segments", segments, joins=base.entry.joins)

    def _can_be_prefix(self, component: Component) -> bool:
        is_opening = component.symbol in self.vocabulary.opening_marks
        return is_opening or component.entry.role in _PREFIX_ROLES

    def _apply_suffixes(
        self, segment: Segment, components: list[Component]
    ) -> list[Segment] | None:
        """Apply all that follows the base. Return None if something there is not a mark."""
        marks = list(segment.marks)
        is_geminate = is_tied = False
        for previous, (symbol, entry) in pairwise(components):
            if entry.phones and previous.entry.role == "ties":
                tied = self.tie(segment, self.build_segment(entry.phones[0], ""))
                if tied.syllabic:
                    marks = [OFFGLIDE if mark == "nonsyllabic" else mark for mark in marks]
                marks += [TIE] if any(marks) else []
                segment, is_tied = tied, True
            elif entry.role == "nonsyllabic" and is_tied and segment.syllabic:
                # It marks the second half of a diphthong, which as a whole is still a nucleus.
                marks.append(OFFGLIDE)
            elif entry.role == "length" and not (segment.syllabic or is_geminate):
                segment = segment._replace(form=segment.form.replace(symbol, "", 1))
                is_geminate = True
            elif entry.role in SUFFIXES or entry.mark == "(":
                segment = self.apply_mark(segment, entry)
                marks.append(entry.mark)
                # A tone's accent stands on a nucleus, as in Yoruba ŋ́lá.
                if entry.role == "tones" and segment.natural_class == "nasal" and is_mark(symbol):
                    segment = self.make_syllabic(segment)
            elif entry.role != "ties":
                return None
        if components[-1].entry.role == "ties":
            return None
        segment = segment._replace(marks=tuple(filter(None, marks)))
        if not is_geminate:
            return [segment]
        first_half = self.vocabulary.geminates.get(segment.phone)
        return [self._build_named_segment(first_half) if first_half else segment, segment]

    def build_segment(self, phone: str, form: str) -> Segment:
        """Make the segment for one of the vocabulary's phones."""
        definition = self.vocabulary.phones[phone]
        return Segment(
            form=form,
            sonority=self.sonority[phone],
            natural_class=definition.natural_class,
            phone=phone,
            label=self.vocabulary.label(definition),
            syllabic=definition.natural_class == "vowel",
        )

    def _build_named_segment(self, phone: str) -> Segment:
        return self.build_segment(phone, self.vocabulary.symbol_of(phone))

    def apply_mark(self, segment: Segment, mark: SymbolEntry) -> Segment:
        """Apply a mark that changes a segment's stress or syllabicity. Others change nothing."""
        if mark.role == "stress_digits":
            return segment._replace(stress=mark.stress)
        if mark.role == "syllabic":
            return self.make_syllabic(segment)
        if mark.role == "nonsyllabic" and segment.syllabic:
            glide = self._change_class(segment, "glide")
            return self._update_sonority(glide._replace(syllabic=False))
        return segment

    def make_syllabic(self, segment: Segment) -> Segment:
        """Return a consonant as a nucleus, written as it was."""
        if segment.syllabic:
            return segment
        return self._update_sonority(segment._replace(syllabic=True))

    def tie(self, left: Segment, right: Segment) -> Segment:
        """Make one segment of two, such as an affricate or a diphthong. It keeps the first form."""
        phone = left.phone + TIE + right.phone
        if phone in self.vocabulary.phones:
            return self.build_segment(phone, left.form)._replace(stress=left.stress)
        classes = left.natural_class, right.natural_class
        tied = left
        if classes in _AFFRICATES:
            tied = self._change_class(left, "affricate")
        elif not left.syllabic and (right.syllabic or classes in _PRENASALISED):
            tied = right._replace(form=left.form)
        if phone.count(TIE) > _MAX_TIES_IN_NAME:
            phone = TIE.join([*phone.split(TIE)[: _MAX_TIES_IN_NAME + 1], "…"])
        return self._update_sonority(tied._replace(phone=phone))

    def find_sonority_source(self, segment: Segment) -> str:
        """Return the phone or class that gives a segment its sonority."""
        if segment.syllabic and segment.natural_class != "vowel":
            return "vowel"
        phones = self.vocabulary.phones
        names = [name for name in (segment.phone, *segment.phone.split(TIE)) if name in phones]
        same_class = [name for name in names if phones[name].natural_class == segment.natural_class]
        candidates = (*same_class, segment.natural_class, *names)
        return next((name for name in candidates if name in self.sonority), "vowel")

    def _update_sonority(self, segment: Segment) -> Segment:
        return segment._replace(sonority=self.sonority[self.find_sonority_source(segment)])

    def _change_class(self, segment: Segment, natural_class: str) -> Segment:
        label = self.vocabulary.label(Phone(natural_class))
        return segment._replace(natural_class=natural_class, label=label)


def _name_prefix(prefix: Component) -> str:
    """Name a prefix's mark. A hyphen tells the ⁿ of ⁿd from the nasal release of dⁿ."""
    return prefix.entry.mark if prefix.entry.role == "prefixes" else prefix.entry.mark + "-"


def _translate_sign(entries: list[SymbolEntry]) -> Translation:
    """Translate a symbol that holds no phone."""
    role = entries[0].role
    if all(entry.role in _DETACHABLE_ROLES and entry.mark != "(" for entry in entries):
        # A hyphen tells a downstep after its vowel from one before it.
        marks = ["-" + entry.mark if entry.role == "prefixes" else entry.mark for entry in entries]
        return Translation(
            "tones" if role == "tones" else "marks", marks=tuple(filter(None, marks))
        )
    if role in (*SUFFIXES, "ties", "prefixes") or len(entries) > 1:
        return STRAY
    return PAUSE if role == "silences" else Translation(role, stress=entries[0].stress)


def share_characters(segments: list[Segment], length: int) -> tuple[Segment, ...]:
    """Share a symbol's characters among its segments, so that each spans at least one."""
    offsets = [length * index // len(segments) for index in range(len(segments) + 1)]
    return tuple(
        with_offsets(segment, start, max(end, start + 1))
        for segment, (start, end) in zip(segments, pairwise(offsets), strict=True)
    )
