"""Reads the table of `--groups`, and summarises the speakers of each group."""

from __future__ import annotations

import os
import statistics
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from itertools import dropwhile
from pathlib import PurePath
from typing import Any

from sylli.errors import InputError, check_type, list_first, notice, warn_of_doubt
from sylli.tables.sheet import open_sheet
from sylli.util.delimited import cell_text
from sylli.util.files import FilePath
from sylli.util.unicode import nfc

Groups = FilePath | Mapping[str, str]

_NAME_HEADINGS = ("speaker", "file", "filename", "path", "folder", "participant", "name", "id")
_GROUP_HEADINGS = ("group", "language", "dialect", "variety")
_EXAMPLE = "Each row needs a speaker or a file, and then its group, as in `s1,Italian`."
_NAMES_SHOWN = 8
_DECIMALS = 6


class GroupTable:
    """Says which group a speaker is in, and remembers what did not match."""

    def __init__(self, groups: Groups) -> None:
        check_type(groups, str | os.PathLike | Mapping, "a table's path or a dictionary as groups")
        if isinstance(groups, Mapping):
            self._source = "groups"
            self._groups = {_normalise(name): str(group) for name, group in groups.items()}
        else:
            self._source = os.fspath(groups)
            self._groups = _read_table(self._source)
        self._used: set[str] = set()
        self._ungrouped: dict[str, None] = {}

    def find(self, speaker: str, path: str) -> str:
        """Return the group of a speaker in a file, or "" if the table has neither."""
        names = [name for name in _list_names(speaker, path) if name in self._groups]
        if not names:
            self._ungrouped[speaker] = None
            return ""
        self._used.update(names)
        return self._groups[names[0]]

    def report_mismatches(self) -> None:
        """Warn of speakers with no group, and name the rows that matched nothing."""
        if self._ungrouped:
            warn_of_doubt(
                f"{self._source} gives no group for {_join_names(list(self._ungrouped))}. "
                "Add a row for each, with the name as it is written here."
            )
        unused = [name for name in self._groups if name not in self._used]
        if unused:
            notice(f"{self._source}: no speaker or file matches {_join_names(unused)}.")


def _normalise(name: object) -> str:
    text = nfc(str(name)).strip().replace("\\", "/")
    return text.removeprefix("./").rstrip("/")


def _list_names(speaker: str, path: str) -> Iterator[str]:
    """Yield what a row may be called: the speaker, then the file, then each folder around it."""
    yield _normalise(speaker)
    file = PurePath(os.path.abspath(path))
    for place in (file, file.with_suffix(""), *file.parents):
        for start in range(len(place.parts)):
            yield _normalise(PurePath(*place.parts[start:]))


def _join_names(names: list[str]) -> str:
    return list_first(list(map(repr, names)), _NAMES_SHOWN)


def _read_table(path: str) -> dict[str, str]:
    rows = _read_rows(path)
    headings = [cell.lower().removesuffix("s") for cell in rows[0][1]]
    if any(heading in _NAME_HEADINGS + _GROUP_HEADINGS for heading in headings):
        del rows[0]
    name_column, group_column = _find_columns(headings)
    groups: dict[str, str] = {}
    first_spellings: dict[str, str] = {}
    for line, cells in rows:
        name, typed = _normalise(cells[name_column]), cells[group_column]
        if not (name and typed):
            raise InputError(_EXAMPLE, path, line)
        # Italian and italian are one group.
        group = first_spellings.setdefault(unicodedata.normalize("NFKC", typed).casefold(), typed)
        if groups.setdefault(name, group) != group:
            message = f"{name!r} is in both {groups[name]!r} and {group!r}. Keep one of its rows."
            raise InputError(message, path, line)
    return groups


def _read_rows(path: str) -> list[tuple[int, list[str]]]:
    """Return a table's numbered rows, without any title, empty rows or empty columns."""
    sheet = open_sheet(path, _has_two_cells)
    rows = [
        (line, [cell_text(cell).strip() for cell in cells] + [""] * (sheet.width - len(cells)))
        for line, cells in dropwhile(lambda row: not _has_two_cells(row[1]), sheet.rows())
    ]
    if not rows:
        raise InputError(f"has fewer than two columns. {_EXAMPLE}", path)
    filled = [column for column in range(sheet.width) if any(cells[column] for _, cells in rows)]
    return [(line, [cells[column] for column in filled]) for line, cells in rows if any(cells)]


def _has_two_cells(cells: Sequence[object]) -> bool:
    return sum(bool(cell_text(cell).strip()) for cell in cells) > 1


def _find_columns(headings: list[str]) -> tuple[int, int]:
    """Return the columns of the names and the groups: by their headings, or else the first two."""
    names = [headings.index(heading) for heading in _NAME_HEADINGS if heading in headings]
    groups = [headings.index(heading) for heading in _GROUP_HEADINGS if heading in headings]
    names += [column for column in (0, 1) if column not in groups[:1]]
    groups += [column for column in (0, 1) if column != names[0]]
    return names[0], groups[0]


def summarise_groups(
    speakers: Sequence[Mapping[str, Any]], columns: Sequence[str]
) -> list[dict[str, Any]]:
    """Return each group's mean of each column, and its standard deviation as `COLUMN_sd`.

    Every speaker counts once, however much they said, as is usual when languages are compared.
    """
    summaries = []
    for group in sorted({row.get("group", "") for row in speakers} - {""}):
        members = [row for row in speakers if row["group"] == group]
        summary: dict[str, Any] = {"group": group, "speakers": len(members)}
        for column in columns:
            values = [row[column] for row in members if row[column] is not None]
            mean = round(statistics.fmean(values), _DECIMALS) if values else None
            deviation = round(statistics.stdev(values), _DECIMALS) if len(values) > 1 else None
            summary |= {column: mean, f"{column}_sd": deviation}
        summaries.append(summary)
    return summaries
