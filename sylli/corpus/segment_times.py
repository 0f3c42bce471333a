"""When each segment of a run is spoken, by the label that it lies in."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from sylli.corpus.runs import Run
from sylli.formats.recording import Tier
from sylli.phonology import Segment


class SegmentTime(NamedTuple):
    """When a segment is spoken.

    Attributes:
        start: Its start, in seconds.
        end: Its end, in seconds.
        token: The index, within its run, of the token in which it begins.
        start_estimate: Why the start is estimated, as in `TimedSyllable.estimate`.
        end_estimate: Why the end is estimated.
    """

    start: float
    end: float
    token: int
    start_estimate: str
    end_estimate: str


def time_segments(segments: Sequence[Segment], run: Run, tier: Tier) -> list[SegmentTime]:
    """Return the time of each segment of a run. The segments of a label share its time evenly."""
    token_starts = [token.start for token in run.utterance.tokens]
    tokens = [bisect_right(token_starts, segment.start) - 1 for segment in segments]
    times: list[SegmentTime] = []
    first = 0
    while first < len(segments):
        token = tokens[first]
        stop = bisect_right(tokens, token, first)
        interval = tier.intervals[run.indices[token]]
        end = interval.end
        end_offset = segments[stop - 1].end
        if token + 1 < len(token_starts) and end_offset > token_starts[token + 1]:
            # A diphthong, or a closure and its release, may be one segment in two labels.
            last_token = bisect_right(token_starts, end_offset - 1) - 1
            end = tier.intervals[run.indices[last_token]].end
        start_estimate = "unaligned" if interval.start in tier.estimated else ""
        end_estimate = "unaligned" if end in tier.estimated else ""
        label_time = SegmentTime(interval.start, end, token, start_estimate, end_estimate)
        if stop == first + 1:
            times.append(label_time)
        else:
            times += share_time(label_time, segments[first:stop])
        first = stop
    return times


def share_time(label: SegmentTime, segments: Sequence[Segment]) -> list[SegmentTime]:
    """Divide the time of one label evenly among its segments."""
    count = len(segments)
    is_geminate = count == 2 and not any(segment.syllabic for segment in segments)
    cause = "geminate" if is_geminate else "label"
    duration = label.end - label.start
    edges = [*(label.start + duration * index / count for index in range(count)), label.end]
    causes = [label.start_estimate, *[cause] * (count - 1), label.end_estimate]
    return [
        SegmentTime(edges[index], edges[index + 1], label.token, causes[index], causes[index + 1])
        for index in range(count)
    ]
