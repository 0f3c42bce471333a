"""Serves the vocabulary editor. The page holds the YAML text, and sends it with each request."""

from __future__ import annotations

from typing import Any

from sylli.errors import OptionError, VocabularyError, check_choice
from sylli.gui.call import EDITED_VOCABULARY, Call, Reply
from sylli.laboratory.inspection import find_likely_mistakes, list_symbols
from sylli.phonology import CLASSES
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import nfd
from sylli.vocabulary import editing, nodes, shipped
from sylli.vocabulary.loading import convert_to_yaml, parse_vocabulary
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.symbols import SymbolEntry


def start_vocabulary(call: Call) -> Reply:
    """Reply with the text of a new vocabulary, which extends `base` if that is given."""
    if not (base := call.text("base")):
        return {"yaml": editing.SMALL_VOCABULARY}
    check_choice("the base", base, shipped.names("vocabulary"))
    return {"yaml": editing.write_extension(base)}


def open_file(call: Call) -> Reply:
    """Reply with an uploaded vocabulary as YAML, converted if it is from another program."""
    return {"yaml": convert_to_yaml(call.upload.text, call.upload.name)}


def check_vocabulary(call: Call) -> Reply:
    """Reply with a row for each symbol, those of the text itself first, and with any warnings."""
    text = call.text("yaml")
    vocabulary = parse_vocabulary(text, EDITED_VOCABULARY)
    defined_here = editing.read_symbol_entries(text, EDITED_VOCABULARY)
    descriptions = list_symbols(Syllabifier(vocabulary))
    rows = []
    for row, (symbol, entries) in zip(descriptions, vocabulary.symbols.items(), strict=True):
        is_simple = _is_simple(entries)
        sonority = vocabulary.phones[entries[0].phones[0]].sonority if is_simple else None
        details = {"own": symbol in defined_here, "simple": is_simple, "given": sonority}
        rows.append(row._asdict() | details)
    return {
        "symbols": sorted(rows, key=lambda row: not row["own"]),
        "classes": list(CLASSES),
        "example": vocabulary.example,
        "doubts": [str(warning) for warning in find_likely_mistakes(vocabulary)],
    }


def _is_simple(entries: tuple[SymbolEntry, ...]) -> bool:
    """Return whether a symbol is one phone in every context, so that the table can edit it."""
    first = entries[0]
    return len(first.phones) == 1 and not (first.after or first.before or first.joins)


def edit_symbol(call: Call) -> Reply:
    """Reply with the text after adding or changing a symbol. An empty class removes it."""
    text = call.text("yaml")
    symbol = call.text("symbol").strip()
    class_name = call.text("class")
    vocabulary = parse_vocabulary(text, EDITED_VOCABULARY)
    entry = None
    if call.fields.get("new") and nfd(symbol) in vocabulary.symbols:
        raise OptionError(f"{symbol!r} is a symbol already. Change it in the table.")
    if class_name:
        entry = _copy_other_fields(vocabulary, nfd(symbol)) | {"class": class_name}
        if sonority := call.text("sonority").strip():
            entry["sonority"] = nodes.number(sonority)
    text = editing.set_symbol_entry(text, EDITED_VOCABULARY, symbol, entry)
    try:
        Syllabifier(parse_vocabulary(text, EDITED_VOCABULARY))
    except VocabularyError as error:
        # The line number is dropped, because the page never sees the rejected text.
        raise VocabularyError(error.message) from None
    return {"yaml": text}


def _copy_other_fields(vocabulary: Vocabulary, symbol: str) -> dict[str, Any]:
    """Return what a symbol's entry must keep when its class or sonority is changed."""
    if not (entries := vocabulary.symbols.get(symbol)):
        return {}
    if not _is_simple(entries):
        raise OptionError("this symbol is more than one plain phone. Change it in the YAML text.")
    [phone] = entries[0].phones
    entry = {
        "phone": phone if phone != symbol else None,
        "form": entries[0].form,
        "stress": entries[0].stress,
        "label": vocabulary.phones[phone].label,
    }
    return {key: value for key, value in entry.items() if value}
