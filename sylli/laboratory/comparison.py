"""`compare`, which finds where hierarchies, methods or vocabularies disagree on one corpus."""

from __future__ import annotations

import heapq
import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, groupby
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from sylli.corpus.lines import Line, read_corpus_lines, require_one_vocabulary, track_lines
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths, as_paths
from sylli.dictionaries import HEAD_LENGTH
from sylli.errors import InputError, OptionError, SylliError, notice
from sylli.evaluation.alignment import Aligner
from sylli.evaluation.configurations import (
    build_syllabifiers,
    list_configurations,
    list_values,
    number_duplicates,
    select_reading_options,
)
from sylli.evaluation.gold_data import load_gold_data
from sylli.evaluation.items import Item, Problem, read_item
from sylli.evaluation.positions import Boundaries, Ruler, TextView
from sylli.evaluation.scores import (
    EXAMPLES_KEPT,
    Accuracy,
    Contrast,
    compute_contrast,
    correct_contrasts,
)
from sylli.laboratory.comparison_report import Comparison, Difference
from sylli.methods.learned.model import load_model
from sylli.options import TIER_OPTIONS
from sylli.phonology import source_text
from sylli.reading_files import reads_files
from sylli.syllabifier import ComparisonOptions, Syllabifier
from sylli.tables.gold import GoldList, GoldSource
from sylli.tables.layout import describe_gold_file, is_festival
from sylli.unused_options import suppress_option_notices, warn_of_unused
from sylli.util.files import read_head
from sylli.util.progress import Progress, no_progress
from sylli.vocabulary.languages import find_language, merge_lang
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from typing_extensions import Unpack

#: An example from a long text shows this many characters on each side of its cluster.
_CONTEXT = 8
#: A text shorter than this is shown whole.
_SHORT_TEXT = 3 * _CONTEXT
_PROBLEMS_KEPT = 100


class CompareOptions(ComparisonOptions, total=False):
    """The options of `compare`, with the one that names the gold tier of timed files."""

    gold_tier: str | None


@reads_files
def compare(
    paths: Paths | None = None,
    *,
    text: str | Iterable[str] | None = None,
    gold: GoldSource | None = None,
    sides: Mapping[str, Syllabifier] | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    progress: Progress = no_progress,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[CompareOptions],
) -> Comparison:
    """Divide one corpus in two or more ways, and list the clusters on which they disagree.

    Args:
        paths: Text files, timed files or folders. A gold list given alone is taken as `gold`.
        text: A text, or its lines, to compare on.
        gold: Gold data, as for `evaluate`. It is the corpus too, and tells who is right.
        sides: The syllabifiers to compare, by name, in place of lists among the options.
        tier: The tier or tiers to read in timed files.
        word_tier: The tier that holds the words.
        sample_rate: The rate in Hz, for files that give their times in samples.
        progress: Is called with the work done and the work in all, which are gold rows, the files
            of a corpus, or the lines of a single text file.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`. The items of a list given as `hierarchy`,
            `method`, `vocabulary`, `model` or `ranking` are compared. With no list, `sonority`
            is compared with the same scale without it. `gold_tier` names a tier of gold syllables.

    Returns:
        The agreement and the differences, and with gold data each configuration's accuracy.

    Raises:
        OptionError: There are fewer than two configurations, spelling is compared with phones,
            or `gold` is given together with another corpus.
        InputError: Nothing in the corpus can be read.

    Example:
        >>> comparison = sylli.compare(text="pasta", hierarchy=["sylli", "tautosyllabic"])
        >>> comparison.differences[0].divisions
        ['s.t', '.st']
    """
    keywords = merge_lang(options)
    keywords |= {"tier": tier, "word_tier": word_tier, "sample_rate": sample_rate}
    tier_options = {name: keywords.pop(name, None) for name in TIER_OPTIONS}
    first = next(iter(sides.values())) if sides else None
    gold_source = _choose_gold(paths, text, gold, keywords.get("gold_tier") is not None)
    if gold_source is not None:
        keywords |= tier_options
        if first:
            keywords["vocabulary"] = first.vocabulary
        elif not (keywords.get("vocabulary") or keywords.get("model")) and _is_festival(
            gold_source
        ):
            keywords["vocabulary"] = "auto"
        gold_list = load_gold_data(gold_source, keywords)
        tally = _Tally(sides or _build_configurations(keywords))
        tally.add_gold_list(gold_list, progress)
    else:
        keywords.pop("gold_tier", None)
        warn_of_unused(
            {"syllable_tier": tier_options["syllable_tier"]},
            "each side divides the phones afresh",
            f"To score them against that tier, {advise('pass', 'gold_tier', 'NAME')}",
        )
        lines = _read_lines(paths, text, first, tier_options, keywords)
        tally = _Tally(sides or _build_configurations(keywords))
        tally.add_lines(track_lines(lines, as_paths(paths or ()), progress))
    return tally.summarise(has_gold=gold_source is not None)


def _is_festival(gold: object) -> bool:
    """Return whether this is a Festival lexicon, which is never in the default vocabulary."""
    if not (isinstance(gold, str | os.PathLike) and os.path.isfile(gold)):
        return False
    return is_festival(read_head(gold, HEAD_LENGTH))


def _choose_gold(
    paths: Paths | None, text: object, gold: GoldSource | None, has_gold_tier: bool
) -> GoldSource | Paths | None:
    """Return the argument that holds gold data, or None if this is a plain corpus."""
    files = as_paths(paths or ())
    if gold is not None or (has_gold_tier and paths is not None):
        if text is not None or (gold is not None and files):
            raise OptionError(
                f"{mention('gold')} is also the corpus. Leave out the other files and text."
            )
        return paths if gold is None else gold
    if text is None and len(files) == 1 and (kind := describe_gold_file(files[0])):
        notice(f"{files[0]}: read as {kind}.")
        return files[0]
    return None


def _read_lines(
    paths: Paths | None,
    text: str | Iterable[str] | None,
    first: Syllabifier | None,
    tier_options: dict[str, Any],
    options: dict[str, Any],
) -> Iterable[Line]:
    """Read a plain corpus. If its vocabulary had to be detected, put that in `options`."""
    with suppress_option_notices():
        reading_options = {} if first else select_reading_options(options)
        corpus = open_corpus(as_paths(paths or ()), first, reading_options | tier_options)
    syllabifier, lines = require_one_vocabulary(read_corpus_lines(corpus, text))
    named = list_values(options, "vocabulary")
    if named in ([], ["auto"]) or (len(named) == 1 and find_language(named[0])):
        options["vocabulary"] = syllabifier.vocabulary
    if len(named) < 2 and not first:
        # What was found out about the lines holds for every setting.
        options |= {
            name: syllabifier.pipeline.keywords[name] for name in ("phone_separator", "scope")
        }
    return lines


def _build_configurations(options: dict[str, Any]) -> dict[str, Syllabifier]:
    """Build the syllabifiers that the options ask to compare, each under its name."""
    models = list_values(options, "model")
    if models and not list_values(options, "vocabulary"):
        options = options | {"vocabulary": load_model(models[0]).vocabulary}
    configurations = list_configurations(options)
    syllabifiers = build_syllabifiers(configurations)
    if len(syllabifiers) == 1 and options.get("sonority"):
        [moved] = syllabifiers
        moves = " ".join(f"{name}={value:g}" for name, value in options["sonority"].items())
        return {"default": moved.replace(sonority=None), moves: moved}
    names = [" ".join(configuration.labels.values()) for configuration in configurations]
    return dict(zip(number_duplicates(names), syllabifiers, strict=True))


class _Tally:
    """Divides each item in every configuration, and counts agreements and differences."""

    def __init__(self, syllabifiers: Mapping[str, Syllabifier]) -> None:
        if len(syllabifiers) < 2:
            example = mention("sonority", {"s": 0})
            raise OptionError(
                f"a comparison needs two settings. Repeat {mention('hierarchy')}, "
                f"{mention('method')}, {mention('vocabulary')}, {mention('model')} or "
                f"{mention('ranking')}, or change one value, as in "
                f"{example}."
            )
        if len({syllabifier.vocabulary.spelling for syllabifier in syllabifiers.values()}) > 1:
            raise OptionError(
                "spelling and phones cannot be compared on one corpus. Change a "
                f"{mention('vocabulary')}."
            )
        self._names = tuple(syllabifiers)
        self._pipelines = [syllabifier.pipeline for syllabifier in syllabifiers.values()]
        self._rulers = [Ruler(pipeline) for pipeline in self._pipelines]
        self._pairs = list(combinations(range(len(syllabifiers)), 2))
        self._items = 0
        self._items_agreed = 0
        self._boundaries = 0
        self._boundaries_agreed = 0
        self._agreed_by_pair: Counter[tuple[int, int]] = Counter()
        self._right = [0] * len(syllabifiers)
        self._right_by_pair: Counter[tuple[int, int]] = Counter()
        self._differences: dict[tuple[str, ...], Difference] = {}
        self._unread = 0
        self._problems: list[Problem] = []

    def add_gold_list(self, gold: GoldList, progress: Progress) -> None:
        """Count the gold words that every configuration can read."""
        aligners = [Aligner(gold, pipeline) for pipeline in self._pipelines]
        get_line = attrgetter("line")
        for done, (_, group) in enumerate(groupby(heapq.merge(*aligners, key=get_line), get_line)):
            progress(done + 1, len(gold.rows))
            readings = list(group)
            if len(readings) == len(aligners):
                self._add(readings)
        problems = {
            problem.line: problem
            for aligner in aligners
            for problem in aligner.unread + aligner.faulty
        }
        for problem in sorted(problems.values()):
            self._skip(problem)

    def add_lines(self, lines: Iterable[Line]) -> None:
        """Count the lines that every configuration can read."""
        for line in lines:
            try:
                readings = [
                    read_item(line.text, pipeline, ruler)
                    for pipeline, ruler in zip(self._pipelines, self._rulers, strict=True)
                ]
            except SylliError as error:
                text = source_text(line.text)
                self._skip(Problem(line.number or 0, text, error.message, line.source or ""))
                continue
            if readings[0].units:
                self._add(readings)

    def _skip(self, problem: Problem) -> None:
        self._unread += 1
        if len(self._problems) < _PROBLEMS_KEPT:
            self._problems.append(problem)

    def _add(self, readings: Sequence[Item]) -> None:
        """Count one text, given as each configuration reads it."""
        divisions = list(map(Item.divide, readings, self._pipelines))
        item = readings[0]
        in_all = frozenset.intersection(*divisions)
        in_any = frozenset.union(*divisions)
        self._items += 1
        self._boundaries += len(in_any - item.given)
        self._boundaries_agreed += len(in_all - item.given)
        for first, second in self._pairs:
            if divisions[first] == divisions[second]:
                self._agreed_by_pair[first, second] += 1
        right = [
            index for index, division in enumerate(divisions) if division in readings[index].answers
        ]
        for index in right:
            self._right[index] += 1
        self._right_by_pair.update(combinations(right, 2))
        if in_all == in_any:
            self._items_agreed += 1
        else:
            self._add_differences(item, divisions, disputed=in_any - in_all)

    def _add_differences(
        self, item: Item, divisions: list[Boundaries], disputed: Boundaries
    ) -> None:
        view = TextView(self._rulers[0], item.text, item.units)
        for start, end in view.find_clusters(disputed):
            clusters = tuple(view.show_cluster(division, start, end) for division in divisions)
            if clusters not in self._differences:
                right = [0] * len(divisions) if item.answers else []
                self._differences[clusters] = Difference(list(clusters), 0, [], right)
            difference = self._differences[clusters]
            difference.count += 1
            if len(difference.examples) < EXAMPLES_KEPT:
                example = [_show_in_context(view, division, start, end) for division in divisions]
                difference.examples.append(example)
            cluster = frozenset(range(start, end + 1))
            for index, division in enumerate(divisions):
                if any(cluster & answer == cluster & division for answer in item.answers):
                    difference.right[index] += 1

    def summarise(self, has_gold: bool) -> Comparison:
        """Turn the counts into a report."""
        if not self._items:
            cause = str(self._problems[0]) if self._problems else "It is empty."
            raise InputError(f"nothing in the corpus can be compared. {cause}")
        names = self._names
        pairs = tuple(
            (names[first], names[second], self._agreed_by_pair[first, second] / self._items)
            for first, second in self._pairs
        )
        differences = sorted(self._differences.values(), key=lambda difference: -difference.count)
        return Comparison(
            sides=names,
            items=self._items,
            agreement=self._items_agreed / self._items,
            boundary_agreement=self._boundaries_agreed / self._boundaries
            if self._boundaries
            else 1.0,
            pairs=pairs,
            accuracy=tuple(right / self._items for right in self._right) if has_gold else (),
            differences=tuple(differences),
            unread=self._unread,
            problems=tuple(self._problems),
            contrasts=correct_contrasts(self._contrast(*pair) for pair in self._pairs if has_gold),
        )

    def _contrast(self, first: int, second: int) -> Contrast:
        return compute_contrast(
            Accuracy(self._names[first], self._right[first], self._items),
            Accuracy(self._names[second], self._right[second], self._items),
            both_right=self._right_by_pair[first, second],
        )


def _show_in_context(view: TextView, division: Boundaries, start: int, end: int) -> str:
    if view.length < _SHORT_TEXT:
        return view.show(division)
    return view.show(division, max(start - _CONTEXT, 0), end + _CONTEXT)
