"""Holds the page's words for options, and rewords the library's messages to use them."""

from __future__ import annotations

import re

from sylli.vocabulary.catalogue import Entry

#: The label of each flag's control, as `static/index.html` has it.
_CONTROLS = {
    "-v": "Language and notation",
    "-m": "Method",
    "--to": "Show result in",
    "--hierarchy": "Hierarchy",
    "--sonority": "Sonority scale",
    "--extrasyllabic": "Extrasyllabic consonants",
    "--scope": "Domain",
    "--unknown": "Unknown symbols",
    "--ranking": "Constraint ranking",
    "--min-distance": "Minimum sonority distance",
    "--model": "Trained model",
    "--spoken": "Read as spoken",
    "--doubling": "Syntactic doubling",
    "--tier": "Tier to syllabify",
    "--word-tier": "Word tier",
    "--sample-rate": "Sample rate",
    "--min-pause": "Minimum pause",
    "--format": "Format",
}
_CHECKBOXES = ("--spoken", "--doubling")
#: What the menus call each value. One that is missing here is shown by its name alone.
VALUE_LABELS = {
    "method": {
        "sonority": "Sonority minima",
        "paci": "Paci's sonority rule",
        "classes": "SPPAS class rules",
        "onset": "Maximal onset",
        "cutugno": "Cutugno et al. 2001",
        "legality": "Legal onsets and codas",
        "constraints": "Optimality Theory",
        "hall": "Hall's spelling rules",
        "cioni": "Cioni's spelling rules",
        "stressed": "Spelling rules with stress",
        "analogy": "Trained model",
        "lookup": "Trained model",
        "crf": "Trained model",
    },
    "hierarchy": {
        "sylli": "Iacoponi and Savy 2011",
        "tautosyllabic": "s+C as an onset",
        "clements": "Clements",
        "davis": "Davis 1990",
        "paci": "Paci",
        "parker": "Parker 2011",
        "zec": "Zec 1995",
    },
    "extrasyllabic": {
        "keep": "Leave unattached",
        "attach": "Join the next onset",
        "coda": "Join the previous coda",
    },
    "scope": {"phrase": "Across words", "word": "Within each word"},
    "unknown": {"error": "Report an error", "skip": "Ignore them", "pause": "Treat as pauses"},
    "format": {
        "textgrid": "Praat TextGrid",
        "eaf": "ELAN",
        "syl": "Label file",
        "csv": "CSV",
        "tsv": "TSV",
        "jsonl": "JSON Lines",
        "xlsx": "Excel",
    },
}
_VALUES = r"skip|pause|phrase|word|csv|\d+|[a-z]{1,2}-[a-z]+|ipa|sonority|onset|constraints"
# Commands and the user's own text stand in quotes, and stay as they are.
_ADVICE = re.compile(
    r"`[^`]*`|(?<!\w)'[^']*'|"
    rf"(?:\b([Pp]ass|use) )?(?<![\w-])(-[vm]|--[a-z-]+)\b(?: ({_VALUES})\b)?"
)


def label_vocabulary(entry: Entry) -> str:
    """Return a vocabulary's name in plain words, such as `Italian spelling` or `Italian in IPA`."""
    if entry.kind == "spelling":
        return f"{entry.language} spelling"
    return f"{entry.language} in {entry.kind}" if entry.language else f"General {entry.kind}"


def reword_for_page(message: str) -> str:
    """Replace advice such as `Pass --scope word` by `Set “Domain” to word`."""
    return _ADVICE.sub(_reword_advice, message)


def _reword_advice(match: re.Match[str]) -> str:
    """Reword one match of `_ADVICE`: a quotation, or a flag with its optional verb and value."""
    verb, flag, value = match.groups()
    if not flag:
        return match[0]
    if flag not in _CONTROLS:
        return f"{match[0]} (in the sylli command)"
    control = f"“{_CONTROLS[flag]}”"
    if verb and flag in _CHECKBOXES:
        return f"Tick {control}" if verb == "Pass" else f"tick {control}"
    if verb:
        new_verb = "Set" if verb == "Pass" else "set"
        return f"{new_verb} {control} to {value}" if value else f"{new_verb} {control}"
    if not value:
        return control
    # A vocabulary's name is clear without the name of its control.
    return value if flag == "-v" else f"{control} {value}"
