"""`phonotactics`, which lists the clusters of a word list, a dictionary or a corpus."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from sylli.corpus.lines import check_corpus, number_lines
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths, nothing_found_error
from sylli.corpus.summary import Summary
from sylli.errors import InputError, OptionError, notice
from sylli.evaluation.configurations import list_values, number_duplicates
from sylli.laboratory.phonotactics.collecting import Collector
from sylli.laboratory.phonotactics.profiles import USUAL_SHARE, find_template, judge_clusters
from sylli.laboratory.phonotactics.report import Phonotactics
from sylli.measures.checks import check_pooled_alphabets
from sylli.measures.given_words import open_lines
from sylli.measures.word_table import Columns, Listed
from sylli.pipeline import Pipeline
from sylli.reading_files import reads_files
from sylli.resolving import load_files
from sylli.util.progress import Progress, no_progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.syllabifier import PhonotacticsOptions


@reads_files
def phonotactics(
    paths: Paths | None = None,
    *,
    text: str | Iterable[str] | None = None,
    column: str | int | None = None,
    weight: str | int | None = None,
    by: str | int | None = None,
    strict: bool = False,
    progress: Progress = no_progress,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[PhonotacticsOptions],
) -> Phonotactics:
    """List the onsets, codas and syllable contacts of some words, and judge each by sonority.

    The source's own divisions are used where it has any. Other words are divided as the
    vocabulary does by default, and never by a scale that is being tested.

    Args:
        paths: Word lists, dictionaries, texts, timed files or folders.
        text: Transcriptions to read as well or instead.
        column: The column of a table that has the words, by its heading or its number.
        weight: The column that has each word's frequency.
        by: The column that has each word's group, such as its language. For timed files it is
            `speaker` or `file`.
        strict: Whether a timed file fails, where there would be a warning about it.
        progress: Is called with the files done and the files in all.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`, and those for timed files as in `annotate`.
            `hierarchy` may be a list of scales, and `sonority` changes each of them.

    Returns:
        The clusters, and the share of them that go against each scale.

    Raises:
        OptionError: An option is invalid, or the words are in spelling and `to` is not given.
        InputError: `text` cannot be read, or no file at all could be.

    Example:
        >>> found = sylli.phonotactics(text="stra.da kar.ta", hierarchy="clements")
        >>> [(row["cluster"], row["profile"]) for row in found.rows()]
        [('s t r', 'plateau'), ('r t', 'obeys')]
    """
    keywords: dict[str, Any] = dict(options)
    hierarchies = list_values(keywords, "hierarchy") or [None]
    changes = keywords.get("sonority")
    scales = [load_files({"hierarchy": each, "sonority": changes}) for each in hierarchies]
    reading_options = keywords | {"hierarchy": None, "sonority": None}
    corpus = open_corpus(paths, None, reading_options, strict=strict)
    check_corpus(corpus, text)
    columns = Columns(column, weight, by)
    if text is not None and columns != Columns():
        raise OptionError("text has no columns. Name a table, and give no text.")
    collector = Collector(corpus, columns)
    summary = Summary()
    if text is not None:
        collector.add_words(open_lines(map(Listed, number_lines(text)), corpus), collector.counts)
    for _ in corpus.walk(collector.add_file, summary, progress=progress):
        pass
    if corpus.paths and text is None:
        summary.check_done(nothing_found_error(list(corpus.paths), "words or timed labels"))
    check_pooled_alphabets(summary)
    sources = ["the text that was given"] * (text is not None) + list(corpus.paths)
    return build_report(collector, scales, summary, sources)


def build_report(
    collector: Collector, scales: list[dict[str, Any]], summary: Summary, sources: list[str]
) -> Phonotactics:
    """Judge the clusters that were collected by each scale: a `hierarchy` and its `sonority`."""
    counts = collector.counts
    if not counts.words:
        raise InputError("no word has a nucleus. Check the file and the vocabulary.")
    if counts.without_nucleus:
        notice(f"Words with no nucleus, which are left out: {counts.without_nucleus:,}.")
    readers = {found.example.pipeline for found in counts.clusters.values()}
    default = collector.default_hierarchy
    names = [scale["hierarchy"].name if scale["hierarchy"] else default for scale in scales]
    clusters = []
    for name, scale in zip(number_duplicates(names), scales, strict=True):
        changed = {option: scale[option] for option in ("hierarchy", "sonority")}
        pipelines = {reader: Pipeline({**reader.keywords, **changed}) for reader in readers}
        moves = [f"{part}={value:g}" for part, value in (scale["sonority"] or {}).items()]
        clusters += judge_clusters(counts, pipelines, " ".join([name, *moves]))
    if not clusters:
        notice("No word has two consonants in a row.")
    groups = sorted(counts.words)
    return Phonotactics(
        words={group: counts.words[group] for group in groups},
        templates={group: find_template(counts.shapes[group]) for group in groups},
        usual_templates={
            group: find_template(counts.shapes[group], USUAL_SHARE) for group in groups
        },
        divisions=collector.report_divisions(),
        summary=summary,
        _clusters=tuple(clusters),
        _sources=tuple(sources),
    )
