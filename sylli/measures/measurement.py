"""Rate and rhythm for each tier, speaker or stretch of a corpus."""

from __future__ import annotations

import os
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli import audio, formats
from sylli.corpus import tiers
from sylli.corpus.jobs import ordered_map
from sylli.corpus.reading import Corpus, open_corpus
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    count_sources,
    find_labels_beside,
    nothing_found_error,
)
from sylli.corpus.summary import Summary, summarise_annotation, summarise_failure
from sylli.errors import SylliError, check_choice, notice
from sylli.measures import rhythm
from sylli.measures.page import sources_line
from sylli.measures.rhythm import SIGNAL, Sums
from sylli.measures.rhythm_page import page
from sylli.phonology import Row
from sylli.syllabifier import Syllabifier
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns

if TYPE_CHECKING:
    from concurrent.futures import Executor

#: The columns that say what a row is of.
KEYS = {
    "tier": ("file", "tier", "speaker"),
    "speaker": ("speaker", "files"),
    "stretch": ("file", "tier", "speaker", "start", "end"),
}
_SHOWN = {
    "syllables": ("Syllables", ",d"), "pauses": ("Pauses", ",d"),
    "speech_rate": ("Speech rate", ".2f"), "articulation_rate": ("Articulation", ".2f"),
    "percent_v": ("%V", ".1f"), "delta_c": ("ΔC", ".1f"), "npvi_v": ("nPVI-V", ".1f"),
    "estimate": ("Estimated", ""),
}  # fmt: skip


class _Stretch(NamedTuple):
    start: float
    end: float
    sums: Sums


class _Part(NamedTuple):
    """A tier, or one of its stretches."""

    key: Row
    sums: Sums
    #: The speaker, else the folder that the file lies in, else the file.
    owner: str


def _of_signal(path: str) -> tuple[Summary, list[_Stretch]]:
    audio.require("Measuring a sound with no labels")
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP, Sound

    _, peaks, spans = measure_envelope(Sound(path))
    notice(f"{path}: there are no labels beside it, so its rate is that of peaks in the signal.")
    found = []
    for start, end in spans:
        first, last = (bisect_left(peaks, round(time / STEP)) for time in (start, end))
        found.append(_Stretch(start, end, Sums(last - first, end - start)))
        found[-1].sums.estimate.add(SIGNAL)
    return Summary(done=1, syllables=len(peaks)), found


def _parts(source: Source, name: str, speaker: str, own: list[_Stretch], by: str) -> list[_Part]:
    key: Row = {"file": source.path, "tier": name, "speaker": speaker}
    owner = speaker or os.path.dirname(source.relative) or os.path.splitext(source.path)[0]
    if by == "stretch":
        spans = [{"start": round(a, 9), "end": round(b, 9)} for a, b, _ in own]
        return [_Part(key | span, one.sums, owner) for span, one in zip(spans, own, strict=True)]
    gaps = [after.start - before.end for before, after in pairwise(own)]
    total = Sums(pauses=len(gaps), pause_time=sum(gaps))
    for stretch in own:
        total.add(stretch.sums)
    return [_Part(key, total, owner)]


def _measure_file(task: tuple[Corpus, Source, str]) -> tuple[Summary, list[_Part]]:
    corpus, source, by = task
    try:
        if formats.extension(source.path) in audio.EXTENSIONS:
            if (labels := find_labels_beside(source.path)) is None:
                summary, stretches = _of_signal(source.path)
                return summary, _parts(source, "", "", stretches, by)
            if not source.is_named or labels in corpus.paths:
                return Summary(passed_over=1), []
            source = source._replace(path=labels)
        elif corpus.passes_over(source):
            return Summary(passed_over=1), []
        annotation, parts = corpus.annotator.open(source.path), []
        for tier, timed in annotation.timed:
            runs = (list(run) for _, run in groupby(timed, lambda one: one.run))
            own = [_Stretch(run[0].start, run[-1].end, rhythm.of_stretch(run)) for run in runs]
            parts += _parts(source, tier.name, tiers.get_speaker(tier), own, by)
        return summarise_annotation(annotation), parts
    except SylliError as error:
        return summarise_failure(error, source.path), []


class Survey:
    """One pass over a corpus, which holds no more than a sum for each speaker."""

    def __init__(self, corpus: Corpus, by: str) -> None:
        check_choice("--by", by, KEYS)
        self.corpus, self.by, self.columns = corpus, by, KEYS[by] + rhythm.COLUMNS
        self.summary = Summary()
        self._speakers: dict[str, tuple[Sums, list[object]]] = {}

    def rows(self, executor: Executor | None, progress: Progress) -> Iterator[Row]:
        paths, is_guessed = list(self.corpus.paths), False
        tasks, total = (
            ((self.corpus, s, self.by) for s in self.corpus.sources()),
            count_sources(paths),
        )
        for number, (outcome, parts) in enumerate(ordered_map(_measure_file, tasks, executor), 1):
            self.summary.add(outcome)
            for key, sums, owner in parts:
                own, files = self._speakers.setdefault(owner, (Sums(), [0, None]))
                own.add(sums)
                files[:] = files[0] + (files[1] != number), number  # type: ignore[operator]
                is_guessed |= not key["speaker"]
                if self.by != "speaker":
                    yield key | sums.row()
            progress(number, total)
        self.summary.check_done(nothing_found_error(paths, "timed labels or sound"))
        if self.by == "speaker":
            if is_guessed:
                notice(
                    "Where a tier names no speaker, its folder stands for one, or else its file."
                )
            yield from self.speakers()

    def speakers(self) -> list[Row]:
        return [
            {"speaker": name, "files": files[0]} | sums.row()  # type: ignore[misc]
            for name, (sums, files) in self._speakers.items()
        ]

    def collect(self, executor: Executor | None, progress: Progress) -> Measures:
        rows = tuple(self.rows(executor, progress))
        return Measures(self.by, self.summary, rows, tuple(self.speakers()), self.corpus.paths)


@dataclass(frozen=True)
class Measures:
    by: str
    summary: Summary
    _rows: tuple[Row, ...] = field(repr=False)
    _speakers: tuple[Row, ...] = field(repr=False)
    _sources: tuple[str, ...] = field(repr=False)

    def __str__(self) -> str:
        return align_columns(
            self._cells(self._rows, KEYS[self.by]), range((self.by != "speaker" and 3) or 1)
        )

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows())

    def rows(self) -> list[Row]:
        """As `pandas.DataFrame` takes them. What cannot be computed is None."""
        return [dict(row) for row in self._rows]

    def _cells(self, rows: Sequence[Row], keys: tuple[str, ...]) -> list[list[str]]:
        shown = {key: (key.title(), "") for key in keys} | _SHOWN
        cells = [
            [
                "" if row[name] is None else format(row[name], form)
                for name, (_, form) in shown.items()
            ]
            for row in rows
        ]
        return [[title for title, _ in shown.values()], *cells]

    def html(self) -> str:
        """One self-contained page with the plots."""
        lead = [sources_line(self._sources), str(self.summary)]
        lead += [f"Divided with {one}." for one in self.summary.settings]
        lead += [f"Left out: {error}" for error in self.summary.failures]
        table = self._cells(self._speakers, KEYS["speaker"])
        return page(self._rows, self._speakers, self.by, table, lead)


def measure(
    paths: Paths,
    *,
    by: str = "tier",
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    **options: Any,
) -> Measures:
    """Rate and rhythm by `tier`, `speaker` or `stretch`, from timed labels or from sound alone.

    A file that fails is listed in the summary. If nothing at all was read, its error is raised.
    """
    corpus = open_corpus(as_paths(paths), syllabifier, options, tier, word_tier, sample_rate)
    return Survey(corpus, by).collect(executor, progress)
