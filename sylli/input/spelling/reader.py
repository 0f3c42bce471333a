"""The input transducer for spelling: graphemes are the segments, and each word is a unit."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from sylli.input.spelling.clitics import CliticFinder, with_clitics
from sylli.input.spelling.exceptions import read_exceptions
from sylli.input.spelling.graphemes import Graphemes
from sylli.input.spelling.hiatus import HiatusJudge
from sylli.input.spelling.prefixes import PrefixFinder
from sylli.input.spelling.stress import LIST, Stress, StressJudge
from sylli.input.spelling.words import Words
from sylli.input.translate import Translator
from sylli.phonology import Edge, Segment, Source, Transcript, Unit, source_text
from sylli.util import limits
from sylli.util.files import line_too_long_error
from sylli.util.memo import Memo
from sylli.util.unicode import nfc

if TYPE_CHECKING:
    from sylli.options import Options


class SpellingReader:
    def __init__(self, options: Options, by_letter: bool) -> None:
        self.vocabulary, self.scope = options.vocabulary, options.scope
        self.words = Words(self.vocabulary)
        self.translator = Translator(self.vocabulary, options.scale)
        self.graphemes = Graphemes(self.translator, self.words.marks, by_letter)
        sounds, use_model = self.vocabulary.sounds, not options.no_hiatus_model
        self.stress = StressJudge(self.vocabulary, self.words.marks, use_model) if sounds else None
        self.exceptions, self._respellings = read_exceptions(
            options.exceptions,
            self.words,
            self.stress.plain if self.stress else str,
            sounds.respellings if sounds else {},
        )
        # A method on letters may read stress, and must then see only what is written.
        self._marks_stress = bool(sounds) and not by_letter
        self._stresses = Memo(self._stress_of)
        self.prefixes = None
        if self.vocabulary.prefixes and not by_letter:
            self.prefixes = PrefixFinder(self.vocabulary, self.words.known, self.words.vowels)
        self._clitics = CliticFinder(self.vocabulary, self.words, self.graphemes)
        self._diaeresis = frozenset(map(nfc, self.vocabulary.lists.get("diaeresis", ())))
        self.hiatus = None
        if self.vocabulary.hiatus and not by_letter:
            self.hiatus = HiatusJudge(self.vocabulary, self.words, use_model)

    def __call__(self, source: Source, with_stress: bool = True) -> Transcript:
        text = source_text(source)
        if len(text) > limits.RECORD_LENGTH:
            raise line_too_long_error(limit=limits.RECORD_LENGTH)
        units: list[Unit] = []
        for token, at, *_ in [(source, 0)] if isinstance(source, str) else source.tokens:
            key, offsets = self.words.key(token)
            nuclei, breaks = self.nuclei(key), set(self.breaks(key))
            for word in self.words.word.finditer(key):
                found = self.units(word[0], word.start(), nuclei, breaks) or ()
                stress = self._stresses[word[0]] if with_stress and self._marks_stress else None
                for unit in found:
                    segments = []
                    for one in unit.segments:
                        if stress and one.syllabic:
                            one = one._replace(
                                stress=stress.levels.get(one.start - word.start(), 0)
                            )
                        start, end = at + offsets[one.start], at + offsets[one.end]
                        segments.append(
                            tuple.__new__(Segment, (text[start:end], *one[1:-2], start, end))
                        )
                    units.append(
                        Unit(tuple(segments), unit.edge if units else "start", unit.settled)
                    )
        return Transcript(tuple(_phrases(units, text) if self.scope == "phrase" else units))

    def respelled(self, word: str) -> tuple[str, Mapping[int, str]]:
        """A word with the accents that the user's list gives it, and the phones that it settles."""
        if not (self._respellings and self.stress):
            return word, {}
        start, host = self.stress.host(word)
        entry, phones = self._respellings.get(self.stress.plain(host), (host, {}))
        # A word that is written with another accent is another word.
        if len(entry) != len(host) or host not in (entry, self.stress.plain(host)):
            return word, {}
        shifted = {start + index: phone for index, phone in phones.items()}
        return word[:start] + entry + word[start + len(host) :], shifted

    def peaks(self, word: str, written: str, as_written: bool = False) -> tuple[list[int], Stress]:
        """The letters of a respelled word that are nuclei, and the stress on them."""
        assert self.stress
        read = written if as_written else word
        units = self.units(read, 0, self.nuclei(read), self.breaks(read)) or ()
        nuclei = [one.start for unit in units for one in unit.segments if one.syllabic]
        return nuclei, self.stress(word, nuclei, word != written)

    def _stress_of(self, word: str) -> Stress:
        return self.peaks(self.respelled(word)[0], word, as_written=True)[1]

    def nuclei(self, key: str) -> dict[int, str]:
        """The weak vowels that are nuclei, by offset, each with the symbol that it is read as."""
        return self.hiatus.nuclei(key) if self.hiatus else {}

    def breaks(self, key: str) -> list[int]:
        """The offsets at which a prefix ends."""
        return self.prefixes(key) if self.prefixes else []

    def listed(self, word: str) -> Iterator[tuple[int, int, tuple[int, ...]]]:
        """What the exception list has of a word: all of it, or parts of an elision."""
        whole = word.rstrip(self.words.marks)
        if whole in self.exceptions:
            yield 0, len(word), self.exceptions[whole]
            return
        for part in self.words.part.finditer(word):
            if part[0] in self.exceptions:
                yield part.start(), min(part.end() + 1, len(word)), self.exceptions[part[0]]

    def units(
        self, word: str, at: int, nuclei: Mapping[int, str], breaks: Container[int]
    ) -> list[Unit] | None:
        """A word of a key, with offsets in the key. None if the vocabulary cannot read it."""
        word, clitics = (word, []) if word in self.exceptions else self._clitics(word, at)
        inner = [
            index
            for index in range(1, len(word))
            if at + index in breaks
            or (word[index] in self._diaeresis and word[index - 1] in self.words.vowels)
        ]
        if self.exceptions and any(self.listed(word)):
            inner = []
        units = [self._unit(word[a:b], at + a, nuclei) for a, b in pairwise([0, *inner, len(word)])]
        found = [one._replace(edge="forced") if n else one for n, one in enumerate(units) if one]
        if len(found) != len(units):
            return None
        return found[:-1] + with_clitics(found[-1], clitics) if clitics else found

    def _unit(self, word: str, at: int, nuclei: Mapping[int, str]) -> Unit | None:
        # A listed word is read syllable by syllable, so that no digraph spans a boundary.
        pieces, settled, done = [], dict[int, bool](), 0
        for start, end, cuts in self.listed(word) if self.exceptions else ():
            inner = [start + cut for cut in cuts]
            pieces.append((done, start, nuclei))
            pieces += [(a, b, {}) for a, b in pairwise([start, *inner, end])]
            settled |= dict.fromkeys(range(start + 1, end), False) | dict.fromkeys(inner, True)
            done = end
        segments: list[Segment] = []
        for start, end, read_as in [*pieces, (done, len(word), nuclei)]:
            if (found := self.graphemes(word[start:end], at + start, read_as)) is None:
                return None
            segments += found
        fixed = [
            (i, settled[s.start - at]) for i, s in enumerate(segments) if s.start - at in settled
        ]
        return Unit(tuple(segments), "word", tuple(fixed))

    def ranks(self, segments: Sequence[Segment]) -> list[str]:
        """The phone or class that gives each of a unit's segments its sonority."""
        return list(map(self.translator.rank, segments))

    def notes(self, source: Source) -> Iterator[tuple[int, str]]:
        """What decided each stress, and each letter that could be a glide or a nucleus."""
        text = source_text(source)
        key, offsets = self.words.key(text)
        for found in self.words.word.finditer(key):
            word, at = found[0], found.start()
            listed = {i for start, end, _ in self.listed(word) for i in range(start, end)}
            units = self.units(word, 0, self.nuclei(word), self.breaks(word)) or ()
            nuclei = {one.start for unit in units for one in unit.segments if one.syllabic}
            notes = [
                (i, "a nucleus" if i in nuclei else "no nucleus", LIST if i in listed else decider)
                for i, decider in (self.hiatus.deciders(word) if self.hiatus else ())
            ]
            if self._marks_stress and len(nuclei) > 1:
                levels, decider = self._stresses[word]
                notes += [(index, "stressed", decider) for index in levels]
            whole = text[offsets[at] : offsets[found.end()]]
            for index, role, decider in notes:
                start, end = offsets[at + index], offsets[at + index + 1]
                yield start, f"{text[start:end]} is {role} in {whole}: {decider} decided"


def _phrases(words: list[Unit], text: str) -> Iterator[Unit]:
    """Join the words that only blanks part. A blank stays with the segment before it."""
    segments: list[Segment] = []
    settled: list[tuple[int, bool]] = []
    edge: Edge = "start"
    for word in words:
        if segments:
            last, start = segments[-1], word.segments[0].start
            gap = text[last.end : start]
            if gap.isspace() and "\n" not in gap:
                segments[-1] = last._replace(form=last.form + gap, end=start)
            else:
                yield Unit(tuple(segments), edge, tuple(settled))
                segments, settled, edge = [], [], "forced" if word.edge == "forced" else "pause"
        settled += [(len(segments) + index, is_boundary) for index, is_boundary in word.settled]
        segments += word.segments
    if segments:
        yield Unit(tuple(segments), edge, tuple(settled))
