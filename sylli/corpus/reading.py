"""Opening a corpus: which of its files are read, and with which vocabulary."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any

from sylli import audio
from sylli.corpus.annotation import LAYERS, Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.sidecar_files import sibling
from sylli.corpus.sources import Paths, Source, as_paths, find_sources, holds_labels, is_companion
from sylli.errors import SylliError
from sylli.formats.labels import name_tier
from sylli.syllabifier import Syllabifier

#: The first files of a corpus, which decide on its vocabulary, and the most that they may hold.
_DECIDING_FILES, _DECIDING_LABELS = 40, 20_000


@dataclass(frozen=True)
class Corpus:
    paths: tuple[str, ...]
    annotator: Annotator
    #: A CLIPS turn is one recording, of which only one layer is read.
    counts_once: bool

    def sources(self, skip: str | None = None) -> Iterator[Source]:
        return find_sources(list(self.paths), self.annotator.syllabifiers.spelling, skip)

    def is_other_layer(self, source: Source) -> bool:
        if is_companion(source, self.annotator.syllabifiers.spelling):
            return True
        layer, wanted = name_tier(source.path), self.annotator.tier
        if layer not in LAYERS or (source.is_named and len(self.paths) == 1):
            return False
        if wanted and set(wanted) <= {*LAYERS}:
            return layer not in wanted
        other = sibling(source.path, "." + LAYERS[0]) if self.counts_once else None
        return bool(other) and (not source.is_named or other in self.paths)

    def passes_over(self, source: Source) -> bool:
        """A file that was named alone is always read, so that it gets a cause."""
        if source.is_named and len(self.paths) == 1:
            return False
        return self.is_other_layer(source) or not holds_labels(source.path)


def open_corpus(
    paths: Paths | None,
    syllabifier: Syllabifier | None,
    options: Mapping[str, Any],
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    counts_once: bool = True,
    **additions: bool,
) -> Corpus:
    if additions.get("acoustics"):
        audio.require("--acoustics")
    names = (tier,) if isinstance(tier, str) else tuple(tier or ())
    annotator = Annotator(
        Syllabifiers(syllabifier, options), names, word_tier, sample_rate, **additions
    )
    corpus = Corpus(tuple(as_paths(() if paths is None else paths)), annotator, counts_once)
    is_many = len(corpus.paths) > 1 or any(map(os.path.isdir, corpus.paths))
    if is_many and annotator.syllabifiers.fixed is None:
        samples = []
        for source in islice(corpus.sources(), 5 * _DECIDING_FILES):
            # A bad file is reported when its turn comes.
            with suppress(SylliError):
                if not corpus.passes_over(source):
                    samples.append(annotator.sample(source.path))
            size = sum(sample.labels.total() for sample in samples)
            if len(samples) == _DECIDING_FILES or (size > _DECIDING_LABELS and len(samples) > 1):
                break
        more = f" and {len(corpus.paths) - 1:,} more" * (len(corpus.paths) > 1)
        annotator.syllabifiers.agree(samples, corpus.paths[0] + more)
    return corpus
