"""Lists what the page can offer: its menus, and the options and symbols that suit a vocabulary."""

from __future__ import annotations

from collections.abc import Iterable

from sylli.audio import EXTENSIONS as SOUNDS
from sylli.formats import EXTENSIONS
from sylli.gui.call import METHODS, OFFERED, Call, Reply
from sylli.gui.wording import CONTROLS, VALUE_LABELS, label_vocabulary
from sylli.methods.ranking import BUILT_IN_CONSTRAINTS, DEFAULT_RANKING
from sylli.phonology import CLASSES
from sylli.pipeline import Pipeline
from sylli.util import limits
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.schema import Vocabulary

#: The page builds the control of an option of these kinds. The others have their own places on it.
_PLAIN_KINDS = ("switch", "choice", "number", "integer", "text")
_IPA_MARKS = {
    "ˈ": "primary stress",
    "ˌ": "secondary stress",
    "ː": "long",
    "\u0303": "nasalised",
    "\u0329": "syllabic",
    "\u032f": "non-syllabic",
    "\u0361": "tie bar",
    "ʰ": "aspirated",
    "ʲ": "palatalised",
    "ʷ": "labialised",
}


def list_choices(call: Call) -> Reply:
    """Reply with everything that the page's menus offer."""
    entries = catalogue()
    vocabulary_labels = {name: label_vocabulary(entry) for name, entry in entries.items()}
    return {
        "vocabulary": {name: entry.description for name, entry in entries.items()},
        "example": {name: entry.example for name, entry in entries.items()},
        "language": {name: entry.language for name, entry in entries.items()},
        "notation": {name: entry.kind for name, entry in entries.items()},
        "to": [name for name, entry in entries.items() if entry.kind != "spelling"],
        "constraints": BUILT_IN_CONSTRAINTS,
        "ranking": DEFAULT_RANKING,
        "sounds": SOUNDS,
        "method": METHODS,
        "hierarchy": shipped.names("hierarchy"),
        **{name: list(option.choices) for name, option in OFFERED.items() if option.choices},
        "control_labels": CONTROLS,
        "controls": [
            {"name": name, "kind": option.kind, "help": option.help}
            for name, option in OFFERED.items()
            if option.kind in _PLAIN_KINDS
        ],
        "format": list(EXTENSIONS),
        "limit": limits.UPLOAD_BYTES,
        "labels": VALUE_LABELS | {"vocabulary": vocabulary_labels, "to": vocabulary_labels},
    }


def describe_offers(pipeline: Pipeline) -> Reply:
    """Return the options that can have an effect on this input, and its palette of symbols."""
    source = pipeline.source_vocabulary
    is_converted = pipeline.options.source_vocabulary is not None
    return {
        "to": _list_target_alphabets(source),
        # Spelling that is converted to phones is always read as it is said.
        "spoken": bool(source.spelling and source.spoken) and not is_converted,
        "doubling": bool(source.sounds and source.sounds.doubling) and is_converted,
        "palette": _build_palette(source),
    }


def _list_target_alphabets(source: Vocabulary) -> list[str]:
    """Return the alphabets in which the result can be shown, with the language's own IPA first."""
    if source.spelling and not (source.sounds and source.sounds.gives_phones):
        return []
    language = source.language
    targets = [
        entry
        for entry in catalogue().values()
        if entry.kind != "spelling"
        and entry.language in (language, "")
        and entry.name != source.name
    ]
    targets.sort(key=lambda entry: (entry.language != language, entry.kind != "IPA"))
    return [entry.name for entry in targets]


def _build_palette(vocabulary: Vocabulary) -> dict[str, dict[str, str]]:
    """Return the IPA symbols that a keyboard lacks, in groups, each with its description."""
    if vocabulary.alphabet != "IPA":
        return {}
    # A language's vocabulary reads most of the IPA, but only its usual phones are worth a key.
    if vocabulary.language and vocabulary.usual:
        symbols: Iterable[str] = vocabulary.usual
    else:
        symbols = [phone for phone in vocabulary.phones if len(nfc(phone)) == 1]
    class_by_symbol = {
        nfc(symbol): vocabulary.phones[phone].natural_class
        for symbol in symbols
        if not symbol.isascii() and (phone := vocabulary.phone_of(nfd(symbol)))
    }
    class_order = list(CLASSES)
    keys = sorted(class_by_symbol.items(), key=lambda key: class_order.index(key[1]))
    return {
        "Vowels": {symbol: name for symbol, name in keys if name == "vowel"},
        "Consonants": {symbol: name for symbol, name in keys if name != "vowel"},
        "Marks": {mark: name for mark, name in _IPA_MARKS.items() if mark in vocabulary.symbols},
    }
