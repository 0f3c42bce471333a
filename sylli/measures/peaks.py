"""Nuclei in the signal, and the paper's comparison of them with the phonological syllables."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli import audio, formats
from sylli.corpus.annotation import Annotation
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
from sylli.corpus.timing import TimedSyllable
from sylli.errors import SylliError, notice
from sylli.formats import textgrid
from sylli.formats.recording import Interval, Recording, Tier
from sylli.phonology import Row
from sylli.syllabifier import Syllabifier
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns

if TYPE_CHECKING:
    from concurrent.futures import Executor

COLUMNS = ("file", "time", "level", "verdict", "syllable", "word")
_EXAMPLES = 3
_OUTSIDE = "place", "outside any syllable"


class Group(NamedTuple):
    """The misses, or the false peaks, in one context."""

    kind: str
    #: `hiatus`, `stress`, `neighbours` or `place`.
    factor: str
    context: str
    errors: int
    #: How many syllables have this context.
    syllables: int
    #: The first few, each as its file, time, syllable and word.
    examples: tuple[tuple[str, float, str, str], ...]


@dataclass
class Nuclei:
    summary: Summary = field(default_factory=Summary)
    #: Of the sounds that have labels: peaks that are the first in a syllable, other peaks, and
    #: syllables with none.
    right: int = 0
    false: int = 0
    missed: int = 0
    _rows: list[Row] = field(default_factory=list, repr=False)
    _durations: dict[str, float] = field(default_factory=dict, repr=False)
    _contexts: Counter[tuple[str, str]] = field(default_factory=Counter, repr=False)
    _errors: Counter[tuple[str, str, str]] = field(default_factory=Counter, repr=False)
    _examples: dict[tuple[str, str, str], list[Any]] = field(default_factory=dict, repr=False)

    def __str__(self) -> str:
        return self.table()

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows())

    def rows(self) -> list[Row]:
        """A row for each peak."""
        return [dict(row) for row in self._rows]

    @property
    def precision(self) -> float | None:
        return self.right / (self.right + self.false) if self.right + self.false else None

    @property
    def recall(self) -> float | None:
        return self.right / (self.right + self.missed) if self.right + self.missed else None

    @property
    def f_score(self) -> float | None:
        total = 2 * self.right + self.false + self.missed
        return 2 * self.right / total if total else None

    @property
    def groups(self) -> list[Group]:
        """Most frequent first. Each error is in one group for each factor."""
        return [
            Group(*key, count, self._contexts[key[1:]], tuple(self._examples[key]))
            for key, count in self._errors.most_common()
        ]

    def data(self) -> dict[str, Any]:
        names = "right", "false", "missed", "precision", "recall", "f_score"
        groups = [group._asdict() for group in self.groups]
        return {n: getattr(self, n) for n in names} | {"groups": groups, "peaks": self.rows()}

    def scores(self) -> str:
        if self.f_score is None:
            return ""
        return (
            f"Against the labels: {self.right:,} peaks right, {self.false:,} false, "
            f"{self.missed:,} syllables missed. Precision {self.precision or 0:.1%}, "
            f"recall {self.recall or 0:.1%}, F-score {self.f_score:.1%}."
        )

    def table(self, top: int = 15) -> str:
        """The peaks of the sounds that have no labels, and the comparison for those that have."""
        alone = [
            (r["file"], f"{r['time']:.2f}", r["level"]) for r in self._rows if not r["verdict"]
        ]
        parts = [align_columns([("File", "Time", "dB"), *alone]) if alone else "", self.scores()]
        for kind, title in (("miss", "Missed syllables"), ("false", "False peaks")):
            rows = [
                (
                    f"{one.factor}: {one.context}",
                    f"{one.errors:,}",
                    f"{one.errors / one.syllables:.0%} of {one.syllables:,}"
                    if one.syllables
                    else "",
                    "{2} {3} ({0}, {1:.2f} s)".format(*one.examples[0]).strip(),
                )
                for one in self.groups
                if one.kind == kind
            ]
            parts += [
                align_columns([(title, "Count", "Rate", "Example"), *rows[:top]], (0, 3))
            ] * bool(rows)
        return "\n\n".join(filter(None, parts)) or "No nucleus was found."

    def _note(self, kind: str, contexts: Iterable[tuple[str, str]], example: Any) -> None:
        for context in contexts:
            self._errors[key := (kind, *context)] += 1
            self._examples[key] = [*self._examples.get(key, []), example][:_EXAMPLES]

    def _add(self, other: Nuclei) -> None:
        for name, value in vars(other).items():
            if name == "summary":
                self.summary.add(value)
            elif name == "_examples":
                for key, found in value.items():
                    self._examples[key] = [*self._examples.get(key, []), *found][:_EXAMPLES]
            elif name == "_durations":
                self._durations |= value
            else:
                vars(self)[name] += value


def _contexts(timed: list[TimedSyllable]) -> Iterator[tuple[TimedSyllable, list[tuple[str, str]]]]:
    has_stress = any(one.syllable.stress for one in timed)
    for index, one in enumerate(timed):
        if one.syllable.extrasyllabic:
            continue
        sides = []
        for step, own in ((-1, one.syllable.onset), (1, one.syllable.coda)):
            other = timed[index + step] if 0 <= index + step < len(timed) else None
            near = own or (other.syllable.segments if other and other.run == one.run else ())
            sides.append(near[min(step, 0)].natural_class if near else "pause")
        yield (
            one,
            [
                ("hiatus", "yes" if "vowel" in sides else "no"),
                *[("stress", "stressed" if one.syllable.stress else "unstressed")] * has_stress,
                ("neighbours", " _ ".join(sides)),
            ],
        )


def _compare(found: Nuclei, path: str, annotation: Annotation) -> None:
    """A peak is right if it is the first in its syllable. Where speakers overlap, in either's."""
    layers = [list(_contexts(timed)) for _, timed in annotation.timed]
    starts, taken = [[one.start for one, _ in layer] for layer in layers], set[int]()
    for row in found._rows:
        time = float(row["time"] or 0)
        near = (
            own[n - 1]
            for own, at in zip(layers, starts, strict=True)
            if (n := bisect_right(at, time))
        )
        inside = sorted((p for p in near if time < p[0].end), key=lambda pair: id(pair[0]) in taken)
        one, contexts = inside[0] if inside else (None, [_OUTSIDE])
        row.update(syllable=one.syllable.text if one else "", word=one.word if one else "")
        if one and id(one) not in taken:
            taken.add(id(one))
            row["verdict"], found.right = "right", found.right + 1
        else:
            row["verdict"], found.false = "false", found.false + 1
            found._note("false", contexts, (path, time, row["syllable"], row["word"]))
    for one, contexts in (pair for layer in layers for pair in layer):
        found._contexts.update(contexts)
        if id(one) not in taken:
            found.missed += 1
            found._note("miss", contexts, (path, round(one.start, 3), one.syllable.text, one.word))


def _find(task: tuple[Corpus, str, int | None]) -> Nuclei:
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP, Sound
    from sylli.audio.tracks import check_length

    (corpus, path, channel), found = task, Nuclei()
    try:
        levels, peaks, _ = measure_envelope(sound := Sound(path, channel))
    except SylliError as error:
        return Nuclei(summarise_failure(error, path))
    if not peaks:
        notice(f"{path}: no voiced peak was found. Check that it holds speech.")
    found._durations[path], found.summary.done = sound.duration, 1
    for at in peaks:
        values = path, round(at * STEP, 3), round(float(levels[at]), 1), "", "", ""
        found._rows.append(dict(zip(COLUMNS, values, strict=True)))
    if labels := find_labels_beside(path):
        try:
            annotation = corpus.annotator.open(labels)
            check_length(sound, max([0, *(own[-1].end for _, own in annotation.timed if own)]))
            _compare(found, path, annotation)
            found.summary = summarise_annotation(annotation)
        except SylliError as error:
            found.summary.add(summarise_failure(error, labels))
    found.summary.syllables = found.summary.syllables or len(peaks)
    return found


def find_sounds(paths: Paths) -> list[Source]:
    sources = find_sources(as_paths(paths), False)
    return [s for s in sources if s.is_named or formats.extension(s.path) in audio.EXTENSIONS]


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
    **options: Any,
) -> Nuclei:
    """Find the nuclei of sounds, and compare them with the labels that lie beside any.

    A file that fails is listed in the summary. If nothing at all was read, its error is raised.
    """
    audio.require("Finding nuclei in sound")
    sounds, total = [source.path for source in find_sounds(paths)], Nuclei()
    labels = list(filter(None, map(find_labels_beside, sounds[:200])))
    corpus = open_corpus(labels, syllabifier, options, tier, word_tier, sample_rate)
    tasks = ((corpus, path, channel) for path in sounds)
    for number, found in enumerate(ordered_map(_find, tasks, executor), 1):
        total._add(found)
        progress(number, len(sounds))
    total.summary.check_done(nothing_found_error(as_paths(paths), "sound"))
    return total


def write_point_tiers(found: Nuclei) -> Iterator[tuple[str, str]]:
    """Each sound, with a TextGrid of its peaks."""
    points: dict[object, list[Interval]] = {path: [] for path in found._durations}
    for row in found._rows:
        time = float(row["time"] or 0)
        points[row["file"]].append(Interval(time, time, str(row["verdict"])))
    for path, duration in found._durations.items():
        tier = Tier("Nuclei", points[path], is_points=True)
        yield path, textgrid.write(Recording("", [], (0, duration)), [tier])
