"""Converts the original Sylli's sonority.txt and SPPAS's rule files to vocabulary documents."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from sylli.errors import notice, quote_excerpt
from sylli.vocabulary import nodes
from sylli.vocabulary.nodes import Text, error_at

# These files have class letters only. They do not tell rhotics from laterals.
_CLASSES = {
    "V": "vowel", "W": "vowel", "G": "glide", "L": "lateral", "S": "lateral", "N": "nasal",
    "F": "fricative", "O": "stop", "P": "stop",
}  # fmt: skip
#: The original's names for the output formats, with their present names.
OUTPUTS = {"str": "form", "cvg": "class", "cvcv": "cv"}
# In a sonority.txt these two values are not sonorities: they mark a pause and a diacritic.
_PAUSE = 99
_DIACRITIC = 98
#: The labels that SPPAS treats as pauses unless a rule file gives them a class.
_SPPAS_BREAKS = ("#", "+", "*", "sil", "sp", "dummy", "noise", "laugh", "@")
#: Both programs divide across words, and do so whether or not a file has a word tier.
_IMPORTED = {"format": "1", "scope": "phrase"}


def convert(text: str, source: str) -> dict[str, Any] | None:
    """Return the document for a sonority.txt or SPPAS file, or None for any other text."""
    if re.search(r"^[^\S\n]*\[Segments\]", text, re.MULTILINE):
        return _convert_sonority_file(text, source)
    if re.search(r"^[^\S\n]*PHONCLASS\s", text, re.MULTILINE):
        return _convert_sppas_file(text, source)
    return None


def _strip_field(line: Text, value: str) -> Text:
    return nodes.text_at(line, value.strip())


def _read_lines(text: str, source: str, comments: tuple[str, ...]) -> Iterator[Text]:
    """Yield each line that is neither empty nor a comment, tagged with its position."""
    for number, content in enumerate(text.split("\n"), 1):
        line = Text(content.strip())
        line.source, line.line = source, number
        if line and not line.startswith(comments):
            yield line


class _SegmentLine(NamedTuple):
    """The three values after the `=` in a line such as `a = a, 22, V`."""

    form: Text
    sonority: float
    label: Text


def _convert_sonority_file(text: str, source: str) -> dict[str, Any]:
    """Convert a sonority.txt to a vocabulary that uses the method `sonority`."""
    document: dict[str, Any] = {**_IMPORTED, "method": "sonority", "extrasyllabic": "keep"}
    entries: dict[str, _SegmentLine] = {}
    section = ""
    for line in _read_lines(text, source, ("#", ";")):
        if header := re.fullmatch(r"\[(\w+)\]", line):
            section = header[1]
            continue
        assignment = re.fullmatch(r"(.[^=:]*)[=:](.*)", line)
        if not assignment:
            raise error_at(line, "expected a line such as `a = a, 22, V`.")
        key, value = (_strip_field(line, part.replace("\\#", "#")) for part in assignment.groups())
        if section == "General" and key == "extra":
            document["extrasyllabic"] = "keep" if nodes.integer(value, 0, 1) else "attach"
        elif section == "General" and key == "output":
            document["output"] = OUTPUTS[nodes.choice(value, OUTPUTS)]
        elif section == "Segments":
            fields = [_strip_field(line, field) for field in value.rsplit(",", 2)]
            if len(fields) != len(_SegmentLine._fields):
                raise error_at(line, "expected form, sonority and class, as in `a = a, 22, V`.")
            if key in entries:
                raise error_at(key, f"{quote_excerpt(key)} is repeated. Keep one.")
            form, sonority, label = fields
            entries[key] = _SegmentLine(form, nodes.number(sonority), label)
    segments = {
        key: entry for key, entry in entries.items() if entry.sonority not in (_PAUSE, _DIACRITIC)
    }
    return document | {
        "symbols": {key: _convert_segment(key, entry) for key, entry in segments.items()},
        "pauses": [key for key, entry in entries.items() if entry.sonority == _PAUSE],
        "marks": [key for key, entry in entries.items() if entry.sonority == _DIACRITIC],
        # The values form a hierarchy, so that --hierarchy can replace them.
        "hierarchy": {"segments": {key: str(entry.sonority) for key, entry in segments.items()}},
    }


def _convert_segment(symbol: str, line: _SegmentLine) -> dict[str, str]:
    """Return a segment's entry under `symbols`."""
    # W is a weak vowel in SPPAS's files only.
    natural_class = "consonant" if line.label == "W" else _CLASSES.get(line.label, "consonant")
    entry = {"class": natural_class, "label": line.label}
    if line.form != symbol:
        entry["form"] = line.form
    return entry


def _convert_sppas_file(text: str, source: str) -> dict[str, Any]:
    """Convert an SPPAS rule file to a vocabulary that uses the method `classes`."""
    letters: dict[str, str] = dict.fromkeys(_SPPAS_BREAKS, "#")
    rules: dict[str, Any] = {"general": {}, "exceptions": {}, "shifts": []}
    field_counts = {"PHONCLASS": 2, "GENRULE": 2, "EXCRULE": 2, "OTHRULE": 6}
    for line in _read_lines(text, source, ("#",)):
        keyword, *fields = (_strip_field(line, field) for field in line.split())
        field_count = field_counts[nodes.choice(keyword, field_counts)]
        if len(fields) < field_count or (
            len(fields) > field_count and not fields[field_count].startswith("#")
        ):
            raise error_at(line, f"{keyword} takes {field_count} values, not {len(fields)}.")
        if keyword == "PHONCLASS":
            phone, letter = fields[:field_count]
            letters.pop(phone, None)
            letters[phone] = letter
        elif keyword == "OTHRULE":
            rules["shifts"].append(_strip_field(line, " ".join(fields[:field_count])))
        else:
            pattern, boundary = fields[:field_count]
            rules["general" if keyword == "GENRULE" else "exceptions"][pattern] = boundary
    phones = {phone: letter for phone, letter in letters.items() if letter != "#"}
    for shift in list(rules["shifts"]):
        # SPPAS takes an unlisted phone as a break, so such a rule is harmless there too.
        if unclassified := set(shift.split()[:-1]) - phones.keys() - {"ANY", "V"}:
            notice(
                str(error_at(shift, f"this rule never fires: {min(unclassified)} has no class."))
            )
            rules["shifts"].remove(shift)
    return {
        **_IMPORTED,
        "method": "classes",
        "unknown": "pause",
        "spaced": "true",
        "separated": "true",
        "symbols": {
            phone: {"class": _CLASSES.get(letter, "consonant"), "label": letter}
            for phone, letter in phones.items()
        },
        "silences": [phone for phone in letters if phone not in phones],
        "class_rules": rules,
    }
