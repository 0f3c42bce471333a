"""Opening a corpus: which of its files are read, and with which settings."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Any

from sylli import audio
from sylli.audio.settings import SoundSettings
from sylli.corpus.annotator import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.opening import CLIPS_LAYERS, asks_for_clips_layers
from sylli.corpus.sidecar_files import find_sidecar
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    count_sources,
    find_sources,
    holds_labels,
    is_companion,
)
from sylli.corpus.summary import Summary
from sylli.corpus.walk import FileResult, Job, Product, walk
from sylli.detection.sample import Sample
from sylli.dictionaries import find_forms_file
from sylli.errors import SylliError
from sylli.formats.labels import name_tier
from sylli.options import TIER_OPTIONS, TierOptions
from sylli.syllabifier import Syllabifier
from sylli.util.progress import Progress, no_progress
from sylli.wording import mention

if TYPE_CHECKING:
    from concurrent.futures import Executor

#: A corpus's vocabulary is detected from its first files: so many, or enough for so many labels.
_DECIDING_FILES = 40
_DECIDING_LABELS = 20_000
#: Sounds and other files lie between them, so more files than that are looked at.
_FILES_LOOKED_AT = 5 * _DECIDING_FILES


@dataclass(frozen=True)
class Corpus:
    """The files and folders that the user named, and the settings for reading them.

    Attributes:
        paths: The files and folders.
        annotator: Opens each timed file.
        counts_once: Whether to read only one layer of each CLIPS turn, so that statistics do not
            count a recording twice.
        output_folder: A folder that is not read, even if it lies inside one of `paths`.
    """

    paths: tuple[str, ...]
    annotator: Annotator
    counts_once: bool
    output_folder: str | None = None

    def sources(self) -> Iterator[Source]:
        """Yield every file."""
        spelling = self.annotator.syllabifiers.spelling
        return find_sources(list(self.paths), spelling, self.output_folder)

    def walk(
        self,
        job: Job[Product],
        summary: Summary,
        executor: Executor | None = None,
        progress: Progress = no_progress,
    ) -> Iterator[FileResult[Product]]:
        """Do a job on every file, as `walk.walk` describes."""
        total = count_sources(list(self.paths), self.output_folder)
        return walk(job, self.sources(), total, summary, executor, progress)

    def passes_over(self, source: Source) -> bool:
        """Return whether a file is not to be read as timed labels.

        A file that was named alone is always read, so that the user learns what is wrong with it.
        """
        if self._is_named_alone(source):
            return False
        return self.is_other_layer(source) or not holds_labels(source.path)

    def is_other_layer(self, source: Source) -> bool:
        """Return whether the file's recording is read from another file."""
        if is_companion(source, self.annotator.syllabifiers.spelling):
            return True
        layer = name_tier(source.path)
        if layer not in CLIPS_LAYERS or self._is_named_alone(source):
            return False
        if asks_for_clips_layers(self.annotator.options):
            return layer not in self.annotator.options.tier
        if not self.counts_once:
            return False
        phones_path = find_sidecar(source.path, ".phn")
        return phones_path is not None and (not source.is_named or phones_path in self.paths)

    def _is_named_alone(self, source: Source) -> bool:
        return source.is_named and len(self.paths) == 1


def open_corpus(
    paths: Paths | None,
    syllabifier: Syllabifier | None,
    options: Mapping[str, Any],
    *,
    counts_once: bool = True,
    output_folder: str | None = None,
    parts: bool = False,
    acoustics: SoundSettings | None = None,
    strict: bool = False,
) -> Corpus:
    """Check the settings, and if several files have no vocabulary, detect one for them all.

    `options` holds the keywords of `Syllabifier` and of `TierOptions`. The other arguments are
    those of `sylli.annotate`, or are described in `Corpus`.
    """
    if acoustics:
        audio.require(mention("acoustics"))
    tier_options, other_options = split_options(options)
    syllabifiers = Syllabifiers(syllabifier, other_options, tier_options.lexical_stress)
    annotator = Annotator(syllabifiers, tier_options, parts, acoustics, strict)
    inputs = () if paths is None else tuple(map(find_forms_file, as_paths(paths)))
    corpus = Corpus(inputs, annotator, counts_once, output_folder)
    has_several_files = len(inputs) > 1 or any(map(os.path.isdir, inputs))
    if has_several_files and syllabifiers.fixed is None:
        name = inputs[0] if len(inputs) == 1 else f"{inputs[0]} and {len(inputs) - 1:,} more"
        syllabifiers.agree(_sample_first_files(corpus), name)
    return corpus


def split_options(options: Mapping[str, Any]) -> tuple[TierOptions, dict[str, Any]]:
    """Return the options that say how tiers are read, and all the others."""
    given = {name: options[name] for name in TIER_OPTIONS if options.get(name) is not None}
    for name, value in given.items():
        if TIER_OPTIONS[name].repeatable:
            given[name] = (value,) if isinstance(value, str) else tuple(dict.fromkeys(value))
    others = {name: value for name, value in options.items() if name not in TIER_OPTIONS}
    return TierOptions(**given), others


def _sample_first_files(corpus: Corpus) -> list[Sample]:
    samples = []
    for source in islice(corpus.sources(), _FILES_LOOKED_AT):
        # A bad file is reported when its turn comes.
        with suppress(SylliError):
            if not corpus.passes_over(source):
                samples.append(corpus.annotator.sample(source.path))
        label_count = sum(sample.labels.total() for sample in samples)
        has_enough_labels = label_count > _DECIDING_LABELS and len(samples) > 1
        if has_enough_labels or len(samples) == _DECIDING_FILES:
            break
    return samples
