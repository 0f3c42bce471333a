"""Kaldi's CTM: `utterance channel start duration phone`. Each utterance becomes a tier."""

from __future__ import annotations

import re
from decimal import Decimal

from sylli.errors import InputError, quote_excerpt
from sylli.formats.recording import Interval, Rate, Recording, by_position, close_gaps, tier_of

_TIME = r"(-?\d{1,12}(?:[.,]\d{0,30})?(?:[eE]-?\d{1,2})?)"
_ROW = re.compile(rf"(\S+)\s+(\S+)\s+{_TIME}\s+{_TIME}\s+(\S+)(?:\s.*)?")


def _lines(text: str) -> list[tuple[int, str]]:
    numbered = enumerate(map(str.strip, text.split("\n")), 1)
    return [(line, content) for line, content in numbered if content[:2] not in ("", ";;")]


def recognises(head: str) -> bool:
    rows = [_ROW.fullmatch(content) for _, content in _lines(head)[:10]]
    return sum(bool(row and not (row[3] + row[4]).isdigit()) for row in rows) * 2 > len(rows)


def read(text: str, source: str, rate: Rate) -> Recording:
    places = 2
    utterances: dict[tuple[str, str], list[tuple[Interval, int]]] = {}
    for line, content in _lines(text):
        if not (row := _ROW.fullmatch(content)):
            raise InputError(
                f"expected `utterance channel start duration phone`, not {quote_excerpt(content)}. "
                "Correct the line, or copy the file again if it is truncated.",
                line=line,
            )
        start, duration = (Decimal(row[field].replace(",", ".")) for field in (3, 4))
        places = max(places, *(len(row[field].partition(".")[2].rstrip("0")) for field in (3, 4)))
        interval = Interval(float(start), float(start + duration), row[5])
        utterances.setdefault((row[1], row[2]), []).append((interval, line))
    one_channel = len(utterances) == len({name for name, _ in utterances})
    tiers = []
    for (name, channel), found in utterances.items():
        name = name if one_channel else f"{name} {channel}"
        # A start and a duration that were each rounded can miss the next start by one unit.
        phones = tier_of(f"{name} - phones", found, in_order=False)
        tiers += by_position(close_gaps(phones, 10 ** -min(places, 3)), f"{name} - words")
    return Recording("ctm", tiers)
