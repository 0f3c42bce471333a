"""Uses every part of a vocabulary once, since some parts are opened only when a text needs them."""

from __future__ import annotations

from sylli.errors import UnknownSymbolError, VocabularyError, suppress_notices
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import nfc
from sylli.vocabulary.schema import Vocabulary


def try_out(syllabifier: Syllabifier) -> None:
    """Raise any error that the vocabulary, with these options, would give on an ordinary text."""
    vocabulary = syllabifier.vocabulary
    symbols = list(map(nfc, vocabulary.with_role("segments")))
    with suppress_notices():
        syllabifier.replace(unknown="skip")(" ".join(symbols)).rows()
        if vocabulary.spelling:
            _try_spelling(syllabifier, symbols)
        _try_example(syllabifier)


def _try_spelling(syllabifier: Syllabifier, symbols: list[str]) -> None:
    vocabulary = syllabifier.vocabulary
    # A long word with vowels side by side calls on the models of hiatus and stress.
    syllabifier("".join(symbols)).rows()
    syllabifier.replace(spoken=True)(_write_numbers(vocabulary)).rows()
    if vocabulary.sounds and vocabulary.sounds.letters:
        syllabifier.replace(to="ipa", unknown="skip")(" ".join(symbols)).rows()


def _write_numbers(vocabulary: Vocabulary) -> str:
    """Return a year and each kind of ordinal, which between them need all the rules for numbers."""
    endings = vocabulary.spoken.numbers.ordinals if vocabulary.spoken else ()
    return " ".join(["1999", *(f"7{ending} 7" for ending in endings)])


def _try_example(syllabifier: Syllabifier) -> None:
    # An inherited example may use symbols that this file takes out.
    own_layer = syllabifier.vocabulary.layers[-1] if syllabifier.vocabulary.layers else {}
    try:
        syllabifier(own_layer.get("example", "")).rows()
    except UnknownSymbolError as error:
        raise VocabularyError(f"it cannot read its own `example`: {error.message}") from None
