"""Sylli's syllables, with no options, against the syllable tier of the French corpus Rhapsodie.

Name some of the corpus's TextGrids as arguments, or none for the one in the outside data.
"""

import os
import sys
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from praatio.utilities.textgrid_io import parseTextgridStr

import sylli

SAMPLE = Path("fresh", "fr-rhap-D0003.TextGrid")
#: The corpus's labels for silence, and for speech that is not transcribed.
NO_SYLLABLE = ("_", "%", "")


class Agreement(NamedTuple):
    """How a file's syllables compare with the corpus's own. Rates are in syllables a second."""

    boundaries: int
    recall: float
    precision: float
    corpus_rate: float
    sylli_rate: float


def read_intervals(path, tier_name):
    """Read a tier with praatIO's parser, since its Textgrid refuses an interval of no length."""
    content = Path(path).read_bytes()
    is_utf16 = content.startswith((b"\xff\xfe", b"\xfe\xff"))
    grid = parseTextgridStr(content.decode("utf-16" if is_utf16 else "utf-8-sig"), False)
    [tier] = [tier for tier in grid["tiers"] if tier["name"] == tier_name]
    return [(float(start), float(end), label.strip()) for start, end, label in tier["entries"]]


def find_boundaries(spans):
    """Return the milliseconds at which two syllables meet. An edge at a pause is no test."""
    rounded = [(round(start * 1000), round(end * 1000)) for start, end in spans]
    return {end for (_, end), (start, _) in pairwise(rounded) if end == start}


def compare(path):
    intervals = read_intervals(path, "syllabe")
    syllables = [(start, end) for start, end, label in intervals if label not in NO_SYLLABLE]
    expected = find_boundaries(syllables)
    placed = find_boundaries((row["start"], row["end"]) for row in sylli.timed_rows(path))
    [measures] = sylli.measure(path).rows()
    return Agreement(
        boundaries=len(expected),
        recall=len(expected & placed) / len(expected),
        precision=len(expected & placed) / len(placed),
        corpus_rate=len(syllables) / sum(end - start for start, end in syllables),
        sylli_rate=measures["articulation_rate"],
    )


def main(paths):
    from measure import show

    if not paths and not os.environ.get("SYLLI_TEST_DATA"):
        sys.exit("Name some TextGrids, or set SYLLI_TEST_DATA as docs/figures.md describes.")
    rows = []
    for path in paths or [Path(os.environ["SYLLI_TEST_DATA"], SAMPLE)]:
        boundaries, recall, precision, *rates = compare(path)
        shares = f"{recall:.1%}", f"{precision:.1%}"
        rows.append((Path(path).name, f"{boundaries:,}", *shares, *(f"{x:.2f}" for x in rates)))
    show(("File", "Boundaries", "Recall", "Precision", "Rate, corpus", "Rate, Sylli"), rows)


if __name__ == "__main__":
    main(sys.argv[1:])
