"""`measure`, which gives the rate and rhythm of each tier, speaker or inter-pausal unit."""

from __future__ import annotations

import os
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, cast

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
from sylli.measures.groups import Groups, GroupTable, summarise_groups
from sylli.measures.pages.render import write_log
from sylli.measures.pages.rhythm_page import RhythmResults, render_rhythm_figure, render_rhythm_page
from sylli.measures.rhythm import SIGNAL, RhythmFigures, SpeechSums
from sylli.syllabifier import Syllabifier
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

    from sylli.keywords import SyllabifierOptions

#: For each value of `by`, the columns that say what a row is about.
KEYS = {
    "tier": ("file", "tier", "speaker"),
    "speaker": ("speaker", "files"),
    "stretch": ("file", "tier", "speaker", "start", "end"),
}
_TEXT_KEYS = ("file", "tier", "speaker", "group")
#: The measures that people are shown, each with its heading and its number format.
_MAIN_MEASURES = {
    "syllables": ("Syllables", ",d"),
    "pauses": ("Pauses", ",d"),
    "speech_rate": ("Speech rate", ".2f"),
    "articulation_rate": ("Articulation", ".2f"),
    "percent_v": ("%V", ".1f"),
    "delta_c": ("ΔC", ".1f"),
    "npvi_v": ("nPVI-V", ".1f"),
    "estimate": ("Estimated", ""),
}
#: The measures that are shown for a group, as a mean and a standard deviation.
_GROUP_MEASURES = {
    "speech_rate": ("Speech rate", ".2f"),
    "articulation_rate": ("Articulation", ".2f"),
    "percent_v": ("%V", ".1f"),
    "delta_c": ("ΔC", ".1f"),
    "npvi_v": ("nPVI-V", ".1f"),
    "rpvi_c": ("rPVI-C", ".1f"),
}
#: Times are rounded to nanoseconds, which only removes floating-point noise.
_TIME_DECIMALS = 9


class MeasureRow(RhythmFigures, total=False):
    """The measures, after the columns that say what they are of. Those depend on `by`.

    Attributes:
        file: The file's path. Rows by speaker lack it.
        tier: The tier's name. Rows by speaker lack it.
        speaker: The speaker that the tier names. By speaker, a folder or file may stand for one.
        files: By speaker, the number of files pooled.
        start: By inter-pausal unit, the time at which it starts.
        end: By inter-pausal unit, the time at which it ends.
        group: With `groups`, the speaker's group. It is the last column.
    """

    file: str
    tier: str
    speaker: str
    files: int
    start: float
    end: float
    group: str


@dataclass(frozen=True)
class Measures:
    """The rate and rhythm of a corpus. It prints as a table, and iterates over its rows.

    Attributes:
        by: What a row is about: `tier`, `speaker` or `stretch`.
        summary: The files that were done, failed or passed over, and what to check in them.
    """

    by: str
    summary: Summary
    _rows: tuple[MeasureRow, ...] = field(repr=False)
    _speakers: tuple[MeasureRow, ...] = field(repr=False)
    _sources: tuple[str, ...] = field(repr=False)

    def __str__(self) -> str:
        keys = self._list_keys(self.by)
        text_columns = [index for index, key in enumerate(keys) if key in _TEXT_KEYS]
        tables = [align_columns(_format_cells(self._rows, keys), text_columns)]
        if groups := self.groups():
            tables.append(align_columns(_format_groups(groups)))
        return "\n\n".join(tables)

    def __iter__(self) -> Iterator[MeasureRow]:
        return iter(self.rows())

    def rows(self) -> list[MeasureRow]:
        """Return the rows as `pandas.DataFrame` takes them. What cannot be computed is None."""
        return [row.copy() for row in self._rows]

    def groups(self) -> list[dict[str, Any]]:
        """Return a row for each group, with the number of its `speakers`.

        For each measure it has the mean of the speakers, such as `percent_v`, and their standard
        deviation, such as `percent_v_sd`.
        """
        figures = [name for name in rhythm.COLUMNS if name not in ("estimated", "estimate")]
        return summarise_groups(self._speakers, figures)

    def html(self) -> str:
        """Return one self-contained page, with plots of rhythm and rate."""
        parts = self._rows if len(self._rows) > len(self._speakers) else ()
        return render_rhythm_page(
            RhythmResults(self._speakers, parts, self.groups()),
            by=self.by,
            speaker_cells=_format_cells(self._speakers, self._list_keys("speaker")),
            group_cells=_format_groups(self.groups()),
            settings="; ".join(self.summary.settings),
            log=write_log(self._sources, self.summary),
        )

    def svg(self) -> str:
        """Return a figure of the speakers: ΔC against %V, and vocalic nPVI against rPVI.

        Raises:
            InputError: No speaker has labelled vowels and consonants.
        """
        results = RhythmResults(self._speakers, (), self.groups())
        return render_rhythm_figure(results, "; ".join(self.summary.settings))

    def _list_keys(self, by: str) -> tuple[str, ...]:
        has_groups = any("group" in row for row in self._speakers)
        return (*KEYS[by], "group") if has_groups else KEYS[by]


def _format_groups(groups: Sequence[Mapping[str, Any]]) -> list[list[str]]:
    """Return the groups' means and standard deviations as a table of text, under a header."""
    table = [["Group", "Speakers", *(heading for heading, _ in _GROUP_MEASURES.values())]]
    for group in groups:
        cells = [group["group"], f"{group['speakers']:,}"]
        for name, (_, spec) in _GROUP_MEASURES.items():
            values = (group[name], group[f"{name}_sd"])
            cells.append(" ± ".join(format(value, spec) for value in values if value is not None))
        table.append(cells)
    return table


def _format_cells(rows: Sequence[Mapping[str, Any]], keys: tuple[str, ...]) -> list[list[str]]:
    """Return the main measures as a table of text, under a header."""
    columns = {key: (key.title(), "") for key in keys} | _MAIN_MEASURES
    table = [[heading for heading, _ in columns.values()]]
    for row in rows:
        table.append(
            [
                "" if row[name] is None else format(row[name], spec)
                for name, (_, spec) in columns.items()
            ]
        )
    return table


def measure(
    paths: Paths,
    *,
    by: Literal["tier", "speaker", "stretch"] = "tier",
    groups: Groups | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    strict: bool = False,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    **options: Unpack[SyllabifierOptions],
) -> Measures:
    """Measure speech rate and rhythm from timed labels, or rate from sound alone.

    A file that fails is listed in the summary, and the others are finished.

    Args:
        paths: Timed files, sounds or folders. A sound with no labels needs the extra `audio`.
        by: Gives a row for each `tier`, each `speaker`, or each `stretch` between pauses.
        groups: The group of each speaker or file, such as its language: a dictionary, or the path
            of a table with those two columns.
        tier: The tier or tiers to read. By default they are detected.
        word_tier: The tier that holds the words.
        sample_rate: The rate in Hz, for files that give their times in samples.
        strict: Whether a file fails, where there would be a warning that its result is in doubt.
        executor: Measures the files in parallel.
        progress: Is called with the files done and the files in all.
        syllabifier: The `Syllabifier` to use, in place of options.
        **options: The options of `Syllabifier`.

    Returns:
        The rows of measures, and a summary of the run.

    Raises:
        OptionError: An option is invalid.
        InputError: No file at all could be read.

    Example:
        >>> folder = "docs/examples/speakers"
        >>> measures = sylli.measure(folder, by="speaker", vocabulary="en-arpabet")
        >>> [(row["speaker"], round(row["speech_rate"], 2)) for row in measures]
        [('s1', 2.83), ('s2', 2.35)]
    """
    corpus = open_corpus(
        as_paths(paths), syllabifier, dict(options), tier, word_tier, sample_rate, strict=strict
    )
    return Survey(corpus, by, groups).collect(executor, progress)


class _Run(NamedTuple):
    """The speech between two pauses."""

    start: float
    end: float
    sums: SpeechSums


class _MeasuredTier(NamedTuple):
    """A tier, or a sound that has no labels, in the runs that its rows are made of."""

    path: str
    name: str
    speaker: str
    #: Whose speech it is: the speaker, or else the file's folder, or else the file.
    owner: str
    #: One for each row: each run on its own, or one that spans the whole tier with its pauses.
    runs: list[_Run]


class _Speaker(NamedTuple):
    """Whose speech is pooled. One name, such as `A`, may stand for someone in each group."""

    name: str
    group: str | None


class Survey:
    """One pass over a corpus, which holds no more than the sums of each speaker."""

    def __init__(self, corpus: Corpus, by: str, groups: Groups | None = None) -> None:
        check_choice("--by", by, KEYS)
        self._groups = None if groups is None else GroupTable(groups)
        self.columns = KEYS[by] + rhythm.COLUMNS + (("group",) if self._groups else ())
        self.summary = Summary()
        self._corpus = corpus
        self._by = by
        self._sums_by_speaker: dict[_Speaker, SpeechSums] = {}
        self._files_by_speaker: Counter[_Speaker] = Counter()

    def rows(self, executor: Executor | None, progress: Progress) -> Iterator[MeasureRow]:
        """Yield rows as their files are done. Rows by speaker can only come at the end."""
        paths = list(self._corpus.paths)
        total = count_sources(paths)
        tasks = ((self._corpus, source, self._by) for source in self._corpus.sources())
        lacks_speaker = False
        for done, (summary, measured) in enumerate(ordered_map(_measure_file, tasks, executor), 1):
            self.summary.add(summary)
            spoken = [(self._find_speaker(tier), tier) for tier in measured if tier.runs]
            self._files_by_speaker.update({speaker for speaker, _ in spoken})
            for speaker, tier in spoken:
                lacks_speaker = lacks_speaker or not tier.speaker
                for run in tier.runs:
                    self._sums_by_speaker.setdefault(speaker, SpeechSums()).add(run.sums)
                    if self._by != "speaker":
                        yield _make_row(self._identify(tier, run), run.sums, speaker.group)
            progress(done, total)
        self.summary.check_done(nothing_found_error(paths, "timed labels or sound"))
        if self._groups:
            self._groups.report_mismatches()
        if self._by == "speaker":
            if lacks_speaker:
                notice(
                    "Where a tier names no speaker, its folder stands for one, or else its file."
                )
            yield from self._list_speakers()

    def collect(self, executor: Executor | None, progress: Progress) -> Measures:
        """Go through the whole corpus, and keep all its rows."""
        rows = tuple(self.rows(executor, progress))
        speakers = tuple(self._list_speakers())
        return Measures(self._by, self.summary, rows, speakers, self._corpus.paths)

    def _find_speaker(self, tier: _MeasuredTier) -> _Speaker:
        group = self._groups.find(tier.owner, tier.path) if self._groups else None
        return _Speaker(tier.owner, group)

    def _identify(self, tier: _MeasuredTier, run: _Run) -> dict[str, object]:
        keys: dict[str, object] = {"file": tier.path, "tier": tier.name, "speaker": tier.speaker}
        if self._by == "stretch":
            keys["start"] = round(run.start, _TIME_DECIMALS)
            keys["end"] = round(run.end, _TIME_DECIMALS)
        return keys

    def _list_speakers(self) -> Iterator[MeasureRow]:
        for speaker, sums in self._sums_by_speaker.items():
            keys = {"speaker": speaker.name, "files": self._files_by_speaker[speaker]}
            yield _make_row(keys, sums, speaker.group)


def _make_row(keys: dict[str, object], sums: SpeechSums, group: str | None) -> MeasureRow:
    row = {**keys, **sums.compute_figures()}
    if group is not None:
        row["group"] = group
    return cast(MeasureRow, row)


def _measure_file(task: tuple[Corpus, Source, str]) -> tuple[Summary, list[_MeasuredTier]]:
    """Measure one file, perhaps in another process. A failure is returned in the summary."""
    corpus, source, by = task
    try:
        if formats.extension(source.path) in audio.EXTENSIONS:
            labels = find_labels_beside(source.path)
            if labels is None:
                summary, runs = _measure_sound(source.path)
                return summary, [_make_tier(source, "", "", runs, by)]
            if not source.is_named or labels in corpus.paths:
                # Its labels are measured when their own turn comes.
                return Summary(passed_over=1), []
            source = source._replace(path=labels)
        elif corpus.passes_over(source):
            return Summary(passed_over=1), []
        annotation = corpus.annotator.open(source.path)
        measured = []
        for tier, syllables in annotation.timed:
            groups = (list(group) for _, group in groupby(syllables, attrgetter("run")))
            runs = [_Run(group[0].start, group[-1].end, rhythm.sum_run(group)) for group in groups]
            measured.append(_make_tier(source, tier.name, tiers.get_speaker(tier), runs, by))
        return summarise_annotation(annotation), measured
    except SylliError as error:
        return summarise_failure(error, source.path), []


def _measure_sound(path: str) -> tuple[Summary, list[_Run]]:
    """Count a syllable for each peak in the signal."""
    audio.require("Measuring a sound with no labels")
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP, Sound

    _, peaks, spans = measure_envelope(Sound(path))
    notice(f"{path}: there are no labels beside it, so its rate is that of peaks in the signal.")
    runs = []
    for start, end in spans:
        count = bisect_left(peaks, round(end / STEP)) - bisect_left(peaks, round(start / STEP))
        sums = SpeechSums(syllables=count, speech_time=end - start, estimates={SIGNAL})
        runs.append(_Run(start, end, sums))
    return Summary(done=1, syllables=len(peaks)), runs


def _make_tier(source: Source, name: str, speaker: str, runs: list[_Run], by: str) -> _MeasuredTier:
    owner = speaker or os.path.dirname(source.relative) or os.path.splitext(source.path)[0]
    if by != "stretch":
        runs = [_join_runs(runs)]
    return _MeasuredTier(source.path, name, speaker, owner, runs)


def _join_runs(runs: list[_Run]) -> _Run:
    """Add up a tier's runs and the pauses between them."""
    if not runs:
        return _Run(0, 0, SpeechSums())
    pauses = [after.start - before.end for before, after in pairwise(runs)]
    total = SpeechSums(pauses=len(pauses), pause_time=sum(pauses))
    for run in runs:
        total.add(run.sums)
    return _Run(runs[0].start, runs[-1].end, total)
