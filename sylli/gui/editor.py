"""The vocabulary editor. The page holds the YAML text, and each action gives it back changed."""

from __future__ import annotations

from typing import Any

from sylli.errors import OptionError, VocabularyError, check_choice
from sylli.gui.call import OWN, Call, Reply
from sylli.laboratory.inspection import find_likely_mistakes, list_symbols
from sylli.phonology import CLASSES
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import nfd
from sylli.vocabulary import editing, nodes, shipped, templates
from sylli.vocabulary.loading import as_yaml, parse_vocabulary
from sylli.vocabulary.schema import SymbolEntry, Vocabulary


def new(call: Call) -> Reply:
    if not (base := call.text("base")):
        return {"yaml": templates.SMALL}
    check_choice("the base", base, shipped.names("vocabulary"))
    return {"yaml": templates.write_extension(base)}


def open_file(call: Call) -> Reply:
    return {"yaml": as_yaml(call.upload.text, call.upload.name)}


def check(call: Call) -> Reply:
    text = call.text("yaml")
    vocabulary = parse_vocabulary(text, OWN)
    own, rows = editing.read_symbol_entries(text, OWN), []
    listed = list_symbols(Syllabifier(vocabulary))
    for row, (symbol, readings) in zip(listed, vocabulary.symbols.items(), strict=True):
        is_simple = _is_simple(readings)
        given = vocabulary.phones[readings[0].phones[0]].sonority if is_simple else None
        rows.append(row._asdict() | {"own": symbol in own, "simple": is_simple, "given": given})
    return {
        "symbols": sorted(rows, key=lambda row: not row["own"]),
        "classes": list(CLASSES),
        "doubts": [str(doubt) for doubt in find_likely_mistakes(vocabulary)],
    }


def _is_simple(readings: tuple[SymbolEntry, ...]) -> bool:
    """One phone in any context, so that a class and a sonority say all."""
    first = readings[0]
    return len(first.phones) == 1 and not (first.after or first.before or first.joins)


def edit(call: Call) -> Reply:
    """Add a symbol, change it, or with no class take out its entry."""
    text, symbol, kind = call.text("yaml"), call.text("symbol").strip(), call.text("class")
    vocabulary, entry = parse_vocabulary(text, OWN), None
    if call.fields.get("new") and nfd(symbol) in vocabulary.symbols:
        raise OptionError(f"{symbol!r} is a symbol already. Change it in the table.")
    if kind:
        entry = _kept(vocabulary, nfd(symbol)) | {"class": kind}
        if sonority := call.text("sonority").strip():
            entry["sonority"] = nodes.number(sonority)
    text = editing.set_symbol_entry(text, OWN, symbol, entry)
    try:
        Syllabifier(parse_vocabulary(text, OWN))
    except VocabularyError as error:
        # The line would be one of a text that the page never sees.
        raise VocabularyError(error.message) from None
    return {"yaml": text}


def _kept(vocabulary: Vocabulary, symbol: str) -> dict[str, Any]:
    """What a symbol's entry says besides its class and sonority."""
    if not (readings := vocabulary.symbols.get(symbol)):
        return {}
    if not _is_simple(readings):
        raise OptionError("this symbol is more than one plain phone. Change it in the YAML text.")
    [phone] = readings[0].phones
    entry = {
        "phone": phone if phone != symbol else None,
        "form": readings[0].form,
        "stress": readings[0].stress,
        "label": vocabulary.phones[phone].label,
    }
    return {key: value for key, value in entry.items() if value}
