"""The words of a list that may be a dictionary, or have a word on each line."""

from __future__ import annotations

from sylli.dictionaries import DictionaryFile, find_layout
from sylli.util.files import WordList

#: What aligners give for a word that is no speech.
_NOISES = ("spn", "sil", "sp", "nsn")


def list_words(word_list: WordList, is_spelling: bool) -> tuple[list[tuple[int, str]], bool]:
    """Return each word after its line's number, and whether spaces are known to separate phones.

    A dictionary gives its headwords for a spelling, and else its phones. Any other list gives its
    first column.
    """
    text = "\n".join([line.rstrip("\n") for line in word_list.lines])
    layout = find_layout(text)
    if layout and layout.is_certain:
        dictionary = DictionaryFile(word_list.source, text, layout)
        if is_spelling:
            return [(line, word) for word, line in dictionary.words().items()], False
        entries = (entry for entry in dictionary.entries() if entry.phones.lower() not in _NOISES)
        return [(entry.line, entry.phones) for entry in entries if entry.phones], layout.is_spaced
    numbered = enumerate(word_list.lines, 1)
    return [(number, line.split("\t")[0]) for number, line in numbered], False
