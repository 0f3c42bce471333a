"""Reads running text in ordinary spelling. What is not a word is left for the writer to keep."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sylli.input.base import BaseReader, Note, check_length
from sylli.input.deciders import BY_LIST, BY_LOANS
from sylli.input.spelling.word_reader import WordReader
from sylli.options import Options
from sylli.phonology import Edge, Segment, Source, Token, Transcript, Unit, source_text, with_form
from sylli.util.memo import Memo


class SpellingReader(BaseReader):
    """Finds the words of a text, and gives their graphemes the form and offsets of the original."""

    def __init__(self, options: Options, by_letter: bool = False) -> None:
        super().__init__(options)
        self.word_reader = WordReader(options, self.translator, by_letter)
        self.words = self.word_reader.words
        #: It works out stress that is not written. A method on letters must see only what is.
        self.predicts_stress = bool(self.word_reader.stress) and not by_letter
        self._stress_of_word = Memo(self.word_reader.find_stress)

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        text = source_text(source)
        check_length(text)
        units: list[Unit] = []
        for token in list_tokens(source):
            units += self._read_token(token, with_stress and self.predicts_stress)
        if units:
            units[0] = units[0]._replace(edge="start")
        if len(units) == 1 and with_stress and self.predicts_stress:
            units = [units[0]._replace(segments=self._stress_lone_word(units[0].segments))]
        if self.options.scope == "phrase":
            return Transcript(tuple(_join_into_phrases(units, text)))
        return Transcript(tuple(units))

    def _read_token(self, token: Token, with_stress: bool) -> Iterator[Unit]:
        normalised, offsets = self.words.normalise(token.text)
        decisions = self.word_reader.decide(normalised)
        for word in self.words.word.finditer(normalised):
            levels = self._stress_of_word[word[0]].levels if with_stress else None
            for unit in self.word_reader.read(word[0], word.start(), decisions):
                segments = []
                for segment in unit.segments:
                    if levels is not None and segment.syllabic:
                        segment = segment._replace(
                            stress=levels.get(segment.start - word.start(), 0)
                        )
                    start, end = offsets[segment.start], offsets[segment.end]
                    form = token.text[start:end]
                    segments.append(
                        with_form(segment, form, token.start + start, token.start + end)
                    )
                yield Unit(tuple(segments), unit.edge, unit.settled)

    def _stress_lone_word(self, segments: tuple[Segment, ...]) -> tuple[Segment, ...]:
        word = "".join([segment.form for segment in segments]).lower()
        stressed = self.find_missing_stress(word, segments)
        return tuple(
            segment._replace(stress=1) if index == stressed else segment
            for index, segment in enumerate(segments)
        )

    def find_missing_stress(self, word: str, segments: Sequence[Segment]) -> int | None:
        """Return the index of the segment to stress in a function word that is said alone."""
        nuclei = [index for index, segment in enumerate(segments) if segment.syllabic]
        if not (nuclei and self.word_reader.stress) or any(segment.stress for segment in segments):
            return None
        return self.word_reader.stress.find_by_rule(word, nuclei)

    def explain_forced_boundary(self, segment: Segment, text: str, offset: int) -> str:
        return self.word_reader.explain_forced_boundary(segment, text, offset)

    def list_notes(self, source: Source) -> Iterator[Note]:
        text = source_text(source)
        normalised, offsets = self.words.normalise(text)
        for word in self.words.word.finditer(normalised):
            written = text[offsets[word.start()] : offsets[word.end()]]
            for index, role, decider in self._list_decisions(word[0]):
                start, end = offsets[word.start() + index], offsets[word.start() + index + 1]
                yield Note(start, f"{text[start:end]} is {role} in {written}: {decider} decided")

    def _list_decisions(self, word: str) -> Iterator[tuple[int, str, str]]:
        """Yield the index, the role and the decider of each letter that spelling leaves open."""
        nuclei = set(self.word_reader.find_nucleus_letters(word))
        if self.word_reader.hiatus:
            listed = list(self.word_reader.exceptions.find_spans(word))
            is_loan = bool(self.word_reader.find_loan(word))
            for index, decider in self.word_reader.hiatus.list_deciders(word):
                if is_loan:
                    decider = BY_LOANS
                is_listed = any(span.start <= index < span.end for span in listed)
                role = "a nucleus" if index in nuclei else "no nucleus"
                yield index, role, BY_LIST if is_listed else decider
        if self.predicts_stress and len(nuclei) > 1:
            stress = self._stress_of_word[word]
            for index in stress.levels:
                yield index, "stressed", stress.decider


def list_tokens(source: Source) -> tuple[Token, ...]:
    """Return the words of a list or a tier, or a whole string as one token."""
    return (Token(source, 0, "word"),) if isinstance(source, str) else source.tokens


def _join_into_phrases(words: list[Unit], text: str) -> Iterator[Unit]:
    """Join the words that only spaces separate. A space stays with the segment before it."""
    segments: list[Segment] = []
    settled: list[tuple[int, bool]] = []
    edge: Edge = "start"
    for word in words:
        if segments:
            last = segments[-1]
            gap = text[last.end : word.segments[0].start]
            if gap.isspace() and "\n" not in gap:
                segments[-1] = last._replace(form=last.form + gap, end=last.end + len(gap))
            else:
                yield Unit(tuple(segments), edge, tuple(settled))
                segments = []
                settled = []
                edge = "forced" if word.edge == "forced" else "pause"
        settled += [(len(segments) + index, is_boundary) for index, is_boundary in word.settled]
        segments += word.segments
    if segments:
        yield Unit(tuple(segments), edge, tuple(settled))
