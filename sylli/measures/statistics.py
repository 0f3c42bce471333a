"""Counts of a corpus's syllables and their parts, by stress, with durations."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from sylli.corpus.jobs import ordered_map
from sylli.corpus.lines import (
    Line,
    check_corpus,
    choose_for_lines,
    classify_source,
    number_lines,
    read_text_lines,
)
from sylli.corpus.reading import Corpus, open_corpus
from sylli.corpus.sources import Paths, Source, count_sources, nothing_found_error
from sylli.corpus.summary import Summary, describe_settings, summarise_annotation, summarise_failure
from sylli.errors import SylliError, error_location
from sylli.measures.page import sources_line
from sylli.measures.report import KINDS, NOTHING, STRESS, page
from sylli.phonology import Syllable
from sylli.syllabifier import Syllabifier
from sylli.util.delimited import csv_text, tsv_line
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns

if TYPE_CHECKING:
    from concurrent.futures import Executor

COLUMNS = (
    "kind", "item", "tokens", "share", "types", *STRESS, "timed", "mean_duration", "sd_duration",
)  # fmt: skip
_PER_SECOND = 1_000_000
_SUMS = 10
#: Where a part's own durations stand among a type's sums. Other kinds have the syllable's.
_PARTS = {"onset": 4, "nucleus": 6, "coda": 8}

#: A syllable type's item of each kind, the last being its stress.
Key = tuple[str, ...]


class Tally:
    """For each syllable type: its tokens, its timed tokens, and the sums of durations and of their
    squares, for the whole syllable and for its onset, nucleus and coda.

    Durations are whole microseconds, so the sums are the same in any order.
    """

    def __init__(self) -> None:
        self.sums: dict[Key, list[int]] = {}

    def add(self, key: Key, values: Iterable[int]) -> None:
        sums = self.sums.setdefault(key, [0] * _SUMS)
        sums[:] = [a + b for a, b in zip(sums, values, strict=True)]

    def count(
        self, split: Syllabifier, found: Iterable[tuple[Syllable, Sequence[float]]]
    ) -> Summary:
        """Each syllable comes with the times of its segments' edges, or with none."""
        writer, summary = split.pipeline.writer, Summary(done=1)
        rows: dict[tuple[Any, ...], tuple[list[int], int, int] | None] = {}
        for syllable, times in found:
            shape = tuple([segment[:-2] for segment in syllable.segments])
            if shape not in rows:
                parts = (syllable.segments, syllable.onset, syllable.nucleus, syllable.coda)
                whole, *rest = (writer.form(part, False) for part in parts)
                if writer.spelling:
                    whole, *rest = (form.lower() for form in (whole, *rest))
                key = (whole, syllable.structure, *rest, STRESS[syllable.stress])
                edges = len(parts[1]), len(parts[1]) + len(parts[2])
                rows[shape] = (self.sums.setdefault(key, [0] * _SUMS), *edges) if parts[2] else None
            if (row := rows[shape]) is None:
                summary.extrasyllabic += 1
                continue
            sums, peak, coda = row
            sums[0] += 1
            summary.syllables += 1
            if times:
                sums[1] += 1
                for at, (a, b) in enumerate(((0, -1), (0, peak), (peak, coda), (coda, -1)), 1):
                    length = round((times[b] - times[a]) * _PER_SECOND)
                    sums[2 * at] += length
                    sums[2 * at + 1] += length * length
        summary.settings[describe_settings(split)] += 1
        return summary


@dataclass(frozen=True)
class Statistics:
    tokens: int
    types: int
    summary: Summary
    _rows: tuple[dict[str, Any], ...] = field(repr=False)
    #: The vocabulary, method and hierarchy.
    settings: str = ""
    _sources: tuple[str, ...] = field(default=(), repr=False)

    def __str__(self) -> str:
        return self.table()

    def rows(self, kind: str | None = None) -> list[dict[str, Any]]:
        """A row for each item of each kind, most frequent first. Durations are in seconds."""
        return [dict(row) for row in self._rows if kind in (None, row["kind"])]

    def data(self) -> dict[str, Any]:
        tables = {kind: self.rows(kind) for kind in KINDS}
        return {
            "tokens": self.tokens,
            "types": self.types,
            "settings": self.settings,
            **tables,
            "extrasyllabic": self.summary.extrasyllabic,
        }

    def csv(self) -> str:
        return csv_text([COLUMNS, *(row.values() for row in self._rows)])

    def tsv(self) -> str:
        return "".join(tsv_line(row) + "\n" for row in [COLUMNS, *map(dict.values, self._rows)])

    def html(self, top: int = 20) -> str:
        """One self-contained page with charts."""
        lead = f"{self.tokens:,} tokens of {self.types:,} types. Divided with {self.settings}."
        sources = sources_line(self._sources)
        checks = [str(self.summary)] * bool(self.summary.done)
        failures = (f"Left out: {error}" for error in self.summary.failures)
        return page(self, top, [lead, sources, *checks, *failures])

    def cells(self, kind: str, top: int) -> list[list[str]]:
        """One kind's table as people read it, without the columns that the corpus leaves empty."""
        stress = [name for name in STRESS if any(row[name] for row in self._rows)]
        stress = stress if stress != ["unstressed"] else []
        is_timed = any(row["timed"] for row in self._rows)
        head = [KINDS[kind], "Tokens", "Share", "Types", *map(str.title, stress)]
        table = [head + ["Mean ms", "SD ms"] * is_timed]
        for row in self.rows(kind)[:top]:
            times = (row["mean_duration"], row["sd_duration"]) if is_timed else ()
            table.append(
                [row["item"] or NOTHING, f"{row['tokens']:,}", f"{row['share']:.1%}"]
                + [f"{row[name]:,}" for name in ("types", *stress)]
                + ["" if time is None else f"{time * 1000:.0f}" for time in times]
            )
        return table

    def table(self, top: int = 10) -> str:
        head = f"{self.tokens:,} syllable tokens, {self.types:,} types ({self.settings})"
        if self.summary.extrasyllabic:
            head += (
                f"\nPieces with no nucleus, which are no syllables: {self.summary.extrasyllabic:,}"
            )
        return "\n\n".join([head, *(align_columns(self.cells(kind, top)) for kind in KINDS)])


def _rows(tally: Tally, tokens: int) -> Iterable[dict[str, Any]]:
    for place, kind in enumerate(KINDS):
        groups: dict[str, list[Key]] = {}
        for key in tally.sums:
            groups.setdefault(key[place], []).append(key)
        rows: list[tuple[Any, ...]] = []
        for item, keys in groups.items():
            sums = list(map(sum, zip(*map(tally.sums.__getitem__, keys), strict=True)))
            count, timed = sums[0], sums[1] if item or kind not in _PARTS else 0
            total, squares = sums[_PARTS.get(kind, 2) :][:2]
            by_stress = [sum(tally.sums[k][0] for k in keys if k[-1] == name) for name in STRESS]
            mean = round(total / timed / _PER_SECOND, 6) if timed else None
            sd = None
            if timed > 1:
                variance = (timed * squares - total * total) / (timed * (timed - 1))
                sd = round(math.sqrt(variance) / _PER_SECOND, 6)
            types = len({key[0] for key in keys})
            rows.append((kind, item, count, count / tokens, types, *by_stress, timed, mean, sd))
        rows.sort(key=lambda row: (-row[2], row[1]))
        yield from (dict(zip(COLUMNS, row, strict=True)) for row in rows)


def _count_lines(lines: Iterator[Line], corpus: Corpus) -> tuple[Summary, Tally]:
    tally, unknown = Tally(), Counter[str]()
    split, lines = choose_for_lines(lines, corpus)

    def syllables() -> Iterable[tuple[Syllable, tuple[()]]]:
        for line in lines:
            with error_location(line.source, line.number):
                result = split(line.text)
            unknown.update(result.unknown)
            yield from ((syllable, ()) for syllable in result)

    summary = tally.count(split, syllables())
    summary.unknown = unknown
    return summary, tally


def _count_file(task: tuple[Corpus, Source]) -> tuple[Summary, Tally]:
    corpus, source = task
    tally = Tally()
    try:
        if (kind := classify_source(source, corpus)) is None:
            return Summary(passed_over=1), tally
        if kind == "text":
            return _count_lines(read_text_lines(source.path), corpus)
        annotation = corpus.annotator.open(source.path)
        found = ((one.syllable, one.times) for _, of in annotation.timed for one in of)
        tally.count(annotation.syllabifier, found)
        return summarise_annotation(annotation), tally
    except SylliError as error:
        return summarise_failure(error, source.path), Tally()


def stats(
    paths: Paths | None = None,
    *,
    text: str | Iterable[str] | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    **options: Any,
) -> Statistics:
    """Count the syllables of text, files or folders.

    A file that fails is listed and left out. If nothing at all was read, its error is raised.
    """
    corpus = open_corpus(paths, syllabifier, options, tier, word_tier, sample_rate)
    check_corpus(corpus, text)
    inputs = list(corpus.paths)
    summary, tally = (
        (Summary(), Tally()) if text is None else _count_lines(number_lines(text), corpus)
    )
    summary.done, total = 0, count_sources(inputs)
    tasks = ((corpus, source) for source in corpus.sources())
    for number, (outcome, part) in enumerate(ordered_map(_count_file, tasks, executor), 1):
        summary.add(outcome)
        for key, values in part.sums.items():
            tally.add(key, values)
        progress(number, total)
    if inputs and (text is None or not summary.failures):
        summary.check_done(nothing_found_error(inputs, "timed labels, and none is a .txt file"))
    rows, settings = tuple(_rows(tally, summary.syllables)), "; ".join(summary.settings)
    sources = (*["the text that was given"] * (text is not None), *inputs)
    types = len({key[0] for key in tally.sums})
    return Statistics(summary.syllables, types, summary, rows, settings, sources)
