"""`nuclei`, which finds syllable nuclei in sound and compares them with its labels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli import audio, formats
from sylli.corpus.jobs import ordered_map
from sylli.corpus.reading import Corpus, open_corpus
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    find_labels_beside,
    find_sources,
    nothing_found_error,
)
from sylli.corpus.summary import Summary, summarise_annotation, summarise_failure
from sylli.errors import SylliError, notice
from sylli.formats import textgrid
from sylli.formats.recording import Interval, Recording, Tier
from sylli.measures.peak_scoring import Group, PeakRow, PeakTally
from sylli.syllabifier import Syllabifier
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

    from sylli.keywords import SyllabifierOptions

COLUMNS = tuple(PeakRow.__annotations__)
#: The vocabulary is detected from the labels of this many sounds.
_SOUNDS_SAMPLED = 200


@dataclass
class Nuclei:
    """The peaks found in some sounds. It prints as a table, and iterates over the peaks.

    The counts and scores are of those sounds that have labels.

    Attributes:
        summary: The files that were done or failed, and what to check in their labels.
        right: The number of peaks that are the first in a syllable.
        false: The number of other peaks.
        missed: The number of syllables with no peak.
    """

    summary: Summary = field(default_factory=Summary)
    right: int = 0
    false: int = 0
    missed: int = 0
    _rows: list[PeakRow] = field(default_factory=list, repr=False)
    _groups: list[Group] = field(default_factory=list, repr=False)
    _durations: dict[str, float] = field(default_factory=dict, repr=False)

    def __str__(self) -> str:
        return self.table()

    def __iter__(self) -> Iterator[PeakRow]:
        return iter(self.rows())

    def rows(self) -> list[PeakRow]:
        """Return a row for each peak, as `pandas.DataFrame` takes them."""
        return [row.copy() for row in self._rows]

    @property
    def precision(self) -> float | None:
        """The share of the peaks that are right, or None if no peak was scored."""
        peaks = self.right + self.false
        return self.right / peaks if peaks else None

    @property
    def recall(self) -> float | None:
        """The share of the syllables that have a peak, or None if there is no syllable."""
        syllables = self.right + self.missed
        return self.right / syllables if syllables else None

    @property
    def f_score(self) -> float | None:
        """The harmonic mean of precision and recall, or None if nothing was scored."""
        total = 2 * self.right + self.false + self.missed
        return 2 * self.right / total if total else None

    @property
    def groups(self) -> list[Group]:
        """The errors by context, most frequent first. Each is in one group for each factor."""
        return list(self._groups)

    def data(self) -> dict[str, Any]:
        """Return the whole report as plain values, ready for `json.dumps`."""
        return {
            "right": self.right,
            "false": self.false,
            "missed": self.missed,
            "precision": self.precision,
            "recall": self.recall,
            "f_score": self.f_score,
            "groups": [group._asdict() for group in self._groups],
            "peaks": self.rows(),
        }

    def scores(self) -> str:
        """Return the counts and scores in words, or "" if no sound has labels."""
        if self.f_score is None:
            return ""
        return (
            f"Against the labels: {self.right:,} peaks right, {self.false:,} false, "
            f"{self.missed:,} syllables missed. Precision {self.precision or 0:.1%}, "
            f"recall {self.recall or 0:.1%}, F-score {self.f_score:.1%}."
        )

    def table(self, top: int = 15) -> str:
        """Return as text the peaks of unlabelled sounds, and the `top` error groups of the rest."""
        unscored = [
            (row["file"], f"{row['time']:.2f}", row["level"])
            for row in self._rows
            if not row["verdict"]
        ]
        sections = []
        if unscored:
            sections.append(align_columns([("File", "Time", "dB"), *unscored]))
        if scores := self.scores():
            sections.append(scores)
        for kind, title in (("miss", "Missed syllables"), ("false", "False peaks")):
            rows = [_format_group(group) for group in self._groups if group.kind == kind]
            if rows:
                header = (title, "Count", "Rate", "Example")
                sections.append(align_columns([header, *rows[:top]], (0, 3)))
        return "\n\n".join(sections) or "No nucleus was found."


def _format_group(group: Group) -> tuple[str, str, str, str]:
    rate = f"{group.errors / group.syllables:.0%} of {group.syllables:,}" if group.syllables else ""
    path, time, syllable, word = group.examples[0]
    example = f"{syllable} {word} ({path}, {time:.2f} s)".strip()
    return f"{group.factor}: {group.context}", f"{group.errors:,}", rate, example


def nuclei(
    paths: Paths,
    *,
    channel: int | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    **options: Unpack[SyllabifierOptions],
) -> Nuclei:
    """Find the syllable nuclei in sounds, and compare them with any labels beside the sounds.

    It needs the extra `audio`. A file that fails is listed in the summary, and the others are
    finished.

    Args:
        paths: Sounds or folders. Labels are looked for beside each sound, under its name.
        channel: The channel to read, counted from 1. By default all are mixed.
        tier: The tier or tiers to read in the labels. By default they are detected.
        word_tier: The tier that holds the words.
        sample_rate: The rate in Hz, for labels that give their times in samples.
        executor: Analyses the sounds in parallel.
        progress: Is called with the sounds done and the sounds in all.
        syllabifier: The `Syllabifier` that divides the labels, in place of options.
        **options: The options of `Syllabifier`.

    Returns:
        The peaks, and how well they match the labelled syllables.

    Raises:
        SylliError: The extra is missing, an option is invalid, or no sound at all could be read.

    Example:
        >>> peaks = sylli.nuclei("docs/examples/sound", vocabulary="it-sampa")
        >>> peaks.right, peaks.false, peaks.missed
        (2, 0, 1)
    """
    audio.require("Finding nuclei in sound")
    sounds = [source.path for source in find_sounds(paths)]
    labels = list(filter(None, map(find_labels_beside, sounds[:_SOUNDS_SAMPLED])))
    corpus = open_corpus(labels, syllabifier, dict(options), tier, word_tier, sample_rate)
    summary = Summary()
    tally = PeakTally()
    rows = []
    durations = {}
    tasks = ((corpus, path, channel) for path in sounds)
    for done, analysis in enumerate(ordered_map(_analyse_sound, tasks, executor), 1):
        summary.add(analysis.summary)
        tally.add(analysis.tally)
        rows += analysis.peaks
        if analysis.duration is not None:
            durations[analysis.path] = analysis.duration
        progress(done, len(sounds))
    summary.check_done(nothing_found_error(as_paths(paths), "sound"))
    groups = tally.list_groups()
    return Nuclei(summary, tally.right, tally.false, tally.missed, rows, groups, durations)


def find_sounds(paths: Paths) -> list[Source]:
    """Return the sounds in folders, and any file that is named directly."""
    return [
        source
        for source in find_sources(as_paths(paths), False)
        if source.is_named or formats.extension(source.path) in audio.EXTENSIONS
    ]


class _Analysis(NamedTuple):
    """What one sound gives. Its duration is None if it could not be read."""

    path: str
    summary: Summary
    duration: float | None
    peaks: list[PeakRow]
    tally: PeakTally


def _analyse_sound(task: tuple[Corpus, str, int | None]) -> _Analysis:
    """Find and score one sound's peaks. A failure is returned in the summary."""
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP, Sound
    from sylli.audio.tracks import check_length

    corpus, path, channel = task
    tally = PeakTally()
    try:
        sound = Sound(path, channel)
        levels, frames, _ = measure_envelope(sound)
    except SylliError as error:
        return _Analysis(path, summarise_failure(error, path), None, [], tally)
    if not frames:
        notice(f"{path}: no voiced peak was found. Check that it holds speech.")
    peaks = [
        PeakRow(
            file=path,
            time=round(frame * STEP, 3),
            level=round(float(levels[frame]), 1),
            verdict="",
            syllable="",
            word="",
        )
        for frame in frames
    ]
    summary = Summary(done=1)
    if labels := find_labels_beside(path):
        try:
            annotation = corpus.annotator.open(labels)
            ends = [syllables[-1].end for _, syllables in annotation.timed if syllables]
            check_length(sound, max([0, *ends]))
            tally.score(path, peaks, annotation)
            summary = summarise_annotation(annotation)
        except SylliError as error:
            summary.add(summarise_failure(error, labels))
    summary.syllables = summary.syllables or len(peaks)
    return _Analysis(path, summary, sound.duration, peaks, tally)


def write_point_tiers(report: Nuclei) -> Iterator[tuple[str, str]]:
    """Yield each sound's path, with the text of a TextGrid that has a point at each peak."""
    points: dict[str, list[Interval]] = {path: [] for path in report._durations}
    for peak in report._rows:
        points[peak["file"]].append(Interval(peak["time"], peak["time"], peak["verdict"]))
    for path, duration in report._durations.items():
        tier = Tier("Nuclei", points[path], is_points=True)
        yield path, textgrid.write(Recording("", [], (0, duration)), [tier])
