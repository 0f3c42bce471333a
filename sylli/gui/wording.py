"""Holds the page's words for options, which the library's messages use too."""

from __future__ import annotations

from sylli.options import OPTIONS, TIER_OPTIONS
from sylli.vocabulary.catalogue import Entry
from sylli.wording import CommandWording, is_placeholder

#: The label of each control. The last two belong to one view, and to no `Syllabifier` or tier.
CONTROLS = {
    **{name: option.label for name, option in (OPTIONS | TIER_OPTIONS).items() if option.label},
    "min_pause": "Minimum pause",
    "format": "Format",
}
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
    **{name: dict(option.choices) for name, option in OPTIONS.items() if option.choices},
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


def label_vocabulary(entry: Entry) -> str:
    """Return a vocabulary's name in plain words, such as `Italian spelling` or `Italian in IPA`."""
    if entry.kind == "spelling":
        return f"{entry.language} spelling"
    return f"{entry.language} in {entry.kind}" if entry.language else f"General {entry.kind}"


class PageWording(CommandWording):
    """Names the page's control for an option, as in `Set “Domain” to word`."""

    def mention(self, option: str, value: object) -> str:
        if option not in CONTROLS:
            return f"{super().mention(option, value)} (in the sylli command)"
        if not _is_shown(value):
            return f"“{CONTROLS[option]}”"
        # A vocabulary's name is clear without the name of its control.
        return str(value) if option == "vocabulary" else f"“{CONTROLS[option]}” {value}"

    def advise(self, verb: str, option: str, value: object) -> str:
        if option not in CONTROLS:
            return super().advise(verb, option, value)
        action = "tick" if value is True else "set"
        advice = f"{action.title() if verb.istitle() else action} {self.mention(option, None)}"
        return f"{advice} to {value}" if _is_shown(value) else advice


def _is_shown(value: object) -> bool:
    """Return whether a value is one that the user would choose or type in a control."""
    return not (value is None or value is True or is_placeholder(value))
