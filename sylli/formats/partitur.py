"""BAS Partitur: `KEY: start duration word label`, in samples, with the duration one short."""

from __future__ import annotations

import re

from sylli.errors import InputError, quote_excerpt
from sylli.formats.recording import Interval, Rate, Recording, spans_of, tier_of, time_value

_SEGMENT = re.compile(r"(\d{1,15})\s+(-?\d{1,15})\s+(-?\d[\d,;]*)\s+(.*)")
#: The tiers of phones, the most exact first, and the tier of syllables.
_PHONES, _SYLLABLES = ("MAU", "SAP", "PHO"), "MAS"


def recognises(head: str) -> bool:
    return bool(re.match(r"\s*LHD:", head) or re.search(r"(?m)^MAU:\s+\d+\s+\d+\s+-?\d", head))


def read(text: str, source: str, rate: Rate) -> Recording:
    rows: dict[str, list[tuple[str, int]]] = {}
    for line, content in enumerate(text.split("\n"), 1):
        key, colon, value = content.strip().partition(":")
        if key and not (colon and len(key) == 3):
            message = f"expected a line such as `MAU: 0 799 0 a`, not {quote_excerpt(content)}. Correct it."
            raise InputError(message, line=line)
        rows.setdefault(key, []).append((value.strip(), line))
    per_second = time_value(*rows["SAM"][0]) if "SAM" in rows else rate()
    phones = next((key for key in _PHONES if key in rows), None)
    if phones is None or per_second <= 0:
        raise InputError(
            "this Partitur has no sample rate, or no tier MAU, SAP or PHO. Align it first."
        )
    words = {
        (value.split() or [""])[0]: value.split(None, 1)[-1]
        for value, _ in rows.get("ORT", ())
        if value
    }
    tiers = []
    for key in (phones, _SYLLABLES):
        found, links = [], []
        for value, line in rows.get(key, ()):
            if not (row := _SEGMENT.fullmatch(value)):
                message = (
                    f"expected `start duration word label`, not {quote_excerpt(value)}. Correct it."
                )
                raise InputError(message, line=line)
            start, end = int(row[1]), int(row[1]) + int(row[2]) + 1
            found.append((one := Interval(start / per_second, end / per_second, row[4]), line))
            links.append((one, None if row[3] == "-1" else row[3], words.get(row[3], "")))
        tiers += [spans_of("ORT", links)] * (key == phones)
        tiers += [tier_of("MAU" if key == phones else key, found)] * bool(found)
    return Recording("partitur", tiers)
