"""A timed file that is open, and one that is divided, which gives rows, tiers or a file's text."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import NamedTuple

from sylli import formats
from sylli.corpus import tiers
from sylli.corpus.export.carried import find_labels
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
        speech: The timed syllables of each layer, and its consonants that have no nucleus.
        findings: What was skipped.
        columns: The columns of its table.
        with_parts: Whether to add a tier of onsets, nuclei and codas.
        with_stress: Whether to add a tier of each syllable's stress.
        acoustics: The pitch and intensity of all that is in `timed`, in its order, if asked for.
    """

    speech: list[list[TimedSyllable]]
    findings: Findings
    columns: tuple[str, ...]
    with_parts: bool
    with_stress: bool
    acoustics: list[Row] | None = None

    @cached_property
    def timed(self) -> list[DividedTier]:
        """Each tier with the part of its speech that gets rows and labels."""
        return [
            DividedTier(layer.tier, _keep_syllables(speech) if self._drops(layer) else speech)
            for layer, speech in zip(self.layers, self.speech, strict=True)
        ]

    def _drops(self, layer: Layer) -> bool:
        """SPPAS gives no syllable to a run with no vowel, and its method here does the same."""
        return self.syllabifier.pipeline.method.drops_extrasyllabic and not layer.syllables

    @property
    def own_format(self) -> str:
        """The input's format if that can be written, and otherwise TextGrid."""
        return self.recording.format if self.recording.format in formats.EXTENSIONS else "textgrid"

    def rows(self, folder: str = "") -> Iterator[Row]:
        """Yield a table row for each syllable. `folder` is the speaker if the file names none."""
        writer = self.syllabifier.pipeline.writer
        acoustics = None if self.acoustics is None else iter(self.acoustics)
        word_ids = count(1)
        for layer, speech in zip(self.layers, self.speech, strict=True):
            speaker = "" if layer.speakers else tiers.get_speaker(layer.tier) or folder
            shared: Row = {"file": self.source, "tier": layer.tier.name, "speaker": speaker}
            rows = build_rows(speech, writer, dict.fromkeys(self.columns) | shared, word_ids)
            names = self.columns[len(self.columns) - len(layer.carried) :]
            carried = [find_labels(tier, speech, self.source) for tier in layer.carried]
            drops = self._drops(layer)
            for timed, row, *labels in zip(speech, rows, *carried, strict=True):
                if not (drops and timed.syllable.extrasyllabic):
                    row.update(zip(names, labels, strict=True))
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
            new_tiers = build_tiers(syllables, writer, acoustics, self.with_parts, self.with_stress)
            for kind, intervals in new_tiers.items():
                name = tier_names.claim(prefix + kind)
                added.append(Tier(name, intervals, span=tier.span, speaker=tier.speaker))
        return added

    def render(self, format: str, with_header: bool = True, folder: str = "") -> str:
        """Return the text of the output file. The other arguments concern only tables."""
        if format in TABLES:
            header = format_header(format, self.columns) if with_header else ""
            return header + format_rows(format, self.columns, map(dict.values, self.rows(folder)))
        writer = formats.WRITERS[format]
        if writer.has_one_tier and len(self.timed) > 1:
            raise InputError(
                f"a {writer.extension} file holds one tier. {advise('Pass', 'tier')}, or another "
                f"{mention('format')}."
            )
        return writer.write(self.recording, self.added_tiers(), self.rate)


def _keep_syllables(speech: list[TimedSyllable]) -> list[TimedSyllable]:
    return [timed for timed in speech if not timed.syllable.extrasyllabic]
