"""`nuclei`, which finds syllable nuclei in sound and compares them with its labels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli import audio
from sylli.audio.settings import DIP, MIN_PAUSE, PITCH_CEILING, VOICING_FLOOR, SoundSettings
from sylli.corpus.reading import Corpus, open_corpus
from sylli.corpus.sidecar_files import find_media_offset
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    find_labels_beside,
    find_sources,
    is_sound,
    nothing_found_error,
)
from sylli.corpus.summary import Summary, summarise_annotation, summarise_failure
from sylli.corpus.walk import FileResult, walk
from sylli.errors import SylliError, notice
from sylli.formats import textgrid
from sylli.formats.recording import Interval, Recording, Tier
from sylli.measures.peak_scoring import Group, PeakRow, PeakTally
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier
from sylli.util.notebook import ShownAsText
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns
from sylli.wording import mention

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

    from sylli.syllabifier import TimedOptions

COLUMNS = tuple(PeakRow.__annotations__)
#: The vocabulary is detected from the labels of this many sounds.
_SOUNDS_SAMPLED = 200


class _Rate(NamedTuple):
    """A sound's nuclei per second, with the pauses between them and without."""

    file: str
    nuclei: int
    pauses: int
    speech_rate: float
    articulation_rate: float


class _Division(NamedTuple):
    """The settings with which a sound's labels were syllabified."""

    vocabulary: str
    method: str
    scope: str


@dataclass
class Nuclei(ShownAsText):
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
    _rates: list[_Rate] = field(default_factory=list, repr=False)
    _settings: SoundSettings = field(default_factory=SoundSettings, repr=False)
    _divisions: list[_Division] = field(default_factory=list, repr=False)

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
            "rates": [rate._asdict() for rate in self._rates],
            "settings": {
                **asdict(self._settings),
                "labels": [division._asdict() for division in self._divisions],
            },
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
        """Return as text the unscored peaks, the rates, the `top` error groups and the settings."""
        unscored = [
            (row["file"], f"{row['time']:.2f}", row["level"])
            for row in self._rows
            if not row["verdict"]
        ]
        sections = []
        if unscored:
            sections.append(align_columns([("File", "Time", "dB"), *unscored]))
        if self._rates:
            titles = ("File", "Nuclei", "Pauses", "Speech rate", "Articulation")
            sections.append(align_columns([titles, *map(_format_rate, self._rates)]))
        if scores := self.scores():
            sections.append(scores)
        for kind, title in (("miss", "Missed syllables"), ("false", "False peaks")):
            rows = [_format_group(group) for group in self._groups if group.kind == kind]
            if rows:
                header = (title, "Count", "Rate", "Example")
                sections.append(align_columns([header, *rows[:top]], (0, 3)))
        results = "\n\n".join(sections) or "No nucleus was found."
        return f"{results}\n\n{describe_settings(self)}"


def describe_settings(report: Nuclei) -> str:
    """Return the line that states the settings which produced a report."""
    settings = report._settings
    sentences = [f"Settings: {settings.describe()}, minimum pause {settings.min_pause:g} s."]
    for vocabulary, method, scope in report._divisions:
        sentences.append(f"Labels: vocabulary {vocabulary}, method {method}, scope {scope}.")
    return " ".join(sentences)


def _format_rate(rate: _Rate) -> tuple[object, ...]:
    speeds = f"{rate.speech_rate:.2f}", f"{rate.articulation_rate:.2f}"
    return rate.file, rate.nuclei, rate.pauses, *speeds


def _format_group(group: Group) -> tuple[str, str, str, str]:
    rate = f"{group.errors / group.syllables:.0%} of {group.syllables:,}" if group.syllables else ""
    path, time, syllable, word = group.examples[0]
    example = f"{syllable} {word} ({path}, {time:.2f} s)".strip()
    return f"{group.factor}: {group.context}", f"{group.errors:,}", rate, example


@reads_files
def nuclei(
    paths: Paths,
    *,
    channel: int | None = None,
    pitch_floor: float = VOICING_FLOOR,
    pitch_ceiling: float = PITCH_CEILING,
    dip: float = DIP,
    min_pause: float = MIN_PAUSE,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    **options: Unpack[TimedOptions],
) -> Nuclei:
    """Find the syllable nuclei in sounds, and compare them with any labels beside the sounds.

    It needs the extra `audio`. A file that fails is listed in the summary, and the others are
    finished.

    Args:
        paths: Sounds or folders. Labels are looked for beside each sound, under its name.
        channel: The channel to read, counted from 1. By default all are mixed.
        pitch_floor: The lowest pitch that counts as voice, in Hz.
        pitch_ceiling: The highest pitch that counts as voice, in Hz.
        dip: How far the level must fall between two nuclei, in dB.
        min_pause: The shortest silence that the rates count as a pause, in seconds.
        tier: The tier or tiers to read in the labels. By default they are detected.
        word_tier: The tier that holds the words.
        sample_rate: The rate in Hz, for labels that give their times in samples.
        executor: Analyses the sounds in parallel.
        progress: Is called with the sounds done and the sounds in all.
        syllabifier: The `Syllabifier` that divides the labels, in place of options.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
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
    settings = SoundSettings(channel, pitch_floor, pitch_ceiling, dip, min_pause)
    sounds = find_sounds(paths)
    beside = [find_labels_beside(sound.path) for sound in sounds[:_SOUNDS_SAMPLED]]
    keywords = {**options, "tier": tier, "word_tier": word_tier, "sample_rate": sample_rate}
    corpus = open_corpus(list(filter(None, beside)), syllabifier, keywords)
    report = Nuclei(_settings=settings)
    tally = PeakTally()
    job = partial(_analyse_sound, corpus, settings)
    for result in walk(job, sounds, len(sounds), report.summary, executor, progress):
        if not (analysis := result.product):
            continue
        tally.add(analysis.tally)
        report._rows += analysis.peaks
        report._durations[analysis.path] = analysis.duration
        if analysis.rate:
            report._rates.append(analysis.rate)
        if analysis.division and analysis.division not in report._divisions:
            report._divisions.append(analysis.division)
    report.summary.check_done(nothing_found_error(as_paths(paths), "sound"))
    report.right, report.false, report.missed = tally.right, tally.false, tally.missed
    report._groups = tally.list_groups()
    return report


def find_sounds(paths: Paths) -> list[Source]:
    """Return the sounds in folders, and any file that is named directly."""
    return [
        source
        for source in find_sources(as_paths(paths), False)
        if source.is_named or is_sound(source.path)
    ]


class _Analysis(NamedTuple):
    """What one sound gives."""

    path: str
    duration: float
    peaks: list[PeakRow]
    tally: PeakTally
    rate: _Rate | None
    division: _Division | None


def _analyse_sound(
    corpus: Corpus, settings: SoundSettings, source: Source
) -> FileResult[_Analysis]:
    """Find and score one sound's peaks. If only its labels fail, the peaks are still given."""
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP, Sound
    from sylli.audio.tracks import check_length

    path = source.path
    tally = PeakTally()
    sound = Sound(path, settings.channel)
    levels, frames, runs = measure_envelope(sound, settings)
    if not frames:
        notice(
            f"{path}: no voiced peak was found. Check that it holds speech. For a voice below "
            f"{settings.pitch_floor:g} Hz, lower {mention('pitch_floor')}."
        )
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
    division = None
    if labels := find_labels_beside(path):
        try:
            annotation = corpus.annotator.annotate(labels)
            ends = [syllables[-1].end for _, syllables in annotation.timed if syllables]
            offset = find_media_offset(annotation.recording.media, path)
            check_length(sound, max([0, *ends]) + offset)
            tally.score(path, peaks, annotation, offset)
            options = annotation.syllabifier.pipeline.options
            division = _Division(options.vocabulary.name, options.method_name, options.scope)
            summary = summarise_annotation(annotation)
        except SylliError as error:
            summary.add(summarise_failure(error, labels))
    summary.syllables = summary.syllables or len(peaks)
    rate = _compute_rate(path, len(peaks), runs) if runs else None
    return FileResult(summary, _Analysis(path, sound.duration, peaks, tally, rate, division))


def _compute_rate(path: str, count: int, runs: list[tuple[float, float]]) -> _Rate:
    duration = runs[-1][1] - runs[0][0]
    speech_time = sum(end - start for start, end in runs)
    return _Rate(path, count, len(runs) - 1, count / duration, count / speech_time)


def write_point_tiers(report: Nuclei) -> Iterator[tuple[str, str]]:
    """Yield each sound's path, with the text of a TextGrid that has a point at each peak."""
    points: dict[str, list[Interval]] = {path: [] for path in report._durations}
    for peak in report._rows:
        points[peak["file"]].append(Interval(peak["time"], peak["time"], peak["verdict"]))
    for path, duration in report._durations.items():
        tier = Tier("Nuclei", points[path], is_points=True)
        yield path, textgrid.write(Recording("", [], (0, duration)), [tier])
