"""`measure`, which gives the rate and rhythm of each tier, speaker or inter-pausal unit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, cast

from sylli.audio.settings import DIP, PITCH_CEILING, VOICING_FLOOR, SoundSettings
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths, as_paths, nothing_found_error
from sylli.corpus.summary import Summary, write_log
from sylli.errors import check_choice, notice
from sylli.measures.checks import check_pooled_alphabets
from sylli.measures.file_measures import FileMeasurer, MeasuredTier, Settings
from sylli.measures.groups import Groups, GroupTable, summarise_groups
from sylli.measures.pages.rhythm_page import RhythmResults, render_rhythm_figure, render_rhythm_page
from sylli.measures.pages.rhythm_text import describe_settings, format_cells, format_groups
from sylli.measures.pauses import TIME_DECIMALS
from sylli.measures.rhythm import RhythmFigures, SpeechSums
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier
from sylli.util.notebook import ShownAsText, embed_page
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns
from sylli.wording import mention

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

    from sylli.syllabifier import TimedOptions

#: For each value of `by`, the columns that say what a row is about.
KEYS = {
    "tier": ("file", "tier", "speaker"),
    "speaker": ("speaker", "files"),
    "stretch": ("file", "tier", "speaker", "start", "end"),
}
_TEXT_KEYS = ("file", "tier", "speaker", "group")


class MeasureRow(RhythmFigures, Settings, total=False):
    """The measures and their settings, after the columns that `by` chooses.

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
class Measures(ShownAsText):
    """The rate and rhythm of a corpus. It prints as a table, and iterates over its rows.

    Attributes:
        by: What a row is about: `tier`, `speaker` or `stretch`.
        summary: The files that were done, failed or passed over, and what to check in them.
        settings: The `vocabulary`, `method`, `hierarchy`, `scope`, `min_pause` and `drop_final`.
    """

    by: str
    summary: Summary
    _rows: tuple[MeasureRow, ...] = field(repr=False)
    _speakers: tuple[MeasureRow, ...] = field(repr=False)
    _sources: tuple[str, ...] = field(repr=False)
    settings: Mapping[str, Any]

    def __str__(self) -> str:
        keys = self._list_keys(self.by)
        text_columns = [index for index, key in enumerate(keys) if key in _TEXT_KEYS]
        tables = [align_columns(format_cells(self._rows, keys), text_columns)]
        if groups := self.groups():
            tables.append(align_columns(format_groups(groups)))
        return "\n\n".join(tables) + f"\nSettings: {describe_settings(self.settings)}."

    def __iter__(self) -> Iterator[MeasureRow]:
        return iter(self.rows())

    def _repr_html_(self) -> str:
        return embed_page(self.html())

    def rows(self) -> list[MeasureRow]:
        """Return the rows as `pandas.DataFrame` takes them. What cannot be computed is None."""
        return [row.copy() for row in self._rows]

    def groups(self) -> list[dict[str, Any]]:
        """Return a row for each group, with the number of its `speakers`.

        For each measure it has the mean of the speakers, such as `percent_v`, and their standard
        deviation, such as `percent_v_sd`.
        """
        figures = [
            name for name in RhythmFigures.__annotations__ if name not in ("estimated", "estimate")
        ]
        return summarise_groups(self._speakers, figures)

    def html(self) -> str:
        """Return one self-contained page, with plots of rhythm and rate."""
        parts = self._rows if len(self._rows) > len(self._speakers) else ()
        return render_rhythm_page(
            RhythmResults(self._speakers, parts, self.groups()),
            by=self.by,
            speaker_cells=format_cells(self._speakers, self._list_keys("speaker")),
            group_cells=format_groups(self.groups()),
            settings=describe_settings(self.settings),
            log=write_log(self._sources, self.summary),
        )

    def svg(self) -> str:
        """Return a figure of the speakers: ΔC against %V, and vocalic nPVI against rPVI.

        Raises:
            InputError: No speaker has labelled vowels and consonants.
        """
        results = RhythmResults(self._speakers, (), self.groups())
        return render_rhythm_figure(results, describe_settings(self.settings))

    def _list_keys(self, by: str) -> tuple[str, ...]:
        has_groups = any("group" in row for row in self._speakers)
        return (*KEYS[by], "group") if has_groups else KEYS[by]


@reads_files
def measure(
    paths: Paths,
    *,
    by: Literal["tier", "speaker", "stretch"] = "tier",
    min_pause: float | None = None,
    drop_final: bool = False,
    groups: Groups | None = None,
    channel: int | None = None,
    pitch_floor: float = VOICING_FLOOR,
    pitch_ceiling: float = PITCH_CEILING,
    dip: float = DIP,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    strict: bool = False,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[TimedOptions],
) -> Measures:
    """Measure speech rate and rhythm from timed labels, or rate from sound alone.

    A file that fails is listed in the summary, and the others are finished.

    Args:
        paths: Timed files, sounds or folders. A sound with no labels needs the extra `audio`.
        by: Gives a row for each `tier`, each `speaker`, or each `stretch` between pauses.
        min_pause: A silence shorter than so many seconds is no pause, and counts as speaking time.
            By default any silence in the labels is a pause, and in a sound one of 0.3 s.
        drop_final: Whether the rhythm measures leave out the last syllable before each pause.
        groups: The group of each speaker or file, such as its language: a dictionary, or the path
            of a table with those two columns.
        channel: The channel to read in a sound with no labels, from 1. By default all are mixed.
        pitch_floor: The lowest pitch that counts as voice in such a sound, in Hz.
        pitch_ceiling: The highest pitch that counts as voice, in Hz.
        dip: How far its level must fall between two nuclei, in dB.
        tier: The tier or tiers to read. By default they are detected.
        word_tier: The tier that holds the words.
        sample_rate: The rate in Hz, for files that give their times in samples.
        strict: Whether a file fails, where there would be a warning that its result is in doubt.
        executor: Measures the files in parallel.
        progress: Is called with the files done and the files in all.
        syllabifier: The `Syllabifier` to use, in place of options.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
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
    keywords = {**options, "tier": tier, "word_tier": word_tier, "sample_rate": sample_rate}
    corpus = open_corpus(as_paths(paths), syllabifier, keywords, strict=strict)
    sound = SoundSettings(channel, pitch_floor, pitch_ceiling, dip)
    measurer = FileMeasurer(corpus, min_pause, drop_final, sound)
    return Survey(measurer, by, groups).collect(executor, progress)


class _Speaker(NamedTuple):
    """Whose speech is pooled. One name, such as `A`, may stand for someone in each group."""

    name: str
    group: str | None


class Survey:
    """One pass over a corpus, which holds no more than the sums of each speaker."""

    def __init__(self, measurer: FileMeasurer, by: str, groups: Groups | None = None) -> None:
        check_choice(mention("by"), by, KEYS)
        self.columns = (*KEYS[by], *RhythmFigures.__annotations__, *Settings.__annotations__)
        self._groups = None if groups is None else GroupTable(groups)
        if self._groups:
            self.columns += ("group",)
        self.summary = Summary()
        self._measurer = measurer
        self._corpus = measurer.corpus
        self._by = by
        self._sums_by_speaker: dict[_Speaker, SpeechSums] = {}
        self._files_by_speaker: Counter[_Speaker] = Counter()
        self._settings_by_speaker: dict[_Speaker, list[Settings]] = {}

    def rows(self, executor: Executor | None, progress: Progress) -> Iterator[MeasureRow]:
        """Yield rows as their files are done. Rows by speaker can only come at the end."""
        paths = list(self._corpus.paths)
        lacks_speaker = False
        for result in self._corpus.walk(self._measurer, self.summary, executor, progress):
            by_speaker = [(self._find_speaker(tier), tier) for tier in result.product or ()]
            self._files_by_speaker.update({speaker for speaker, _ in by_speaker})
            for speaker, tier in by_speaker:
                lacks_speaker = lacks_speaker or not tier.speaker
                self._add_to_speaker(speaker, tier)
                yield from self._list_rows(tier, speaker.group)
        self.summary.check_done(nothing_found_error(paths, "timed labels or sound"))
        if self._groups:
            self._groups.report_mismatches()
        check_pooled_alphabets(self.summary)
        if self._by == "speaker":
            if lacks_speaker:
                notice(
                    "Where a tier names no speaker, the folder or the file is taken as the speaker."
                )
            yield from self._list_speakers()

    def collect(self, executor: Executor | None, progress: Progress) -> Measures:
        """Go through the whole corpus, and keep all its rows."""
        rows = tuple(self.rows(executor, progress))
        speakers = tuple(self._list_speakers())
        settings = _pool_settings(list(chain(*self._settings_by_speaker.values())))
        return Measures(self._by, self.summary, rows, speakers, self._corpus.paths, settings)

    def _find_speaker(self, tier: MeasuredTier) -> _Speaker:
        group = self._groups.find(tier.owner, tier.path) if self._groups else None
        return _Speaker(tier.owner, group)

    def _add_to_speaker(self, speaker: _Speaker, tier: MeasuredTier) -> None:
        self._sums_by_speaker.setdefault(speaker, SpeechSums()).add(tier.speech.join().sums)
        settings = self._settings_by_speaker.setdefault(speaker, [])
        if tier.settings not in settings:
            settings.append(tier.settings)

    def _list_rows(self, tier: MeasuredTier, group: str | None) -> Iterator[MeasureRow]:
        keys = {"file": tier.path, "tier": tier.name, "speaker": tier.speaker}
        if self._by == "tier":
            yield _make_row(keys, tier.speech.join().sums, tier.settings, group)
        elif self._by == "stretch":
            for start, end, sums in tier.speech.stretches:
                times = {"start": round(start, TIME_DECIMALS), "end": round(end, TIME_DECIMALS)}
                yield _make_row(keys | times, sums, tier.settings, group)

    def _list_speakers(self) -> Iterator[MeasureRow]:
        for speaker, sums in self._sums_by_speaker.items():
            keys = {"speaker": speaker.name, "files": self._files_by_speaker[speaker]}
            settings = _pool_settings(self._settings_by_speaker[speaker])
            yield _make_row(keys, sums, settings, speaker.group)


def _make_row(
    keys: Mapping[str, Any], sums: SpeechSums, settings: Mapping[str, Any], group: str | None
) -> MeasureRow:
    row = {**keys, **sums.compute_figures(), **settings}
    if group is not None:
        row["group"] = group
    return cast(MeasureRow, row)


def _pool_settings(used: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """Return the value of each setting, or if files differ in it, a text that lists the values."""
    pooled = {}
    for name in Settings.__annotations__:
        values = list(dict.fromkeys(settings[name] for settings in used if settings[name] != ""))
        pooled[name] = values[0] if len(values) == 1 else " and ".join(map(str, values))
    return pooled
