"""The gold data of a call: a list of divided words, or a tier of syllables in timed files."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

from sylli.corpus import tiers
from sylli.corpus.annotation import Annotation
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import holds_labels, nothing_found_error
from sylli.corpus.timing import Findings, Layer, Run, find_runs, read_run, time_segments
from sylli.detection.detect import AUTO
from sylli.errors import InputError, OptionError, error_location
from sylli.evaluation.configurations import values_of
from sylli.evaluation.positions import Ruler
from sylli.formats.recording import Interval, Tier
from sylli.phonology import Token, Utterance
from sylli.pipeline import Pipeline
from sylli.syllabifier import syllabifier_for_text
from sylli.tables.gold import GoldList, GoldRow, read_gold
from sylli.unused_options import suppress_option_notices, warn_of_unused
from sylli.vocabulary.nonspeech import event_of

_TIMED = ("gold_tier", "tier", "word_tier", "sample_rate")


def gold_data(gold: Any, options: dict[str, Any]) -> GoldList:
    """It takes the options about tiers out of `options`, and puts a chosen vocabulary in."""
    name, *timed = (options.pop(key, None) for key in _TIMED)
    first = next(iter(values_of(options, "vocabulary")), None)
    if name is not None:
        reading = {key: options.get(key) for key in ("scope", "unknown")}
        reading |= {"vocabulary": first, "model": next(iter(values_of(options, "model")), None)}
        with suppress_option_notices():
            found = _from_tiers(gold, name, timed, reading)
        if first in (None, AUTO):
            options["vocabulary"] = found.vocabulary
        return found
    if isinstance(gold, str) and holds_labels(gold):
        raise OptionError("holds timed labels. Name its tier of syllables with --gold-tier.", gold)
    found = read_gold(gold)
    given = dict(zip(_TIMED[1:], timed, strict=True))
    warn_of_unused(given, "a list has no tiers or times", "For timed files, pass --gold-tier")
    if values_of(options, "vocabulary") == [AUTO]:
        reading = {key: options.get(key) for key in ("word_separator", "phone_separator")}
        texts = (row.text for row in found.rows[:: len(found.rows) // 2000 + 1])
        options["vocabulary"] = syllabifier_for_text(texts, reading, found.source).vocabulary
    return found


def _from_tiers(paths: Any, name: str, timed: list[Any], options: dict[str, Any]) -> GoldList:
    corpus = open_corpus(paths, None, options, *timed)
    rows: list[GoldRow] = []
    pipeline = None
    for source in corpus.sources():
        if corpus.passes_over(source):
            continue
        with error_location(source.path):
            annotation = corpus.annotator.open(source.path)
            if pipeline and pipeline.vocabulary.name != annotation.syllabifier.vocabulary.name:
                raise InputError(
                    f"is not in {pipeline.vocabulary.name}, as the rest are. Pass one -v."
                )
            pipeline = annotation.syllabifier.pipeline
            for gold in tiers.find_by_name(annotation.recording.tiers, name, "--gold-tier"):
                for row in _rows(_layer_under(gold, annotation), gold, pipeline):
                    rows.append(row._replace(line=len(rows) + 1, source=source.path))
    if pipeline is None:
        raise nothing_found_error(list(corpus.paths), "timed labels")
    if not any(len(row.syllables) > 1 for row in rows):
        raise InputError(
            f"the tier {name!r} divides nothing. Name a tier of syllables.", corpus.paths[0]
        )
    unit = "word" if pipeline.options.scope == "word" else "stretch between pauses"
    note = f"Gold is the tier {name}. An item is a {unit}, and each token counts."
    return GoldList(corpus.paths[0], tuple(rows), pipeline.vocabulary, note)


def _layer_under(gold: Tier, annotation: Annotation) -> Layer:
    """Of several speakers' phones, those whose edges the syllables share."""
    starts = {round(one.start, 3) for one in gold.intervals if one.label.strip()}
    layers = [layer for layer in annotation.layers if layer.tier is not gold]
    if not layers:
        raise InputError("has no tier of phones besides the gold tier. Pass --tier.")
    return max(layers, key=lambda one: sum(round(x.start, 3) in starts for x in one.tier.intervals))


def _rows(layer: Layer, gold: Tier, pipeline: Pipeline) -> Iterator[GoldRow]:
    vocabulary = pipeline.source_vocabulary
    syllables = [
        one for one in gold.intervals if not event_of(one.label.strip(), vocabulary, False)
    ]
    starts, ruler = [one.start for one in syllables], Ruler(pipeline)
    for run in find_runs(layer, pipeline):
        segments = [
            s for unit in read_run(run, layer, pipeline, Findings()).units for s in unit.segments
        ]
        owners: list[int | None] = []
        for place in time_segments(segments, run, layer.tier):
            index = bisect_right(starts, middle := (place.start + place.end) / 2) - 1
            owners.append(index if index >= 0 and middle <= syllables[index].end else None)
        if not (covered := [one for one in dict.fromkeys(owners) if one is not None]):
            continue
        changes = [n for n in range(1, len(owners)) if owners[n] != owners[n - 1]]
        own = syllables[covered[0] : covered[-1] + 1]
        cuts = _by_labels(run.utterance.text, own, ruler) or [segments[n].start for n in changes]
        yield from _items(run, cuts, pipeline.options.scope == "word", ruler)


def _by_labels(text: str, syllables: list[Interval], ruler: Ruler) -> list[int]:
    """Inside a word's label times are only estimates, so labels that spell it out decide."""
    if ruler.bare(text) != ruler.bare("".join(one.label for one in syllables)):
        return []
    at = ruler.places(text)
    return [
        bisect_right(at, end) - 1
        for end in accumulate(ruler.size(one.label) for one in syllables[:-1])
    ]


def _items(run: Run, cuts: list[int], by_word: bool, ruler: Ruler) -> Iterator[GoldRow]:
    """The whole run, or each of its words that the gold syllables do not join to the next."""
    text, tokens, holds_phones = run.utterance
    offsets = [token.start for token in tokens]

    def is_cut(token: Token) -> bool:
        """A cut stands at its start, or after its stress mark."""
        at = bisect_left(cuts, token.start)
        return at < len(cuts) and not ruler.size(text[token.start : cuts[at]])

    firsts = [
        0,
        *(n for n, t in enumerate(tokens) if n and by_word and t.edge == "word" and is_cut(t)),
    ]
    for first, stop in pairwise([*firsts, len(tokens)]):
        start, end = offsets[first], offsets[stop - 1] + len(tokens[stop - 1].text)
        edges = [start, *cuts[bisect_right(cuts, start) : bisect_left(cuts, end)], end]
        own = tuple(token._replace(start=token.start - start) for token in tokens[first:stop])
        syllables = tuple(text[a:b] for a, b in pairwise(edges))
        yield GoldRow(
            0, text[start:end], syllables, utterance=Utterance(text[start:end], own, holds_phones)
        )
