"""BAS Partitur: `KEY: start duration word label` on each line, with times in samples."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sylli.errors import InputError, quote_excerpt
from sylli.formats.declaration import Format
from sylli.formats.recording import (
    Interval,
    LinkedPhone,
    Rate,
    Recording,
    build_tier,
    build_word_tier,
    parse_time,
)

_SEGMENT = re.compile(
    r"(?P<start>\d{1,15})\s+(?P<duration>-?\d{1,15})\s+(?P<word>-?\d[\d,;]*)\s+(?P<label>.*)"
)
#: The keys of the tiers of phones, with the most exact first.
_PHONE_KEYS = ("MAU", "SAP", "PHO")
_KEY_LENGTH = 3
_NO_WORD = "-1"
#: For each line with a certain key: what follows the key, and the line's number.
_Entries = list[tuple[str, int]]


def recognises(head: str) -> bool:
    """Return whether the file has Partitur's header, or a line of the tier MAU."""
    return bool(re.match(r"\s*LHD:", head) or re.search(r"(?m)^MAU:\s+\d+\s+\d+\s+-?\d", head))


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read the words (ORT), the best tier of phones (as MAU), and any syllables (MAS)."""
    entries = _group_by_key(text)
    per_second = parse_time(*entries["SAM"][0]) if "SAM" in entries else rate()
    phone_key = next((key for key in _PHONE_KEYS if key in entries), None)
    if phone_key is None or per_second <= 0:
        raise InputError(
            "this Partitur has no sample rate, or no tier MAU, SAP or PHO. Align it first."
        )
    words = _index_words(entries.get("ORT", []))
    phones = []
    links = []
    begun_words: set[str] = set()
    for interval, line, link in _parse_segments(entries[phone_key], per_second):
        phones.append((interval, line))
        # A phone that words share, as in `0,1`, goes to the first of them that has no phone yet.
        sharers = link.split(",")
        word_key = next((key for key in sharers if key not in begun_words), sharers[-1])
        begun_words.add(word_key)
        word = words.get(word_key, "")
        links.append(LinkedPhone(interval, None if word_key == _NO_WORD else word_key, word))
    tiers = [build_word_tier("ORT", links), build_tier("MAU", phones)]
    if "MAS" in entries:
        syllables = _parse_segments(entries["MAS"], per_second)
        tiers.append(build_tier("MAS", [(interval, line) for interval, line, _ in syllables]))
    return Recording("partitur", tiers)


def _group_by_key(text: str) -> dict[str, _Entries]:
    entries: dict[str, _Entries] = {}
    for line, content in enumerate(text.split("\n"), 1):
        key, colon, value = content.strip().partition(":")
        if key and not (colon and len(key) == _KEY_LENGTH):
            raise InputError(
                f"expected a line such as `MAU: 0 799 0 a`, not {quote_excerpt(content)}. "
                "Correct it.",
                line=line,
            )
        entries.setdefault(key, []).append((value.strip(), line))
    return entries


def _index_words(entries: _Entries) -> dict[str, str]:
    """Return each word by its number, from lines such as `ORT: 0 hello`."""
    rows = [value.split(maxsplit=1) for value, _ in entries if value]
    return {fields[0]: fields[-1] for fields in rows}


def _parse_segments(entries: _Entries, per_second: float) -> Iterator[tuple[Interval, int, str]]:
    """Yield each interval with its line and the number of its word."""
    for value, line in entries:
        row = _SEGMENT.fullmatch(value)
        if not row:
            raise InputError(
                f"expected `start duration word label`, not {quote_excerpt(value)}. Correct it.",
                line=line,
            )
        start = int(row["start"])
        # Partitur gives each duration as one sample less than it is.
        end = start + int(row["duration"]) + 1
        yield Interval(start / per_second, end / per_second, row["label"]), line, row["word"]


FORMAT = Format("BAS Partitur", (".par",), recognises, read, checked_extensions=(".par",))
