"""A timed file that is open, and one that is divided, which gives rows, tiers or a file's text."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from sylli import formats
from sylli.corpus import tiers
from sylli.corpus.export.new_tiers import build_tiers
from sylli.corpus.export.rows import build_rows
from sylli.corpus.runs import Findings, Layer
from sylli.corpus.timing import TimedSyllable
from sylli.errors import InputError
from sylli.formats.recording import Rate, Recording, Tier, UniqueNames
from sylli.phonology import Row
from sylli.syllabifier import Syllabifier
from sylli.tables.writing import TABLES, format_header, format_rows
from sylli.wording import advise, mention


class DividedTier(NamedTuple):
    """A tier of the input, and the syllables found in it."""

    tier: Tier
    syllables: list[TimedSyllable]


@dataclass
class OpenedFile:
    """A file whose tiers and vocabulary have been picked.

    Attributes:
        source: The file's path or name.
        syllabifier: The `Syllabifier` that was named or chosen for the file.
        recording: All of the file's tiers.
        rate: Gives the file's sample rate.
        layers: The tiers to divide, each with its words.
        has_doubtful_labels: Whether a warning about its labels has been given.
    """

    source: str
    syllabifier: Syllabifier
    recording: Recording
    rate: Rate
    layers: list[Layer]
    has_doubtful_labels: bool


@dataclass
class Annotation(OpenedFile):
    """A file with its timed syllables.

    Attributes:
        timed: The timed syllables of each layer.
        findings: What was skipped or left out.
        acoustics: The pitch and intensity of every syllable, one tier after another, if asked for.
        columns: The columns of its table.
        with_parts: Whether to add a tier of onsets, nuclei and codas.
    """

    timed: list[DividedTier]
    findings: Findings
    acoustics: list[Row] | None
    columns: tuple[str, ...]
    with_parts: bool

    @property
    def own_format(self) -> str:
        """The input's format if that can be written, and otherwise TextGrid."""
        return self.recording.format if self.recording.format in formats.EXTENSIONS else "textgrid"

    def rows(self) -> Iterator[Row]:
        """Yield a table row for each syllable."""
        writer = self.syllabifier.pipeline.writer
        acoustics = None if self.acoustics is None else iter(self.acoustics)
        for tier, syllables in self.timed:
            speaker = tiers.get_speaker(tier)
            shared: Row = {"file": self.source, "tier": tier.name, "speaker": speaker}
            for row in build_rows(syllables, writer, shared):
                yield row | next(acoustics) if acoustics else row

    def added_tiers(self) -> list[Tier]:
        """Return the tiers to add to the file, under names that it does not use yet."""
        writer = self.syllabifier.pipeline.writer
        acoustics = None if self.acoustics is None else iter(self.acoustics)
        tier_names = UniqueNames(tier.name for tier in self.recording.tiers)
        added = []
        for tier, syllables in self.timed:
            prefix = ""
            if len(self.timed) > 1:
                prefix = f"{tiers.parse_speaker(tier) or tier.name} - "
            new_tiers = build_tiers(syllables, writer, acoustics, self.with_parts)
            for kind, intervals in new_tiers.items():
                name = tier_names.claim(prefix + kind)
                added.append(Tier(name, intervals, span=tier.span, speaker=tier.speaker))
        return added

    def render(self, format: str, with_header: bool = True) -> str:
        """Return the text of the output file. `with_header` concerns only tables."""
        if format in TABLES:
            header = format_header(format, self.columns) if with_header else ""
            return header + format_rows(format, self.columns, map(dict.values, self.rows()))
        writer = formats.WRITERS[format]
        if writer.has_one_tier and len(self.timed) > 1:
            raise InputError(
                f"a {writer.extension} file holds one tier. {advise('Pass', 'tier')}, or another "
                f"{mention('format')}."
            )
        return writer.write(self.recording, self.added_tiers(), self.rate)
