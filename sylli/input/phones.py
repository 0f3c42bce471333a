"""The reader for phonetic alphabets, such as IPA, SAMPA and ARPAbet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from sylli.errors import SylliError, notice, quote_excerpt, warn_of_doubt
from sylli.input.base import BaseReader, check_length
from sylli.input.neighbours import NeighbourRules
from sylli.input.patterns import build_enclosure_patterns
from sylli.input.scanner import Scanner, Symbol
from sylli.input.send import Sender, find_sending_roles
from sylli.input.spacing import SpacedPhones
from sylli.input.tier_phones import TierRules
from sylli.input.tokens import Separators, TierUtterance
from sylli.input.translate import PAUSE, Translation
from sylli.input.word_nuclei import WordNuclei
from sylli.options import Options
from sylli.phonology import Segment, Source, Token, Transcript, Unit, Utterance
from sylli.wording import advise

_TOKEN_EDGES = {"word": Translation("word"), "pause": PAUSE}
#: The IPA's mark for an ejective, and the quotation mark that is often typed for it or for stress.
_EJECTIVE = "\N{MODIFIER LETTER APOSTROPHE}"
_QUOTATION_MARK = "\N{RIGHT SINGLE QUOTATION MARK}"


class PhoneReader(BaseReader):
    """Scans a transcription for symbols, translates each, and sends a unit at each pause."""

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.scanner = Scanner(self.translator)
        self._neighbour_rules = NeighbourRules(self.translator)
        self.tier_rules = TierRules(self.translator, self.scanner)
        self._word_nuclei = WordNuclei(self.translator, self.vocabulary.word_nuclei)
        self._word_edges = {"word", "pauses"}
        if not self.scanner.separated:
            self._word_edges.add("space")
        self._edges = find_sending_roles(options, self.scanner.separated)
        #: Cleared once the warning has been given.
        self._looks_for_ejectives = (
            _QUOTATION_MARK in self.vocabulary.lookalikes
            and _EJECTIVE in self.vocabulary.with_role("marks")
        )
        #: What the user says about spaces. Otherwise `spacing` finds out for each text.
        self.separators: Separators | None = None
        self.spacing: SpacedPhones | None = None
        self._tells_of_spacing = True
        if options.word_separator is None and options.phone_separator == " ":
            self.separators = SpacedPhones(self.scanner)
        elif options.word_separator is not None or options.phone_separator is not None:
            self.separators = Separators(
                options.word_separator,
                options.phone_separator,
                build_enclosure_patterns(self.vocabulary),
            )
        elif not self.scanner.separated:
            self.spacing = SpacedPhones(self.scanner)

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        if isinstance(source, TierUtterance):
            return self.send(self.tier_rules.apply(self._scan_tokens(source), source), source.text)
        if not isinstance(source, str):
            # A list of phones says exactly what each one is.
            is_list = source.holds_phones and not self.separators
            return self.send(self._scan_tokens(source), source.text, as_written=is_list)
        check_length(source)
        if self.separators:
            return self.read(self._tokenize(source, self.separators))
        spacing = self.spacing.judge(source) if self.spacing else "words"
        if spacing == "phones":
            return self._read_spaced_phones(source)
        is_one_word = self.scanner.separated and len(source.split(None, 1)) == 1
        unspaced = is_one_word or self.scanner.runs_together
        transcript = self.send(self.scanner.scan(source, unspaced), source)
        if spacing == "either" and self._tells_of_spacing:
            self._tell_of_spacing(source, transcript)
        return transcript

    def _read_spaced_phones(self, text: str) -> Transcript:
        assert self.spacing
        return self.read_phones(text, tuple(self.spacing.tokenize(text)))

    def read_phones(self, text: str, tokens: tuple[Token, ...]) -> Transcript:
        """Return the units of a string that has been cut into its phones."""
        return self.send(self._scan_tokens(Utterance(text, tokens, holds_phones=True)), text)

    def _tell_of_spacing(self, text: str, as_words: Transcript) -> None:
        """Say, once, that a text was read as words, if as phones it would come out otherwise."""
        with suppress(SylliError):
            if _list_phones(self._read_spaced_phones(text)) != _list_phones(as_words):
                self._tells_of_spacing = False
                notice(
                    f"The spaces in {quote_excerpt(text)} were taken to separate words. If they "
                    f"separate phones, {advise('pass', 'phone_separator', ' ')}."
                )

    def send(self, symbols: Iterable[Symbol], text: str, as_written: bool = False) -> Transcript:
        """Gather a text's translated symbols into units. `as_written` skips `word_nuclei`."""
        if self._looks_for_ejectives and _QUOTATION_MARK in text:
            symbols = list(symbols)
            self._warn_of_ejective(symbols, text)
        if not as_written:
            symbols = self._word_nuclei.mark(symbols, self._word_edges)
        transcript = Sender(self.options, self.scanner, self._edges, text).read(symbols)
        if not (self.vocabulary.allophones or self.vocabulary.nuclei):
            return transcript
        units = [
            Unit(self._neighbour_rules.apply(unit.segments), unit.edge, unit.settled)
            for unit in transcript.units
        ]
        return Transcript(tuple(units), transcript.unknown)

    def _warn_of_ejective(self, symbols: Iterable[Symbol], text: str) -> None:
        """Warn, once, of a quotation mark that follows a stop or an affricate, tied or not."""
        classes = ["", ""]
        for translation, start, _ in symbols:
            is_stop = classes[-1] in ("stop", "affricate")
            is_untied = classes[-2] == "stop" and classes[-1] in ("sibilant", "fricative")
            is_quote = translation.role == "stress" and text[start] == _QUOTATION_MARK
            if is_quote and (is_stop or is_untied):
                warn_of_doubt(
                    f"{_QUOTATION_MARK} after a stop is read as a stress mark. For an ejective, "
                    f"write {_EJECTIVE} (U+02BC). For stress, write ˈ (U+02C8)."
                )
                self._looks_for_ejectives = False
                return
            classes += [segment.natural_class for segment in translation.segments] or [""]

    def find_sonority_sources(self, segments: Sequence[Segment]) -> list[str]:
        return self._neighbour_rules.find_sonority_sources(segments)

    def _tokenize(self, text: str, separators: Separators) -> Utterance:
        tokens = tuple(separators.tokenize(text))
        # Words that are not separated into phones are read as any string is.
        is_separated = separators.has_lone_phones or any(token.edge == "phone" for token in tokens)
        holds_phones = is_separated and all(self.scanner.is_phone(token.text) for token in tokens)
        if separators.has_lone_phones and len(tokens) > 1 and not holds_phones:
            self._warn_of_words(text)
        return Utterance(text, tokens, holds_phones)

    def _warn_of_words(self, text: str) -> None:
        if self._tells_of_spacing:
            self._tells_of_spacing = False
            warn_of_doubt(
                f"spaces are taken to separate phones here, but {quote_excerpt(text)} has a part "
                f"that is several. If they separate words, {advise('pass', 'word_separator', ' ')}."
            )

    def _scan_tokens(self, utterance: Utterance) -> Iterator[Symbol]:
        scanner = self.scanner
        symbols_of = scanner.phone_symbols if utterance.holds_phones else scanner.label_symbols
        # A tier's label has one interval, and so one nucleus.
        is_tier = isinstance(utterance, TierUtterance)
        hiatus_tokens = () if is_tier else self.vocabulary.hiatus_tokens
        for label, offset, edge in utterance.tokens:
            if edge != "phone":
                yield _TOKEN_EDGES[edge], offset, offset
            symbols = scanner.label_symbols[label] if label in hiatus_tokens else symbols_of[label]
            for translation, start, end in symbols:
                yield translation, offset + start, offset + end


def _list_phones(transcript: Transcript) -> list[list[str]]:
    return [[segment.phone for segment in unit.segments] for unit in transcript.units]
