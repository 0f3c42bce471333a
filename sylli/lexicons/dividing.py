"""Divides the entries of one dictionary, and keeps count of those that fail."""

from __future__ import annotations

from dataclasses import replace

from sylli.corpus.dictionary_lines import EntryChecker
from sylli.dictionaries import DictionaryFile
from sylli.dictionaries.entries import Entry
from sylli.errors import InputError, SylliError
from sylli.input.entry_sources import SYLLABLE_GAP
from sylli.lexicons.in_place import mark_boundaries
from sylli.output.text import TextWriter
from sylli.phonology import Division, Syllable
from sylli.syllabifier import Syllabifier
from sylli.tables.columns import Outcome
from sylli.unused_options import suppress_option_notices


class EntryDivider:
    """Gives the syllables of entries, or their transcriptions with the boundaries put in.

    Args:
        dictionary: The dictionary that they come from.
        syllabifier: It reads the dictionary's phones.
        afresh: Whether to take out the boundaries that an entry has.
    """

    def __init__(self, dictionary: DictionaryFile, syllabifier: Syllabifier, afresh: bool) -> None:
        self._is_spaced = dictionary.layout.is_spaced
        self._afresh = afresh
        options = syllabifier.pipeline.options
        if options.spaced is None:
            is_spaced = self._is_spaced or (options.to or options.vocabulary).separated
            with suppress_option_notices():
                syllabifier = syllabifier.replace(spaced=is_spaced)
        self.pipeline = syllabifier.pipeline
        self._checker = EntryChecker(dictionary, self.pipeline)
        #: Writes phones in the output's alphabet, with a space between each two.
        self.phone_writer = TextWriter(
            replace(self.pipeline.options, spaced=True), self.pipeline.writer.converter
        )
        #: Whether the output has other symbols than the dictionary, or other spaces.
        self.is_restyled = bool(options.to or options.no_stress)
        self.is_restyled |= options.spaced not in (None, self._is_spaced)
        self.keeps_entries = not (afresh or self.is_restyled)
        self.start_counting()

    def start_counting(self) -> None:
        """Forget what has been divided so far."""
        self.outcome = Outcome()
        #: How many entries have no phones, and how many a boundary that had to be moved.
        self.empty = self.moved = 0
        self.has_stress = False

    def divide(self, entry: Entry) -> Division | None:
        """Return an entry's syllables. Return None if it has no phones, or fails."""
        if entry.word is None:
            return None
        if not (entry.phones or entry.problem):
            self.empty += 1
            return None
        if self._checker.is_noise(entry):
            return Division(entry.phones, ())
        try:
            division = self._divide(entry)
        except SylliError as error:
            self.outcome.failures.append(self._checker.locate(error, entry))
            return None
        self.outcome.done += 1
        self.has_stress = self.has_stress or any(syllable.stress for syllable in division)
        self.outcome.unknown.update(division.unknown)
        return division

    def _divide(self, entry: Entry) -> Division:
        self._checker.check(entry)
        sources = self._checker.sources
        phones = sources.add_stresses(entry.phones, entry.stresses)
        if self._afresh:
            phones = phones.replace(SYLLABLE_GAP, " ").replace(".", "")
        elif entry.stresses:
            return self._keep_syllables(phones)
        return self.pipeline.run(sources.make(phones))

    def _keep_syllables(self, phones: str) -> Division:
        """Read an entry that lists its syllables, as Festival's do, and add no boundary to them."""
        given = [self.pipeline.run(syllable) for syllable in phones.split(SYLLABLE_GAP)]
        syllables: list[Syllable] = []
        for result in given:
            segments = tuple(segment for part in result for segment in part.segments)
            if not segments:
                raise InputError("a syllable has no phones. Take it out.")
            syllables.append(Syllable(segments, "forced" if syllables else "start"))
        unknown = tuple(symbol for result in given for symbol in result.unknown)
        return Division(phones, tuple(syllables), unknown)

    def mark_in_bulk(self, transcriptions: list[str]) -> list[str] | None:
        """Return them with their boundaries, if the cache prints them all as they are written."""
        lines = "\n".join(transcriptions) + "\n"
        is_usual = self.keeps_entries and self._checker.sources.are_plain_text
        if not (is_usual and self._checker.has_only_phones(lines)):
            return None
        printed = self.pipeline.look_up_output(lines)
        writer = self.pipeline.writer
        if printed is None or printed.replace(writer.boundary, writer.segment_separator) != lines:
            return None
        self.outcome.done += len(transcriptions)
        return printed.split("\n")[:-1]

    def mark(self, entry: Entry) -> str:
        """Return an entry's transcription with its boundaries, or "" if it has no syllables."""
        division = self.divide(entry)
        if not division:
            return ""
        writer = self.pipeline.writer
        if self.is_restyled:
            return writer.format_line(division)
        marked = mark_boundaries(division, writer.separator, self._is_spaced)
        self.moved += marked.has_moved_boundary
        return marked.text
