"""Lists what a loaded vocabulary holds, and finds what in it is probably a mistake."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli.errors import VocabularyError
from sylli.methods.base import MethodResources
from sylli.methods.rules.classes import Classes
from sylli.resolving import WITH_ONSETS
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.building.builder import KEYS
from sylli.vocabulary.hierarchy import load_hierarchy
from sylli.vocabulary.scale import phone_sonorities
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise

#: The methods that use each key of a vocabulary. A message suggests the first.
_METHODS_USING = {
    "onsets": WITH_ONSETS,
    "codas": ("legality",),
    "checked": ("onset",),
    "class_rules": ("classes",),
    "letter_sets": ("hall", "cioni", "stressed"),
}
_SYMBOLS_SHOWN = 4


class SymbolRow(NamedTuple):
    """One symbol of a vocabulary. For a symbol of several phones, each field lists them all.

    Attributes:
        symbol: The symbol as it is written.
        phones: The phones that it stands for.
        natural_class: Their classes. For a symbol that is no segment, its role in brackets.
        sonority: Their sonorities.
    """

    symbol: str
    phones: str
    natural_class: str
    sonority: str


def list_symbols(syllabifier: Syllabifier) -> list[SymbolRow]:
    """Return a row for each symbol, as it is read where no context gives it another meaning."""
    vocabulary = syllabifier.vocabulary
    sonorities = phone_sonorities(vocabulary, syllabifier.hierarchy)
    classes = {name: phone.natural_class for name, phone in vocabulary.phones.items()}
    for added_class in vocabulary.classes:
        classes |= dict.fromkeys(vocabulary.features[added_class], added_class)
    rows = []
    for symbol, entries in vocabulary.symbols.items():
        entry = entries[-1]
        row = SymbolRow(
            symbol=nfc(symbol),
            phones=nfc(" ".join(entry.phones)),
            natural_class=" ".join(classes[phone] for phone in entry.phones) or f"({entry.role})",
            sonority=" ".join(f"{sonorities[phone]:g}" for phone in entry.phones),
        )
        rows.append(row)
    return rows


def find_likely_mistakes(vocabulary: Vocabulary) -> list[VocabularyError]:
    """Return what loads without an error, but cannot be what the author meant."""
    messages = []
    if not any(phone.natural_class == "vowel" for phone in vocabulary.phones.values()):
        messages.append(
            "no symbol is a vowel, so no syllable has a nucleus. Give some `class: vowel`."
        )
    messages += _check_punctuation(vocabulary)
    # Shipped vocabularies hold data for other methods than their own, to compare them with.
    if vocabulary.name not in shipped.names("vocabulary"):
        messages += _check_keys(vocabulary)
    mistakes = [VocabularyError(message, vocabulary.name) for message in messages]
    if vocabulary.class_rules:
        method = Classes(MethodResources(vocabulary, load_hierarchy("sylli")))
        for rule, reason in method.dead_rules():
            message = f"{reason}. Fix or remove it."
            mistakes.append(VocabularyError(message, vocabulary.name, rule.line))
    return mistakes


def _check_punctuation(vocabulary: Vocabulary) -> Iterator[str]:
    """Notice a list such as `a, e, i`, whose commas have become parts of its symbols."""
    symbols = vocabulary.symbols
    file_text = nfd(str(vocabulary.layers[-1]))
    for sign in ",;":
        suspects = [
            symbol
            for symbol, entries in symbols.items()
            if sign in symbol
            and symbol != sign
            # In X-SAMPA and some others such a sign follows a symbol that also stands alone.
            and symbol.strip(sign) not in symbols
            and symbol in file_text
            and entries[-1].phones
        ]
        if suspects:
            listed = ", ".join(map(repr, suspects[:_SYMBOLS_SHOWN]))
            yield (
                f"`{sign}` is read as part of the symbols {listed}. Separate them with spaces only."
            )


def _check_keys(vocabulary: Vocabulary) -> Iterator[str]:
    """Notice keys that have no effect. Only the file's own count, not those that it inherits."""
    keys = vocabulary.layers[-1]
    method = vocabulary.method or "sonority"
    if vocabulary.model:
        method = "model"
    for key, methods in _METHODS_USING.items():
        if key in keys and method not in methods:
            yield (
                f"`{key}` has no effect under the method {method}. Add `method: {methods[0]}`, or "
                f"{advise('pass', 'method', methods[0])}."
            )
    if vocabulary.spelling:
        capitals = [
            symbol for symbol in vocabulary.symbols if symbol.lower() not in vocabulary.symbols
        ]
        if capitals:
            yield (
                f"a spelling is read in lower case, so {capitals[0]!r} never matches. "
                "Write it in lower case."
            )
    else:
        for key in keys:
            if KEYS[key].for_spelling:
                yield f"`{key}` has no effect on phones. For a spelling, add `spelling: true`."
    if vocabulary.onsets is not None and method in WITH_ONSETS and not vocabulary.onsets:
        yield "`onsets` is empty, so no syllable begins with a consonant. List some."
