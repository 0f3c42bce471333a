"""The reader for phonetic alphabets, such as IPA, SAMPA and ARPAbet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from sylli.input.base import BaseReader, InputSettings, check_length
from sylli.input.neighbours import NeighbourRules
from sylli.input.patterns import build_enclosure_patterns
from sylli.input.scanner import Scanner, Symbol
from sylli.input.send import Sender, find_sending_roles
from sylli.input.tier_phones import TierRules
from sylli.input.tokens import Separators, TierUtterance
from sylli.input.translate import PAUSE, Translation
from sylli.phonology import Segment, Source, Transcript, Unit, Utterance

_TOKEN_EDGES = {"word": Translation("word"), "pause": PAUSE}


class PhoneReader(BaseReader):
    """Scans a transcription for symbols, translates each, and sends a unit at each pause."""

    def __init__(self, settings: InputSettings) -> None:
        super().__init__(settings)
        self.scanner = Scanner(self.translator)
        self._neighbour_rules = NeighbourRules(self.translator)
        self._tier_rules = TierRules(self.translator, self.scanner)
        self._edges = find_sending_roles(settings, self.scanner.separated)
        self.separators = None
        if settings.word_separator is not None or settings.phone_separator is not None:
            self.separators = Separators(
                settings.word_separator,
                settings.phone_separator,
                build_enclosure_patterns(self.vocabulary),
            )

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        if isinstance(source, TierUtterance):
            return self.send(self._tier_rules.apply(self._scan_tokens(source), source), source.text)
        if not isinstance(source, str):
            return self.send(self._scan_tokens(source), source.text)
        check_length(source)
        if self.separators:
            return self.read(self._tokenize(source, self.separators))
        unspaced = self.scanner.separated and len(source.split(None, 1)) == 1
        return self.send(self.scanner.scan(source, unspaced), source)

    def send(self, symbols: Iterable[Symbol], text: str) -> Transcript:
        """Gather the translated symbols of a text into units."""
        transcript = Sender(self.settings, self.scanner, self._edges, text).read(symbols)
        if not (self.vocabulary.allophones or self.vocabulary.nuclei):
            return transcript
        units = [
            Unit(self._neighbour_rules.apply(unit.segments), unit.edge, unit.settled)
            for unit in transcript.units
        ]
        return Transcript(tuple(units), transcript.unknown)

    def find_sonority_sources(self, segments: Sequence[Segment]) -> list[str]:
        return self._neighbour_rules.find_sonority_sources(segments)

    def _tokenize(self, text: str, separators: Separators) -> Utterance:
        tokens = tuple(separators.tokenize(text))
        # Words that are not separated into phones are read as any string is.
        is_separated = any(token.edge == "phone" for token in tokens)
        holds_phones = is_separated and all(self.scanner.is_phone(token.text) for token in tokens)
        return Utterance(text, tokens, holds_phones)

    def _scan_tokens(self, utterance: Utterance) -> Iterator[Symbol]:
        scanner = self.scanner
        symbols_of = scanner.phone_symbols if utterance.holds_phones else scanner.label_symbols
        for label, offset, edge in utterance.tokens:
            if edge != "phone":
                yield _TOKEN_EDGES[edge], offset, offset
            for translation, start, end in symbols_of[label]:
                yield translation, offset + start, offset + end
