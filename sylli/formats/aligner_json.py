"""The JSON of the Montreal Forced Aligner, of Gentle and of emuR."""

from __future__ import annotations

import json
import re
from typing import Any

from sylli.errors import InputError, notice
from sylli.formats.recording import (
    Interval,
    Rate,
    Recording,
    Tier,
    by_position,
    close_gaps,
    time_value,
)
from sylli.util import limits

_KEYS = re.compile(r'"(tiers|levels|sampleRate|annotates|transcript|alignedWord)"\s*:')


def recognises(head: str) -> bool:
    return head.lstrip().startswith("{") and bool(_KEYS.search(head))


def read(text: str, source: str, rate: Rate) -> Recording:
    if sum(map(text.count, ",[{")) > limits.JSON_VALUES:
        raise InputError(f"the JSON has over {limits.JSON_VALUES:,} values. Divide the file.")
    try:
        data = json.loads(text)
        tiers = (
            _mfa(data)
            if "tiers" in data
            else _emu(data)
            if "levels" in data
            else _gentle(data, source)
        )
    except json.JSONDecodeError as error:
        message = f"the JSON is truncated or damaged ({error.msg}). Save or copy it again."
        raise InputError(message, line=error.lineno) from None
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError(
            "this JSON is not as MFA, Gentle or emuR write it. Export it again, or as a TextGrid."
        ) from None
    return Recording("json", tiers)


def _interval(start: Any, end: Any, label: Any) -> Interval:
    if not isinstance(label, str):
        raise TypeError
    return Interval(time_value(str(start), None), time_value(str(end), None), label)


def _mfa(data: Any) -> list[Tier]:
    named = data["tiers"]
    tiers = []
    for name, tier in named.items() if isinstance(named, dict) else ((t["name"], t) for t in named):
        entries = [_interval(entry[0], entry[-2], entry[-1]) for entry in tier["entries"]]
        tiers.append(Tier(str(name), entries, is_points=any(len(e) == 2 for e in tier["entries"])))
    return tiers


def _gentle(data: Any, source: str) -> list[Tier]:
    """Its phones have durations only, and a word may not have been found in the audio."""
    words, phones, lost = [], [], 0
    for word in data["words"]:
        if "start" not in word:
            lost += 1
            continue
        words.append(_interval(word["start"], word["end"], word["word"]))
        at = words[-1].start
        for phone in word["phones"]:
            phones.append(_interval(at, at := round(at + phone["duration"], 9), phone["phone"]))
    if lost:
        notice(f"{source}: words that Gentle did not find in the audio have no phones: {lost:,}.")
    return [
        close_gaps(Tier("words", words), 0.01),
        by_position(close_gaps(Tier("phones", phones), 0.01), "")[-1],
    ]


def _emu(data: Any) -> list[Tier]:
    """A level of items has no times of its own, and spans the segments that it is linked to."""
    per_second, spans = float(data["sampleRate"]), dict[Any, tuple[float, float]]()
    for level in data["levels"]:
        for item in level["items"]:
            if "sampleDur" in item:
                start = item["sampleStart"]
                spans[item["id"]] = start / per_second, (start + item["sampleDur"] + 1) / per_second
    links = [(link["fromID"], link["toID"]) for link in data.get("links", ())]
    for _ in data["levels"][:20]:
        for parent, child in links:
            if child in spans:
                (start, end), own = spans[child], spans.get(parent, spans[child])
                spans[parent] = min(start, own[0]), max(end, own[1])
    tiers: dict[str, Tier] = {}
    for level in data["levels"]:
        for item in level["items"]:
            for label in item["labels"] if item["id"] in spans else ():
                tier = tiers.setdefault(name := str(label["name"]), Tier(name, []))
                _append(tier, _interval(*spans[item["id"]], label["value"]))
    return list(tiers.values())


def _append(tier: Tier, one: Interval) -> None:
    """Two items that share a segment part in its middle."""
    if tier.intervals and (last := tier.intervals[-1]).start <= one.start < last.end <= one.end:
        middle = (one.start + last.end) / 2
        tier.intervals[-1], one = last._replace(end=middle), one._replace(start=middle)
        tier.estimated.add(middle)
    tier.intervals.append(one)
