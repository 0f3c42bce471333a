"""The input transducer for phonetic alphabets: Translate each symbol, and Send at pauses."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING

from sylli.errors import UnknownSymbolError, describe_symbol
from sylli.input import patterns
from sylli.input.scanner import Scanner, Symbol
from sylli.input.tokens import Separators
from sylli.input.translate import PAUSE, Translation, Translator
from sylli.phonology import Edge, Segment, Source, Tone, Transcript, Unit, Utterance, shift_offsets
from sylli.util import limits
from sylli.util.files import line_too_long_error
from sylli.vocabulary.schema import SymbolEntry

if TYPE_CHECKING:
    from sylli.options import Options

_STRENGTH = {"forced": 0, "word": 1, "pause": 2, "start": 3}
_TOKEN_EDGES = {"word": Translation("word"), "pause": PAUSE}
_FAULTS = {
    "unknown": "is not in {}. Correct it, or add it to the vocabulary",
    "stray": "is a mark in {}, and follows no segment. Take it out",
    "dangling": "marks stress in {}, and no vowel follows it. Take it out",
}


class PhoneReader:
    def __init__(self, options: Options) -> None:
        self.options, self.vocabulary = options, options.vocabulary
        self.translator = Translator(self.vocabulary, options.scale)
        self.scanner = Scanner(self.translator)
        given = options.word_separator, options.phone_separator
        self.separators = None
        if given != (None, None):
            self.separators = Separators(*given, patterns.enclosed(self.vocabulary))
        self.edges: dict[str, Edge] = {"pauses": "pause", "boundaries": "forced"}
        if options.scope == "word":
            self.edges["word"] = "word"
            if not (options.word_separator or self.scanner.separated):
                self.edges["blank"] = "word"

    def __call__(self, source: Source) -> Transcript:
        if not isinstance(source, str):
            return self.read(self.symbols(source), source.text)
        if len(source) > limits.RECORD_LENGTH:
            raise line_too_long_error(limit=limits.RECORD_LENGTH)
        if self.separators is None:
            return self.read(self.scanner.scan(source, len(source.split(None, 1)) == 1), source)
        tokens = tuple(self.separators.tokens(source))
        # Words that are not parted into phones are read as any string is.
        holds_phones = any(token.edge == "phone" for token in tokens) and all(
            self.scanner.is_phone(token.text) for token in tokens
        )
        return self(Utterance(source, tokens, holds_phones))

    def symbols(self, utterance: Utterance) -> Iterator[Symbol]:
        known = self.scanner.phones if utterance.holds_phones else self.scanner.labels
        for text, at, edge in utterance.tokens:
            if edge != "phone":
                yield _TOKEN_EDGES[edge], at, at
            for meaning, start, end in known[text]:
                yield meaning, at + start, at + end

    def read(self, symbols: Iterable[Symbol], text: str) -> Transcript:
        sender = _Sender(self, text)
        for symbol in chain(symbols, [(PAUSE, len(text), len(text))]):
            (sender.add if symbol[0].segments else sender.sign)(*symbol)
        units = sender.units
        if self.vocabulary.allophones or self.vocabulary.nuclei:
            units = [unit._replace(segments=self.in_context(unit.segments)) for unit in units]
        return Transcript(tuple(units), tuple(sender.unknown))

    def in_context(self, given: tuple[Segment, ...]) -> tuple[Segment, ...]:
        segments = list(given)
        for rule in self.vocabulary.nuclei:
            for index, segment in enumerate(segments):
                if _is_among(segment, rule.phones) and _between(segments, index, *rule[1:]):
                    segments[index] = self.translator.marked(segment, SymbolEntry("syllabic"))
        for index, name in self._allophones(segments):
            segments[index] = segments[index]._replace(sonority=self.translator.sonority[name])
        return tuple(segments)

    def _allophones(self, segments: Sequence[Segment]) -> list[tuple[int, str]]:
        return [
            (index, rule.ranks_as)
            for rule in self.vocabulary.allophones
            for index, segment in enumerate(segments)
            if segment.phone == rule.phone and _between(segments, index, rule.after, rule.before)
        ]

    def ranks(self, segments: Sequence[Segment]) -> list[str]:
        """The phone or class that gives each of a unit's segments its sonority."""
        names = list(map(self.translator.rank, segments))
        for index, name in self._allophones(segments):
            names[index] = name
        return names


class _Sender:
    """Gathers one input's segments, and sends a unit at each edge."""

    def __init__(self, reader: PhoneReader, text: str) -> None:
        self.reader, self.text = reader, text
        self.offglides = reader.vocabulary.options.get("offglides")
        self.units: list[Unit] = []
        self.unknown: list[str] = []
        self.segments: list[Segment] = []
        #: Indices of the segments that no boundary may part from the one before.
        self.bound: list[int] = []
        self.edge: Edge = "start"
        #: Indices at which a stress mark or a tone asks for a boundary.
        self.closures: list[int] = []
        #: Stress marks and tones that wait for their segment.
        self.accents: list[Symbol] = []
        self.tones: list[Symbol] = []
        self.joins: tuple[str, ...] = ()
        self.in_word = self.opened = False

    def add(self, meaning: Translation, start: int, end: int) -> None:
        segments = self.segments
        for own in meaning.segments:
            segment = shift_offsets(own, start)
            if self.joins and segment.phone in self.joins:
                closure = segments.pop()
                segment = segment._replace(form=f"{closure.form} {own.form}", start=closure.start)
            if self.accents or self.tones:
                segment = self._accented(segment, len(meaning.segments) > 1)
            if (meaning.is_bound or (own.marks and self._is_offglide(segment))) and segments:
                self.bound.append(len(segments))
            segments.append(segment)
            self.joins = ()
        self.joins, self.in_word = meaning.joins, True
        if own.marks:
            self._close_after_tone(own.marks)

    def _is_offglide(self, segment: Segment) -> bool:
        if not (self.offglides and self.segments and "nonsyllabic" in segment.marks):
            return False
        last, index = self.segments[-1], len(self.segments) - 1
        follows = last.syllabic or self.bound[-1:] == [index]
        return follows and self.in_word and not self.accents

    def _close_after_tone(self, marks: tuple[str, ...]) -> None:
        if not self.segments[-1].syllabic and any(isinstance(mark, Tone) for mark in marks):
            self.closures.append(len(self.segments))

    def _accented(self, segment: Segment, is_geminate: bool) -> Segment:
        text, accents = self.reader.scanner.plain, self.accents
        if self.tones:
            shown = "".join(self.text[a:b] for _, a, b in self.tones)
            marks = (*(mark for tone, _, _ in self.tones for mark in tone.marks), *segment.marks)
            segment = segment._replace(form=shown + segment.form, marks=marks)
            self.closures.append(len(self.segments))
            self.tones = []
        if not accents:
            return segment
        is_first = not self.segments or self.segments[-1].end <= accents[-1][1]
        if self.reader.options.stress_marks == "boundary":
            # The mark opens the syllable, so all from there to the nucleus is its onset.
            if is_first:
                self.opened = not (segment.syllabic or is_geminate)
                self.closures += [len(self.segments)] * self.opened
            elif self.opened:
                self.bound.append(len(self.segments))
        if segment.syllabic:
            self.accents = []
            return segment._replace(
                stress=min(meaning.stress for meaning, _, _ in accents),
                stress_mark="".join(text(self.text[a:b]) for _, a, b in accents),
            )
        return segment

    def sign(self, meaning: Translation, start: int, end: int) -> None:
        role = meaning.role
        if role == "stress":
            self.accents.append((meaning, start, end))
        elif role == "tones":
            self._tone(meaning, start, end)
        elif role in _FAULTS:
            self._pass_over(role, start, end)
            role = "pauses" if self.reader.options.unknown == "pause" else role
        self.in_word &= role not in ("blank", "word", "pauses")
        if role == "pauses":
            for fault, waiting in (("dangling", self.accents), ("stray", self.tones)):
                for _, first, last in waiting:
                    self._pass_over(fault, first, last)
            self.accents, self.tones = [], []
        if edge := self.reader.edges.get(role):
            if self.segments:
                self._send()
            self.edge = max(self.edge, edge, key=_STRENGTH.__getitem__)

    def _tone(self, meaning: Translation, start: int, end: int) -> None:
        """A tone on its own follows its syllable, unless it opens a word."""
        stands_alone = not self.text[end : end + 1].strip()
        follows = self.in_word or (stands_alone and not self.reader.separators)
        if not (self.segments and follows) or self.accents:
            self.tones.append((meaning, start, end))
            return
        last = self.segments[-1]
        form, marks = last.form + self.text[start:end], last.marks + meaning.marks
        self.segments[-1] = last._replace(form=form, marks=marks, end=end)
        self._close_after_tone(marks)

    def _send(self) -> None:
        segments, start = self.segments, 0
        if self.closures:
            peaks = [index for index, segment in enumerate(segments) if segment.syllabic]
            # A closure counts only with a nucleus on both sides.
            for end in self.closures:
                if bisect_left(peaks, start) < bisect_left(peaks, end) < len(peaks):
                    self._emit(start, end)
                    start = end
        self._emit(start, len(segments))
        self.segments, self.bound, self.closures, self.joins = [], [], [], ()

    def _emit(self, start: int, end: int) -> None:
        bound = self.bound[bisect_right(self.bound, start) : bisect_left(self.bound, end)]
        settled = tuple([(index - start, False) for index in bound])
        self.units.append(Unit(tuple(self.segments[start:end]), self.edge, settled))
        self.edge = "forced"

    def _pass_over(self, fault: str, start: int, end: int) -> None:
        text, symbol = self.text, self.text[start:end]
        if self.reader.options.unknown != "error":
            self.unknown.append(symbol)
            return
        advice = _FAULTS[fault].format(self.reader.vocabulary.name)
        raise UnknownSymbolError(f"{describe_symbol(symbol)} {advice}.").at(text, start, symbol)


def _is_among(segment: Segment, names: frozenset[str]) -> bool:
    return segment.phone in names or segment.natural_class in names


def _between(segments: Sequence[Segment], index: int, *sides: frozenset[str]) -> bool:
    return all(
        not names or (_is_among(segments[at], names) if 0 <= at < len(segments) else "#" in names)
        for at, names in zip((index - 1, index + 1), sides, strict=True)
    )
