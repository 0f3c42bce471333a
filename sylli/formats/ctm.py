"""Kaldi's CTM: `utterance channel start duration phone`. Each utterance becomes a tier."""

from __future__ import annotations

import re
from decimal import Decimal

from sylli.errors import InputError
from sylli.formats.declaration import Format
from sylli.formats.recording import (
    Interval,
    NumberedInterval,
    Rate,
    Recording,
    bad_line_error,
    build_tier,
    close_gaps,
    strip_position_marks,
)

_TIME = r"-?\d{1,12}(?:[.,]\d{0,30})?(?:[eE]-?\d{1,2})?"
_ROW = re.compile(
    rf"(?P<utterance>\S+)\s+(?P<channel>\S+)\s+(?P<start>{_TIME})\s+(?P<duration>{_TIME})"
    r"\s+(?P<phone>\S+)(?:\s.*)?"
)
_DECIMAL = re.compile(r"\d{1,12}[.,]\d{1,30}")
_DECIDING_LINES = 10


def recognises(head: str) -> bool:
    """Return whether most of the first lines are CTM rows, with times that are not whole."""
    rows = [_ROW.fullmatch(content) for _, content in _list_lines(head)[:_DECIDING_LINES]]
    in_seconds = [row for row in rows if row and not (row["start"] + row["duration"]).isdigit()]
    return len(in_seconds) > len(rows) / 2


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read each utterance's phones, and its words if the phones have position marks."""
    # A start and a duration that were each rounded can miss the next start by one unit.
    rounding = 0.01
    utterances: dict[tuple[str, str], list[NumberedInterval]] = {}
    for line, content in _list_lines(text):
        row = _ROW.fullmatch(content)
        if not row:
            raise bad_line_error("utterance channel start duration phone", content, line)
        if _DECIMAL.fullmatch(row["channel"]):
            raise InputError(
                f"this is no CTM, since the second column, {row['channel']}, is a time and not a "
                "channel. If the columns are `utterance start end score phone`, save them as a "
                "table with the headings file, start, end, score and label.",
                line=line,
            )
        if _has_milliseconds(row["start"]) or _has_milliseconds(row["duration"]):
            rounding = 0.001
        # Decimals add up exactly, where floats would give ends such as 0.30000000000000004.
        start = Decimal(row["start"].replace(",", "."))
        end = start + Decimal(row["duration"].replace(",", "."))
        interval = Interval(float(start), float(end), row["phone"])
        utterances.setdefault((row["utterance"], row["channel"]), []).append((interval, line))
    has_one_channel = len(utterances) == len({utterance for utterance, _ in utterances})
    tiers = []
    for (utterance, channel), rows in utterances.items():
        name = utterance if has_one_channel else f"{utterance} {channel}"
        marked = build_tier(f"{name} - phones", rows, sort=True)
        close_gaps(marked, rounding)
        phones, words = strip_position_marks(marked, f"{name} - words")
        for tier in [words, phones] if words else [phones]:
            tier.recording = utterance
            tiers.append(tier)
    return Recording("ctm", tiers)


def _list_lines(text: str) -> list[tuple[int, str]]:
    """Return each line with its number, except for empty lines and comments."""
    lines = enumerate(map(str.strip, text.split("\n")), 1)
    return [(line, content) for line, content in lines if content and not content.startswith(";;")]


def _has_milliseconds(time: str) -> bool:
    decimals = time.partition(".")[2].rstrip("0")
    return len(decimals) > 2


FORMAT = Format(
    "Kaldi CTM",
    (".ctm",),
    recognises,
    read,
    notes="Each utterance is a tier. `_B`, `_I`, `_E` and `_S` give the words",
    own_extensions=(".ctm",),
    checked_extensions=(".ctm",),
)
