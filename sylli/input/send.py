"""The paper's Send: it gathers segments, and hands them on as a unit at each pause."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from sylli.errors import UnknownSymbolError, describe_symbol
from sylli.input.scanner import Scanner, Symbol
from sylli.input.translate import PAUSE, Translation
from sylli.options import Options
from sylli.phonology import AFTER_TONES, Edge, Segment, Tone, Transcript, Unit, with_offsets
from sylli.util.unicode import is_mark, nfd

#: Where several edges meet, as in a space and then a pause, the strongest counts.
_EDGE_STRENGTH = {"forced": 0, "word": 1, "pause": 2, "start": 3}
_NO_SEGMENT = "is a mark in {}, and follows no segment. Take it out"
_ERRORS = {
    "unknown": "is not in {}. Correct it, or add it to the vocabulary",
    "stray": _NO_SEGMENT,
    "marks": _NO_SEGMENT,
    "dangling": "marks stress in {}, and no vowel follows it. Take it out",
}


class _WaitingMark(NamedTuple):
    """A stress mark or a tone that has been read, and belongs to a segment still to come."""

    translation: Translation
    start: int
    end: int


def find_sending_roles(options: Options, separated: bool) -> dict[str, Edge]:
    """Return the roles of the symbols that end a unit, each with the edge that it makes."""
    edges: dict[str, Edge] = {"pauses": "pause", "boundaries": "forced"}
    if options.scope == "word":
        edges["word"] = "word"
        if not (options.word_separator or separated):
            edges["space"] = "word"
    return edges


def ends_syllable_with_tone(segment: Segment) -> bool:
    """Return whether a tone is written after a segment. An accent may have a coda after it."""
    tones = [mark for mark in segment.marks if isinstance(mark, Tone)]
    if AFTER_TONES in segment.marks:
        tones = tones[segment.marks.index(AFTER_TONES) :]
    return any(not (is_mark(tone) and tone in nfd(segment.form)) for tone in tones)


class Sender:
    """Turns the symbols of one text into units. It is used once."""

    def __init__(
        self, options: Options, scanner: Scanner, edges: dict[str, Edge], text: str
    ) -> None:
        self._options = options
        self._scanner = scanner
        self._edges = edges
        self._text = text
        self._units: list[Unit] = []
        self._unknown: list[str] = []

        # The unit that is being gathered.
        self._segments: list[Segment] = []
        self._edge: Edge = "start"
        #: The indices of segments that no boundary may separate from the one before.
        self._bound: list[int] = []
        #: The indices at which a stress mark or a tone asks for a boundary.
        self._requested: list[int] = []

        self._stress_marks: list[_WaitingMark] = []
        self._tones: list[_WaitingMark] = []
        #: The phones that make one segment with the last one, as a release does with its closure.
        self._joins: tuple[str, ...] = ()
        self._in_word = False
        self._in_stressed_onset = False
        #: The last word ended at a space, and not at an edge that the input states.
        self._follows_space = False
        #: The index at which the word begins, or else the syllable after its last tone.
        self._tone_start = 0

    def read(self, symbols: Iterable[Symbol]) -> Transcript:
        """Take all of the text's symbols, and return its units."""
        for translation, start, end in symbols:
            if translation.segments:
                self._add_segments(translation, start)
            else:
                self._add_sign(translation, start, end)
        self._add_sign(PAUSE, len(self._text), len(self._text))
        return Transcript(tuple(self._units), tuple(self._unknown))

    def _add_segments(self, translation: Translation, offset: int) -> None:
        if not self._in_word:
            self._tone_start = len(self._segments)
        for bare in translation.segments:
            segment = with_offsets(bare, offset + bare.start, offset + bare.end)
            if self._joins:
                segment = self._join_to_closure(segment)
            if self._tones:
                segment = self._take_waiting_tones(segment)
            if self._stress_marks:
                segment = self._take_waiting_stress(segment, len(translation.segments) > 1)
            if self._edge == "forced" and self._closes_last_unit(translation, bare):
                last = self._units[-1]
                self._units[-1] = last._replace(segments=(*last.segments, segment))
                continue
            if translation.is_bound or (bare.marks and self._is_offglide(segment)):
                self._bind_next_segment()
            self._segments.append(segment)
        self._joins = translation.joins
        self._in_word = True
        if bare.marks and any(isinstance(mark, Tone) for mark in bare.marks):
            self._end_syllable_after_tone()

    def _closes_last_unit(self, translation: Translation, segment: Segment) -> bool:
        """Return whether this is the first half of a geminate just after a boundary, as in a.tːo.

        One symbol cannot have a boundary inside it, so that is where a dictionary has to put it.
        """
        halves = translation.segments
        if self._segments or len(halves) != 2 or segment is not halves[0] or segment.syllabic:
            return False
        return halves[1].phone.startswith(segment.phone) and bool(self._units)

    def _join_to_closure(self, segment: Segment) -> Segment:
        joins, self._joins = self._joins, ()
        if segment.phone not in joins:
            return segment
        closure = self._segments.pop()
        return segment._replace(form=f"{closure.form} {segment.form}", start=closure.start)

    def _bind_next_segment(self) -> None:
        if self._segments:
            self._bound.append(len(self._segments))

    def _is_offglide(self, segment: Segment) -> bool:
        """Return whether this is a non-syllabic vowel that stays with the nucleus before it."""
        if "nonsyllabic" not in segment.marks or not self._segments:
            return False
        if not self._options.vocabulary.offglides:
            return False
        last_is_bound = self._bound[-1:] == [len(self._segments) - 1]
        follows_nucleus = self._segments[-1].syllabic or last_is_bound
        return follows_nucleus and self._in_word and not self._stress_marks

    def _end_syllable_after_tone(self, is_apart: bool = False) -> None:
        """A tone after a consonant, or apart from its vowel, follows its whole syllable: man˥."""
        segments = self._segments
        if is_apart or not segments[-1].syllabic:
            self._requested.append(len(segments))
        indices = range(self._tone_start, len(segments))
        nuclei = [index for index in indices if segments[index].syllabic]
        if indices and not nuclei:
            # Where consonants alone have a tone, as in ŋ³³, the most sonorous is a nucleus.
            peak = max(reversed(indices), key=lambda index: segments[index].sonority)
            segments[peak] = self._scanner.translator.make_syllabic(segments[peak])
        if ends_syllable_with_tone(segments[-1]):
            if self._share_a_tone(nuclei, is_apart):
                self._bound = sorted({*self._bound, *nuclei[1:]})
            self._tone_start = len(segments)

    def _share_a_tone(self, nuclei: list[int], is_apart: bool) -> bool:
        """Return whether all the vowels since the last tone are one syllable, as in xɑʊ˨˩˦."""
        for first, second in pairwise(nuclei):
            left, right = self._segments[first], self._segments[second]
            # Of separate phones, one may have a pitch accent that the other does not share.
            is_together = second == first + 1 and (is_apart or left.end == right.start)
            if not is_together or any(isinstance(mark, Tone) for mark in left.marks):
                return False
        return len(nuclei) > 1

    def _take_waiting_tones(self, segment: Segment) -> Segment:
        """Put the tones that were written before a syllable on its first segment."""
        written = "".join(self._text[tone.start : tone.end] for tone in self._tones)
        marks = [mark for tone in self._tones for mark in tone.translation.marks]
        self._requested.append(len(self._segments))
        self._tones = []
        return segment._replace(
            form=written + segment.form, marks=(*marks, AFTER_TONES, *segment.marks)
        )

    def _take_waiting_stress(self, segment: Segment, is_geminate: bool) -> Segment:
        """Put the waiting stress on this segment if it is a nucleus."""
        if self._options.stress_marks == "boundary":
            self._extend_stressed_onset(segment, is_geminate)
        if not segment.syllabic:
            return segment
        marks, self._stress_marks = self._stress_marks, []
        written = "".join(self._text[mark.start : mark.end] for mark in marks)
        return segment._replace(
            stress=min(mark.translation.stress for mark in marks),
            stress_mark=self._scanner.replace_lookalikes(written),
        )

    def _extend_stressed_onset(self, segment: Segment, is_geminate: bool) -> None:
        """Where the stress mark opens its syllable, all from there to the nucleus is the onset."""
        follows_mark = not self._segments or self._segments[-1].end <= self._stress_marks[-1].start
        if follows_mark:
            # A mark just before a vowel or a geminate says nothing about the boundary.
            self._in_stressed_onset = not (segment.syllabic or is_geminate)
            if self._in_stressed_onset:
                self._requested.append(len(self._segments))
        elif self._in_stressed_onset:
            self._bind_next_segment()

    def _add_sign(self, translation: Translation, start: int, end: int) -> None:
        role = translation.role
        if role == "stress":
            self._stress_marks.append(_WaitingMark(translation, start, end))
        elif role == "tones":
            self._add_tone(_WaitingMark(translation, start, end))
        elif role == "marks" and self._segments and self._in_word and not self._stress_marks:
            self._add_to_last_segment(_WaitingMark(translation, start, end))
        elif role in _ERRORS:
            self._refuse_or_skip(role, start, end)
            if self._options.unknown == "pause":
                role = "pauses"
        if role in ("space", "word", "pauses"):
            self._in_word = False
            self._follows_space = role == "space"
        if role == "pauses" and (self._stress_marks or self._tones):
            self._drop_waiting_marks()
        if role in self._edges:
            self._send(self._edges[role])

    def _add_tone(self, tone: _WaitingMark) -> None:
        """A tone that is a symbol of its own follows its syllable, unless it opens a word."""
        ends_token = not self._text[tone.end : tone.end + 1].strip()
        follows_syllable = self._in_word or (ends_token and self._follows_space)
        if not (self._segments and follows_syllable) or self._stress_marks:
            self._tones.append(tone)
            return
        is_apart = self._segments[-1].end < tone.start
        self._add_to_last_segment(tone)
        self._end_syllable_after_tone(is_apart)

    def _add_to_last_segment(self, mark: _WaitingMark) -> None:
        last = self._segments[-1]
        form = last.form + self._text[mark.start : mark.end]
        marks = last.marks + mark.translation.marks
        self._segments[-1] = last._replace(form=form, marks=marks, end=mark.end)

    def _drop_waiting_marks(self) -> None:
        for mark in self._stress_marks:
            self._refuse_or_skip("dangling", mark.start, mark.end)
        for tone in self._tones:
            self._refuse_or_skip("stray", tone.start, tone.end)
        self._stress_marks = []
        self._tones = []

    def _refuse_or_skip(self, kind: str, start: int, end: int) -> None:
        symbol = self._text[start:end]
        if self._options.unknown == "error":
            problem = _ERRORS[kind].format(self._options.vocabulary.name)
            error = UnknownSymbolError(f"{describe_symbol(symbol)} {problem}.")
            raise error.at(self._text, start, symbol)
        self._unknown.append(symbol)

    def _send(self, next_edge: Edge) -> None:
        """Finish the unit, and note the edge before the next one."""
        if not self._segments:
            self._edge = max(self._edge, next_edge, key=_EDGE_STRENGTH.__getitem__)
            return
        start = 0
        for end in self._list_granted_boundaries():
            self._add_unit(start, end)
            self._edge = "forced"
            start = end
        self._add_unit(start, len(self._segments))
        self._edge = next_edge
        self._segments = []
        self._bound = []
        self._requested = []
        self._joins = ()
        self._tone_start = 0

    def _list_granted_boundaries(self) -> list[int]:
        """Return the requested boundaries that have a nucleus on both sides."""
        if not self._requested:
            return []
        nuclei = [index for index, segment in enumerate(self._segments) if segment.syllabic]
        granted = []
        nuclei_used = 0
        for index in self._requested:
            nuclei_before = bisect_left(nuclei, index)
            if nuclei_used < nuclei_before < len(nuclei):
                granted.append(index)
                nuclei_used = nuclei_before
        return granted

    def _add_unit(self, start: int, end: int) -> None:
        settled: tuple[tuple[int, bool], ...] = ()
        if self._bound:
            inside = self._bound[bisect_right(self._bound, start) : bisect_left(self._bound, end)]
            settled = tuple([(index - start, False) for index in inside])
        self._units.append(Unit(tuple(self._segments[start:end]), self._edge, settled))
