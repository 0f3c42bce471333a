"""What a vocabulary holds once it is loaded, and what in it has no effect."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli.errors import VocabularyError
from sylli.methods.base import MethodResources
from sylli.methods.rules.classes import Classes
from sylli.options import WITH_ONSETS
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.hierarchy import load_hierarchy
from sylli.vocabulary.scale import phone_sonorities
from sylli.vocabulary.schema import Vocabulary

#: The methods that each key is for.
_USERS = {
    "onsets": WITH_ONSETS,
    "codas": ("legality",),
    "checked": ("onset",),
    "class_rules": ("classes",),
    "letter_sets": ("hall", "cioni", "stressed"),
}


class SymbolRow(NamedTuple):
    symbol: str
    phones: str
    #: For a symbol that is no segment, its role.
    natural_class: str
    sonority: str


def list_symbols(syllabifier: Syllabifier) -> list[SymbolRow]:
    vocabulary, rows = syllabifier.vocabulary, []
    values = phone_sonorities(vocabulary, syllabifier.hierarchy)
    for symbol, readings in vocabulary.symbols.items():
        phones = readings[-1].phones
        added = {name: kind for kind in vocabulary.classes for name in vocabulary.features[kind]}
        classes = " ".join(added.get(n) or vocabulary.phones[n].natural_class for n in phones)
        ranks = " ".join(f"{values[name]:g}" for name in phones)
        role = classes or f"({readings[-1].role})"
        rows.append(SymbolRow(nfc(symbol), nfc(" ".join(phones)), role, ranks))
    return rows


def find_likely_mistakes(vocabulary: Vocabulary) -> list[VocabularyError]:
    """What loads, but cannot be what the author meant."""
    found = []
    if not any(phone.natural_class == "vowel" for phone in vocabulary.phones.values()):
        message = "no symbol is a vowel, so no syllable has a nucleus. Give some `class: vowel`."
        found.append(VocabularyError(message, vocabulary.name))
    found += [VocabularyError(message, vocabulary.name) for message in _slips(vocabulary)]
    if vocabulary.class_rules:
        for shift, message in Classes(
            MethodResources(vocabulary, load_hierarchy("sylli"))
        ).dead_rules():
            found.append(
                VocabularyError(f"{message}. Mend or remove it.", vocabulary.name, shift.line)
            )
    return found


def _slips(vocabulary: Vocabulary) -> Iterator[str]:
    """A beginner's. Only the file's own keys count, not those of what it extends."""
    own, symbols = vocabulary.layers[-1], vocabulary.symbols
    for sign in ",;":
        # In X-SAMPA and some others such a sign follows a symbol that also stands alone.
        joined = [s for s in symbols if sign in s and s != sign and s.strip(sign) not in symbols]
        if joined := [s for s in joined if s in nfd(str(own)) and symbols[s][-1].phones]:
            listed = ", ".join(map(repr, joined[:4]))
            yield f"`{sign}` is read as a part of the symbols {listed}. Part them by blanks alone."
    method = "model" if vocabulary.options.get("model") else vocabulary.options.get("method")
    if vocabulary.name in shipped.names("vocabulary"):
        # They hold data for other methods than their own, to compare them with.
        return
    for key, users in _USERS.items():
        if key in own and (method or "sonority") not in users:
            yield (
                f"`{key}` has no effect under the method {method or 'sonority'}. "
                f"Add `method: {users[0]}`, or pass -m {users[0]}."
            )
    for_spelling = {"hiatus", "word_prefixes", "clitics", "diaeresis", "sounds", "elision"}
    for key in own.keys() & for_spelling:
        if not vocabulary.spelling:
            yield f"`{key}` has no effect on phones. For a spelling, add `spelling: true`."
    if vocabulary.spelling and (capitals := [s for s in symbols if s.lower() not in symbols]):
        yield f"a spelling is read in lower case, so {capitals[0]!r} never matches. Write it small."
    if vocabulary.onsets is not None and method in WITH_ONSETS and not vocabulary.onsets:
        yield "`onsets` is empty, so no syllable begins with a consonant. List some."
