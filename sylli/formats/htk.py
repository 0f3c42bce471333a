"""HTK and HTS labels, and master label files (MLF). Times are in units of 100 ns."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from statistics import median_high
from typing import NamedTuple

from sylli.errors import InputError, notice
from sylli.formats import labels
from sylli.formats.declaration import Format
from sylli.formats.recording import (
    Interval,
    LinkedPhone,
    NumberedInterval,
    Rate,
    Recording,
    Tier,
    UniqueNames,
    build_tier,
    build_word_tier,
)

_UNITS_PER_SECOND = 10_000_000
#: A phone lasts at least 10 ms, and a state of its model at least 1 ms.
_SHORTEST_PHONE = 100_000
_SHORTEST_STATE = 10_000
_DECIDING_LINES = 200
_MAX_LINE_LENGTH = 2000
_MLF_HEADER = "#!MLF!#"
#: A triphone `a-b+c`, or a full-context label, which has one inside.
_TRIPHONE = re.compile(r"[^-+]+-(?P<phone>[^-+]+)\+[^-+=]+")
_BIPHONE = re.compile(r"[^-+]+-(?P<after_context>[^-+]+)|(?P<before_context>[^-+]+)\+[^-+]+")
_NUMBER = re.compile(labels.TIME)
_STATE = re.compile(r"(?P<phone>.+)\[(?P<number>\d{1,2})\]")
_FIELD = re.compile(r"""(["'])(?P<quoted>(?:\\.|(?!\1).)+)\1(?!\S)|\S+""")
_ESCAPE = re.compile(rb"\\(?:(?P<octal>[0-3][0-7]{2})|(?P<character>[\\\"']))")
_ALTERNATIVE = re.compile(r"^[^\S\n]*///[^\S\n]*$", re.MULTILINE)


@dataclass
class _Phone:
    """A phone as it is read. `word` is the word that begins with it, if any."""

    interval: Interval
    line: int
    word: str


class _Entry(NamedTuple):
    """One file of an MLF: its path without the extension, and the indices of its lines."""

    path: str
    start: int
    end: int


def recognises(head: str) -> bool:
    """Return whether this is an MLF, or a label file whose times are too large for samples."""
    if head.lstrip().startswith(_MLF_HEADER):
        return True
    head = _ALTERNATIVE.split(head, 1)[0]
    pattern = labels.find_row_pattern(head)
    rows = [row for row in map(pattern.fullmatch, head.split("\n")[:_DECIDING_LINES]) if row]
    if not rows or not labels.recognises(head):
        return False
    if not all((row["start"] + row["end"]).isdecimal() for row in rows):
        return False
    duration = median_high(float(row["end"]) - float(row["start"]) for row in rows)
    has_states = all(_STATE.match(row["label"] or "") for row in rows)
    return duration >= (_SHORTEST_STATE if has_states else _SHORTEST_PHONE)


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read the phones, and the words if there are any. Each file of an MLF has its own tiers."""
    if not text.lstrip().startswith(_MLF_HEADER):
        return Recording("htk", _read_tiers("", text, 1, source))
    lines = [line.strip() for line in text.split("\n")]
    entries = _find_entries(lines)
    base_names = [entry.path.rpartition("/")[2] for entry in entries]
    uses = Counter(base_names)
    names = UniqueNames()
    tiers = []
    for entry, base_name in zip(entries, base_names, strict=True):
        name = names.claim(base_name if uses[base_name] == 1 else entry.path)
        entry_text = "\n".join([*lines[entry.start : entry.end], ""])
        if entry_text.strip() and not any(map(labels.ROW.fullmatch, entry_text.split("\n"))):
            raise InputError(
                "these labels have no times, so this is a transcript that is still to be aligned. "
                "Give the MLF that the aligner writes, such as that of `HVite -a -m`.",
                line=entry.start + 1,
            )
        for tier in _read_tiers(f"{name} - ", entry_text, entry.start + 1, source):
            tier.recording = name
            tiers.append(tier)
    return Recording("htk", tiers)


def _find_entries(lines: list[str]) -> list[_Entry]:
    """Find the files of an MLF. Each begins with its name in quotes, and ends with a `.`."""
    entries = []
    path = None
    start = 0
    for index, line in enumerate(lines):
        if path is not None:
            if line == ".":
                entries.append(_Entry(path, start, index))
                path = None
        elif line.startswith('"'):
            path = line.strip('"').rsplit(".", 1)[0].removeprefix("*/")
            start = index + 1
        elif line not in ("", _MLF_HEADER):
            raise InputError("expected a file's name in quotes. Correct it.", line=index + 1)
    if path is not None:
        raise InputError("the file is truncated: no `.` ends these labels. Add it.", line=start)
    return entries


def _read_tiers(prefix: str, text: str, first_line: int, source: str) -> list[Tier]:
    best, *alternatives = _ALTERNATIVE.split(text, 1)
    if alternatives:
        notice(f"{source}: only the first of the alternatives separated by /// is read.")
    rows = list(labels.read_rows(best, first_line, source))
    phones = _merge_states(labels.convert_to_seconds(rows, _UNITS_PER_SECOND))
    bare_labels = _strip_contexts([phone.interval.label for phone in phones])
    links = []
    word_key = None
    for index, (phone, label) in enumerate(zip(phones, bare_labels, strict=True)):
        phone.interval = phone.interval._replace(label=label)
        if phone.word:
            word_key = index
        links.append(LinkedPhone(phone.interval, word_key, phone.word))
    phone_tier = build_tier(f"{prefix}phones", [(phone.interval, phone.line) for phone in phones])
    if word_key is None:
        return [phone_tier]
    return [build_word_tier(f"{prefix}words", links), phone_tier]


def _merge_states(rows: list[NumberedInterval]) -> list[_Phone]:
    """Return a phone for each row, or for each series of states such as `a[2]`, `a[3]`, `a[4]`."""
    phones: list[_Phone] = []
    previous_number = 0
    fields = [_split_fields(interval.label) for interval, _ in rows]
    scored_rows = sum(len(row) > 1 and bool(_NUMBER.fullmatch(row[1])) for row in fields)
    has_scores = scored_rows > len(rows) / 2
    for ((start, end, _), line), (name, *other_fields) in zip(rows, fields, strict=True):
        number = 0
        if state := _STATE.fullmatch(name):
            name = state["phone"]
            number = int(state["number"])
        if 0 < previous_number < number and phones[-1].interval.label == name:
            phones[-1].interval = phones[-1].interval._replace(end=end)
        else:
            # Scores may follow, and so may a word that begins here. A state may repeat its phone.
            names = _drop_scores(other_fields, has_scores)
            has_word = bool(names) and not (state and names == [name])
            phones.append(_Phone(Interval(start, end, name), line, names[-1] if has_word else ""))
        previous_number = number
    return phones


def _drop_scores(fields: list[str], has_scores: bool) -> list[str]:
    """Return the names among the fields after a phone. Each name may be followed by one score.

    A whole number that stands where no score is due is a word, as in `W -3.0 1`.
    """
    names = []
    is_score_due = has_scores
    for field in fields:
        is_name = not _NUMBER.fullmatch(field) or (field.isdecimal() and not is_score_due)
        if is_name:
            names.append(field)
        is_score_due = is_name
    return names


def _split_fields(content: str) -> list[str]:
    """Split a line at its spaces into at least one field. A field may be quoted."""
    matches = _FIELD.finditer(content[:_MAX_LINE_LENGTH])
    return [_unescape(match["quoted"] or match[0]) for match in matches] or [""]


def _unescape(field: str) -> str:
    """Undo HTK's backslash escapes, with which it writes non-ASCII bytes in octal."""
    if "\\" not in field:
        return field

    def decode_escape(match: re.Match[bytes]) -> bytes:
        return match["character"] or bytes([int(match["octal"], 8)])

    raw = _ESCAPE.sub(decode_escape, field.encode("utf-8", "replace"))
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("latin-1")


def _strip_contexts(names: list[str]) -> list[str]:
    """Return the labels without their contexts, or the `_` that LaBB-CAT puts before a phone."""
    counts = Counter(names)

    def are_majority(candidates: dict[str, str]) -> bool:
        return sum(counts[name] for name in candidates) > len(names) / 2

    phones = {name: match["phone"] for name in counts if (match := _TRIPHONE.match(name))}
    biphones = {
        name: match["after_context"] or match["before_context"]
        for name in counts
        if (match := _BIPHONE.fullmatch(name))
    }
    # One hyphen alone may belong to a phone, as in TIMIT's ax-h, so it takes more evidence.
    if phones or are_majority(biphones):
        phones |= biphones
    prefixed = {name: name[1:] for name in counts if len(name) == 2 and name.startswith("_")}
    if are_majority(prefixed):
        phones |= prefixed
    return [phones.get(name, name) for name in names]


FORMAT = Format(
    "HTK labels and MLF",
    (".lab", ".mlf"),
    recognises,
    read,
    notes="Only the central phone of a triphone or full-context label is read: `a` in `k-a+t`",
)
