"""Serves the vocabulary editor. The page holds the YAML text, and sends it with each request."""

from __future__ import annotations

from typing import Any

from sylli.drafting.from_words.command import draft_vocabulary
from sylli.errors import OptionError, VocabularyError, check_choice
from sylli.gui.call import EDITED_VOCABULARY, Call, Reply
from sylli.gui.corpus import check_size
from sylli.laboratory.inspection import find_likely_mistakes, list_symbols
from sylli.phonology import CLASSES
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import read_gold
from sylli.tables.layout import describe_gold_text
from sylli.unused_options import uses_sonority
from sylli.util.unicode import nfd
from sylli.vocabulary import editing, nodes, shipped
from sylli.vocabulary.loading import convert_to_yaml, parse_vocabulary
from sylli.vocabulary.scale import phone_sonorities
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.symbols import SymbolEntry


def start_vocabulary(call: Call) -> Reply:
    """Reply with the text of a new vocabulary, which extends `base` if that is given."""
    if not (base := call.text("base")):
        is_spelling = call.switch("spelling")
        return {"yaml": editing.SMALL_SPELLING if is_spelling else editing.SMALL_VOCABULARY}
    check_choice("the base", base, shipped.names("vocabulary"))
    return {"yaml": editing.write_extension(base)}


def draft_from_words(call: Call) -> Reply:
    """Reply with a vocabulary drafted from a word list, and from any divided words beside it."""
    uploads = list(call.files.values()) or [call.upload]
    divided = [upload.name for upload in uploads if describe_gold_text(upload.text)]
    undivided = [upload.name for upload in uploads if upload.name not in divided]
    if len(divided) > 1 or len(undivided) > 1:
        raise OptionError("Open one word list, and at most one list of divided words with it.")
    for upload in uploads:
        check_size(upload)
    words = undivided[0] if undivided else [row.text for row in read_gold(divided[0]).rows]
    draft = draft_vocabulary(words, gold=divided[0] if divided else None)
    return {"yaml": draft.text, "report": str(draft)}


def open_file(call: Call) -> Reply:
    """Reply with an uploaded vocabulary as YAML, converted if it is from another program."""
    return {"yaml": convert_to_yaml(call.upload.text, call.upload.name)}


def check_vocabulary(call: Call) -> Reply:
    """Reply with a row for each symbol, those of the text itself first, and with any warnings."""
    text = call.text("yaml")
    vocabulary = parse_vocabulary(text, EDITED_VOCABULARY)
    defined_here = editing.read_symbol_entries(text, EDITED_VOCABULARY)
    syllabifier = Syllabifier(vocabulary)
    descriptions = list_symbols(syllabifier)
    rows = []
    for row, (symbol, entries) in zip(descriptions, vocabulary.symbols.items(), strict=True):
        is_simple = _is_simple(entries)
        sonority = vocabulary.phones[entries[0].phones[0]].sonority if is_simple else None
        details = {"own": symbol in defined_here, "simple": is_simple, "given": sonority}
        note = ""
        if is_simple and symbol in defined_here:
            note = _explain_no_effect(entries[0].phones[0], row.symbol, syllabifier)
        rows.append(row._asdict() | details | {"note": note})
    return {
        "symbols": sorted(rows, key=lambda row: not row["own"]),
        "classes": list(CLASSES),
        "example": vocabulary.example,
        "doubts": [str(warning) for warning in find_likely_mistakes(vocabulary)],
    }


def _explain_no_effect(phone_name: str, symbol: str, syllabifier: Syllabifier) -> str:
    """Say why a symbol's sonority or class does not decide its place on the scale, or return ""."""
    phone = syllabifier.vocabulary.phones[phone_name]
    hierarchy = syllabifier.hierarchy
    if not uses_sonority(syllabifier.pipeline):
        if phone.sonority is None:
            return ""
        return (
            f"The sonority of {symbol} has no effect, because the method "
            f"{syllabifier.method_name} ignores sonority. To use it, add `method: sonority`."
        )
    in_force = phone_sonorities(syllabifier.vocabulary, hierarchy)[phone_name]
    expected = (
        hierarchy.classes.get(phone.natural_class) if phone.sonority is None else phone.sonority
    )
    if in_force == expected:
        return ""
    remedy = " Type a sonority to change it." if phone.sonority is None else ""
    return f"The hierarchy {hierarchy.name} gives {symbol} its own value, {in_force:g}.{remedy}"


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
