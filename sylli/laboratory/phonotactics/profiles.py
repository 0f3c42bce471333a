"""Judges each cluster by a sonority scale, and sums up the plateaus and reversals."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple, TypedDict

from sylli.laboratory.phonotactics.counting import PLACES, ClusterCounts, Occurrences, Place
from sylli.measures.syllable_counts import round_count
from sylli.phonology import TIE, Division, Segment
from sylli.pipeline import Pipeline
from sylli.vocabulary.sounds import remove_tones

_DECIMALS = 9
#: The usual template is the smallest that this share of the syllables fit.
USUAL_SHARE = 0.99


class ClusterRow(TypedDict):
    """One cluster in one place, as one scale judges it.

    Attributes:
        hierarchy: The name of the scale.
        group: The value of the column `by`, or empty.
        kind: `onset`, `coda` or `contact`.
        position: `initial`, `medial` or `final`.
        cluster: Its phones, with spaces between them.
        profile: `obeys`, `plateau` or `reversal`.
        distance: Its smallest step in sonority: a rise in an onset, and otherwise a fall.
        types: The number of times that it occurs if each different word counts once.
        tokens: The same if each word counts as often as it occurs, or by its weight.
        example: The most frequent word that has it, divided.
        classes: The natural classes of the two consonants with the smallest step.
        geminate: Whether it is one long consonant. That is a plateau, and is summed up apart.
    """

    hierarchy: str
    group: str
    kind: str
    position: str
    cluster: str
    profile: str
    distance: float
    types: int
    tokens: float
    example: str
    classes: str
    geminate: bool


class SummaryRow(TypedDict):
    """The clusters of one place in the word under one scale, without the geminates.

    Attributes:
        hierarchy: The name of the scale.
        group: The value of the column `by`, or empty.
        kind: `onset`, `coda` or `contact`.
        position: `initial`, `medial` or `final`.
        clusters: The number of different clusters.
        tokens: The sum of their tokens.
        plateaus: The share of the tokens that are plateaus, as a fraction.
        reversals: The share that are reversals.
        least_distance: The smallest distance of any of the clusters.
        least_obeying: The smallest distance of one that obeys the scale, or None.
    """

    hierarchy: str
    group: str
    kind: str
    position: str
    clusters: int
    tokens: float
    plateaus: float
    reversals: float
    least_distance: float
    least_obeying: float | None


class Consonant(NamedTuple):
    """A consonant as one scale ranks it. They sort by sonority."""

    sonority: float
    symbol: str


class Cluster(NamedTuple):
    """A row, with its consonants and the step between each two of them."""

    row: ClusterRow
    consonants: tuple[Consonant, ...]
    steps: tuple[float, ...]


def name_profile(distance: float) -> str:
    """Return `obeys`, `plateau` or `reversal`."""
    if distance > 0:
        return "obeys"
    return "reversal" if distance else "plateau"


def judge_clusters(
    counts: ClusterCounts, scales: Mapping[Pipeline, Pipeline], name: str
) -> list[Cluster]:
    """Judge every cluster by a scale. `scales` has its pipeline for each one that read words."""
    merged: dict[tuple[str, Place, str], Cluster] = {}
    for (group, place, _), found in counts.clusters.items():
        cluster = _judge(found, place, scales[found.example.pipeline])
        cluster.row.update({"hierarchy": name, "group": group})
        # Clusters that differ only in a tone are one.
        first = merged.setdefault((group, place, cluster.row["cluster"]), cluster)
        if first is not cluster:
            first.row["types"] += found.types
            first.row["tokens"] = round_count(first.row["tokens"] + found.tokens)

    def order(key: tuple[str, Place, str]) -> tuple[str, int, float, str]:
        group, place, symbols = key
        return group, PLACES.index(place), -merged[key].row["tokens"], symbols

    return [merged[key] for key in sorted(merged, key=order)]


def _judge(found: Occurrences, place: Place, scale: Pipeline) -> Cluster:
    example = found.example
    own = slice(*example.span)
    segments = example.segments[own]
    # An allophone may rank by its neighbours, so the whole word is asked for.
    values = [scale.sonorities[name] for name in scale.sonority_sources(example.segments)[own]]
    writer = example.pipeline.writer
    symbols = [
        writer.format_segments((remove_tones(segment, scale.vocabulary),), False)
        for segment in segments
    ]
    direction = 1 if place.kind == "onset" else -1
    pairs = list(pairwise(segments))
    steps = [
        0 if _is_geminate(*pair) else round_count(round(direction * (second - first), _DECIMALS))
        for pair, (first, second) in zip(pairs, pairwise(values), strict=True)
    ]
    distance = min(steps)
    word = [example.syllables[0]._replace(edge="start"), *example.syllables[1:]]
    row = ClusterRow(
        hierarchy="",
        group="",
        kind=place.kind,
        position=place.position,
        cluster=" ".join(symbols),
        profile=name_profile(distance),
        distance=distance,
        types=found.types,
        tokens=round_count(found.tokens),
        example=writer.format_line(Division("", tuple(word))),
        classes=" + ".join(segment.natural_class for segment in pairs[steps.index(distance)]),
        geminate=len(pairs) == 1 and _is_geminate(*pairs[0]),
    )
    return Cluster(row, tuple(map(Consonant, values, symbols)), tuple(steps))


def _is_geminate(first: Segment, second: Segment) -> bool:
    """A long affricate is written as its closure and then the affricate, as in t t͡s."""
    return first.phone in (second.phone, second.phone.split(TIE)[0])


def group_rows(rows: Iterable[ClusterRow]) -> dict[tuple[str, str, str, str], list[ClusterRow]]:
    """Gather the clusters that are no geminates, by group, place and scale, in that order."""
    gathered = defaultdict(list)
    for row in rows:
        if not row["geminate"]:
            gathered[row["group"], row["kind"], row["position"], row["hierarchy"]].append(row)
    keys = sorted(gathered, key=lambda key: (key[0], PLACES.index(Place(*key[1:3]))))
    return {key: gathered[key] for key in keys}


def summarise(rows: Sequence[ClusterRow]) -> SummaryRow:
    """Sum up the clusters of one group, place and scale."""
    tokens = sum(row["tokens"] for row in rows)
    distances = [row["distance"] for row in rows]
    return SummaryRow(
        hierarchy=rows[0]["hierarchy"],
        group=rows[0]["group"],
        kind=rows[0]["kind"],
        position=rows[0]["position"],
        clusters=len(rows),
        tokens=round_count(tokens),
        plateaus=sum(row["tokens"] for row in rows if row["profile"] == "plateau") / tokens,
        reversals=sum(row["tokens"] for row in rows if row["profile"] == "reversal") / tokens,
        least_distance=min(distances),
        least_obeying=min([distance for distance in distances if distance > 0], default=None),
    )


def find_template(shapes: Mapping[tuple[int, int], float], share: float = 1) -> str:
    """Return the smallest template, such as `(C)(C)V(C)`, that a share of the syllables fit."""
    onsets, codas = ({shape[side] for shape in shapes} for side in (0, 1))

    def count_fitting(longest_onset: int, longest_coda: int) -> float:
        return sum(
            weight
            for (onset, coda), weight in shapes.items()
            if onset <= longest_onset and coda <= longest_coda
        )

    needed = share * count_fitting(max(onsets), max(codas))
    fitting = [
        (onset, coda) for onset in onsets for coda in codas if count_fitting(onset, coda) >= needed
    ]
    onset, coda = min(fitting, key=lambda sizes: (sum(sizes), -count_fitting(*sizes)))
    before = "C" * min(onsets) + "(C)" * (onset - min(onsets))
    return before + "V" + "C" * min(codas) + "(C)" * (coda - min(codas))
