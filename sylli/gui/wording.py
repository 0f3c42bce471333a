"""Rewords the library's messages for the page, which has controls in place of flags."""

from __future__ import annotations

import re

_CONTROLS = {
    "-v": "Vocabulary", "-m": "Method", "--hierarchy": "Hierarchy", "--sonority": "Sonority scale",
    "--extrasyllabic": "Vowelless pieces", "--scope": "Scope", "--unknown": "Unknown symbols",
    "--to": "Print as", "--ranking": "Ranking", "--min-distance": "Least rise", "--model": "Model",
    "--tier": "Phone tier", "--word-tier": "Word tier", "--sample-rate": "Sample rate",
    "--format": "Format",
}  # fmt: skip
_VALUES = r"skip|pause|phrase|word|csv|\d+|[a-z]{1,2}-[a-z]+|ipa|sonority|onset|constraints"
# Commands and the user's own text stand in quotes, and stay as they are.
_ADVICE = re.compile(
    r"`[^`]*`|(?<!\w)'[^']*'|"
    rf"(?:\b([Pp]ass|use) )?(?<![\w-])(-[vm]|--[a-z-]+)\b(?: ({_VALUES})\b)?"
)


def reword_for_page(message: str) -> str:
    """Replace advice such as `Pass --scope word` by `Set “Scope” to word`."""
    return _ADVICE.sub(_reword_advice, message)


def _reword_advice(match: re.Match[str]) -> str:
    """Reword one match of `_ADVICE`: a quotation, or a flag with its optional verb and value."""
    verb, flag, value = match.groups()
    if not flag:
        return match[0]
    if flag not in _CONTROLS:
        return f"{match[0]} (in the sylli command)"
    control = f"“{_CONTROLS[flag]}”"
    if verb:
        new_verb = "Set" if verb == "Pass" else "set"
        return f"{new_verb} {control} to {value}" if value else f"{new_verb} {control}"
    if not value:
        return control
    # A vocabulary's name is clear without the name of its control.
    return value if flag == "-v" else f"{control} {value}"
