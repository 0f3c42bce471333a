"""The original Sylli's sonority.txt and SPPAS's rule files, read into the YAML form."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from sylli.errors import notice, quote_excerpt
from sylli.vocabulary import nodes
from sylli.vocabulary.nodes import Text, fault

# These files have class letters only. They do not tell rhotics from laterals.
_CLASSES = {
    "V": "vowel", "W": "vowel", "G": "glide", "L": "lateral", "S": "lateral", "N": "nasal",
    "F": "fricative", "O": "stop", "P": "stop",
}  # fmt: skip
OUTPUTS = {"str": "form", "cvg": "class", "cvcv": "cv"}
_SEND, _DIACRITIC = 99, 98
_SPPAS_BREAKS = ("#", "+", "*", "sil", "sp", "dummy", "noise", "laugh", "@")


def convert(text: str, source: str) -> dict[str, Any] | None:
    """The vocabulary in a file of either kind, or None for any other text."""
    if re.search(r"^[^\S\n]*\[Segments\]", text, re.MULTILINE):
        return _sonority_file(text, source)
    if re.search(r"^[^\S\n]*PHONCLASS\s", text, re.MULTILINE):
        return _sppas_file(text, source)
    return None


def _at(line: Text, value: str) -> Text:
    return nodes.at(line, value.strip())


def _lines(text: str, source: str, comments: tuple[str, ...]) -> Iterator[Text]:
    for number, content in enumerate(text.split("\n"), 1):
        line = Text(content.strip())
        line.source, line.line = source, number
        if line and not line.startswith(comments):
            yield line


def _sonority_file(text: str, source: str) -> dict[str, Any]:
    document: dict[str, Any] = {"format": "1", "method": "sonority", "extrasyllabic": "keep"}
    entries: dict[str, tuple[Text, float, Text]] = {}
    section = ""
    for line in _lines(text, source, ("#", ";")):
        if header := re.fullmatch(r"\[(\w+)\]", line):
            section = header[1]
            continue
        parts = re.fullmatch(r"(.[^=:]*)[=:](.*)", line)
        if not parts:
            raise fault(line, "expected a line such as `a = a, 22, V`.")
        key, value = (_at(line, part.replace("\\#", "#")) for part in parts.groups())
        if section == "General" and key == "extra":
            document["extrasyllabic"] = "keep" if nodes.integer(value, 0, 1) else "attach"
        elif section == "General" and key == "output":
            document["output"] = OUTPUTS[nodes.choice(value, OUTPUTS)]
        elif section == "Segments":
            fields = [_at(line, field) for field in value.rsplit(",", 2)]
            if len(fields) != 3:
                raise fault(line, "expected form, sonority and class, as in `a = a, 22, V`.")
            if key in entries:
                raise fault(key, f"{quote_excerpt(key)} is repeated. Keep one.")
            entries[key] = fields[0], nodes.number(fields[1]), fields[2]
    segments = {key: entry for key, entry in entries.items() if entry[1] not in (_SEND, _DIACRITIC)}
    return document | {
        "symbols": {
            key: {"class": _CLASSES.get(label, "consonant") if label != "W" else "consonant"}
            | {"label": label}
            | ({"form": form} if form != key else {})
            for key, (form, _, label) in segments.items()
        },
        "pauses": [key for key, entry in entries.items() if entry[1] == _SEND],
        "marks": [key for key, entry in entries.items() if entry[1] == _DIACRITIC],
        # As a hierarchy, so that --hierarchy can replace the file's values.
        "hierarchy": {"segments": {key: str(entry[1]) for key, entry in segments.items()}},
    }


def _sppas_file(text: str, source: str) -> dict[str, Any]:
    letters: dict[str, str] = dict.fromkeys(_SPPAS_BREAKS, "#")
    rules: dict[str, Any] = {"general": {}, "exceptions": {}, "shifts": []}
    widths = {"PHONCLASS": 2, "GENRULE": 2, "EXCRULE": 2, "OTHRULE": 6}
    for line in _lines(text, source, ("#",)):
        keyword, *fields = (_at(line, field) for field in line.split())
        width = widths[nodes.choice(keyword, widths)]
        if len(fields) < width or (len(fields) > width and not fields[width].startswith("#")):
            raise fault(line, f"{keyword} takes {width} values, not {len(fields)}.")
        if keyword == "PHONCLASS":
            letters.pop(fields[0], None)
            letters[fields[0]] = fields[1]
        elif keyword == "OTHRULE":
            rules["shifts"].append(_at(line, " ".join(fields[:width])))
        else:
            rules["general" if keyword == "GENRULE" else "exceptions"][fields[0]] = fields[1]
    phones = {phone: letter for phone, letter in letters.items() if letter != "#"}
    for shift in list(rules["shifts"]):
        # SPPAS takes an unlisted phone as a break, so such a rule is harmless there too.
        if strangers := set(shift.split()[:-1]) - phones.keys() - {"ANY", "V"}:
            notice(str(fault(shift, f"this rule never fires: {min(strangers)} has no class.")))
            rules["shifts"].remove(shift)
    return {
        "format": "1",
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
