"""The JSON of the Montreal Forced Aligner, of Gentle and of emuR."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sylli.errors import InputError, notice
from sylli.formats.declaration import Format
from sylli.formats.recording import (
    Interval,
    Rate,
    Recording,
    Tier,
    close_gaps,
    parse_time,
    strip_position_marks,
)
from sylli.util import limits

_KEYS = re.compile(r'"(tiers|levels|sampleRate|annotates|transcript|alignedWord)"\s*:')
#: Gentle rounds its times to so many seconds.
_GENTLE_ROUNDING = 0.01
#: Times are passed up through at most so many levels of an emuR hierarchy.
_MAX_EMU_DEPTH = 20


def recognises(head: str) -> bool:
    """Return whether this is a JSON object with a key that one of the three programs writes."""
    return head.lstrip().startswith("{") and bool(_KEYS.search(head))


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read the JSON of whichever program its keys point to."""
    with reading_json(text, "MFA, Gentle or emuR write it") as document:
        if "tiers" in document:
            return Recording("json", _read_mfa(document))
        if "levels" in document:
            return Recording("json", _read_emu(document))
        return Recording("json", _read_gentle(document, source))


@contextmanager
def reading_json(text: str, expected: str) -> Iterator[Any]:
    """Give the parsed JSON to a reader, and report a structure that the reader does not expect."""
    if sum(map(text.count, ",[{")) > limits.JSON_VALUES:
        raise InputError(f"the JSON has over {limits.JSON_VALUES:,} values. Split the file.")
    try:
        yield json.loads(text)
    except json.JSONDecodeError as error:
        message = f"the JSON is truncated or damaged ({error.msg}). Save or copy it again."
        raise InputError(message, line=error.lineno) from None
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError(
            f"this JSON is not as {expected}. Export it again, or as a TextGrid."
        ) from None


def _parse_interval(start: Any, end: Any, label: Any) -> Interval:
    if not isinstance(label, str):
        raise TypeError
    return Interval(parse_time(str(start), None), parse_time(str(end), None), label)


def _read_mfa(document: Any) -> list[Tier]:
    """Read tiers that are listed or keyed by name. A point has one time, and an interval two."""
    declared = document["tiers"]
    if isinstance(declared, dict):
        named = list(declared.items())
    else:
        named = [(tier["name"], tier) for tier in declared]
    tiers = []
    for name, tier in named:
        entries = tier["entries"]
        intervals = [_parse_interval(times[0], times[-1], label) for *times, label in entries]
        is_points = any(len(entry) == 2 for entry in entries)
        tiers.append(Tier(str(name), intervals, is_points=is_points))
    return tiers


def _read_gentle(document: Any, source: str) -> list[Tier]:
    """Read words and phones. The phones have only durations, which run from the word's start."""
    words = Tier("words", [])
    phones = Tier("phones", [])
    unaligned = 0
    for word in document["words"]:
        if "start" not in word:
            unaligned += 1
            continue
        # A word that Gentle heard, but that the transcript lacks, has only `alignedWord`.
        label = word["word"] if "word" in word else word["alignedWord"]
        words.intervals.append(_parse_interval(word["start"], word["end"], label))
        start = words.intervals[-1].start
        for phone in word["phones"]:
            end = round(start + phone["duration"], 9)
            phones.intervals.append(_parse_interval(start, end, phone["phone"]))
            start = end
    if unaligned:
        notice(
            f"{source}: words that Gentle did not find in the audio have no phones: {unaligned:,}."
        )
    close_gaps(words, _GENTLE_ROUNDING)
    close_gaps(phones, _GENTLE_ROUNDING)
    phones, _ = strip_position_marks(phones, "")
    return [words, phones]


def _read_emu(document: Any) -> list[Tier]:
    """Read a tier for each attribute of each level. Items that have no time are left out."""
    items = [item for level in document["levels"] for item in level["items"]]
    spans = _time_emu_items(document, items)
    tiers: dict[str, Tier] = {}
    for item in items:
        if item["id"] not in spans:
            continue
        for label in item["labels"]:
            name = str(label["name"])
            tier = tiers.setdefault(name, Tier(name, []))
            _append_without_overlap(tier, _parse_interval(*spans[item["id"]], label["value"]))
    return list(tiers.values())


def _time_emu_items(document: Any, items: list[Any]) -> dict[Any, tuple[float, float]]:
    """Return each item's span by its id. Segments have times, and others span their children."""
    rate = float(document["sampleRate"])
    spans = {}
    for item in items:
        if "sampleDur" in item:
            start = item["sampleStart"]
            spans[item["id"]] = (start / rate, (start + item["sampleDur"] + 1) / rate)
    links = [(link["fromID"], link["toID"]) for link in document.get("links", ())]
    for _ in range(min(len(document["levels"]), _MAX_EMU_DEPTH)):
        for parent, child in links:
            if child in spans:
                child_start, child_end = spans[child]
                parent_start, parent_end = spans.get(parent, spans[child])
                spans[parent] = (min(child_start, parent_start), max(child_end, parent_end))
    return spans


def _append_without_overlap(tier: Tier, interval: Interval) -> None:
    """Add an interval. If it shares a segment with the last one, they meet in its middle."""
    if tier.intervals:
        previous = tier.intervals[-1]
        if previous.start <= interval.start < previous.end <= interval.end:
            middle = (interval.start + previous.end) / 2
            tier.intervals[-1] = previous._replace(end=middle)
            interval = interval._replace(start=middle)
            tier.estimated.add(middle)
    tier.intervals.append(interval)


FORMAT = Format(
    "The JSON of the Montreal Forced Aligner, Gentle and emuR",
    (".json",),
    recognises,
    read,
    lines_per_label=0,
)
