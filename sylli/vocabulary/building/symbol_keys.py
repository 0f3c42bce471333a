"""The keys that define a vocabulary's phones and symbols. Each adds to the scope's inventory."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from sylli.errors import quote_excerpt
from sylli.phonology import CLASSES, TIE, Tone
from sylli.util.unicode import clusters, nfc, nfd
from sylli.vocabulary import keys, nodes
from sylli.vocabulary.building.inventory import Inventory
from sylli.vocabulary.keys import CACHE_SAFE, WORDS_SCHEMA, Key, Schema, Scope, Shape
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.symbols import Phone, SymbolEntry

_STRESS_LEVEL = keys.integer(0, 2)
#: The phones and the class of an entry are read together, so here they stay as they are written.
_UNREAD = keys.replacing(lambda node: node, WORDS_SCHEMA)
_JOINS = Shape(
    lambda node, _, scope: tuple(map(scope.inventory.resolve_phone, nodes.words(node))),
    WORDS_SCHEMA,
)
_ENTRY_KEYS = {
    "phone": Key(_UNREAD, "The phone or phones that the symbol stands for.", CACHE_SAFE),
    "class": Key(_UNREAD, "The class of its phone.", CACHE_SAFE),
    "sonority": Key(
        keys.replacing(nodes.number, keys.NUMBER_SCHEMA),
        "The phone's sonority, which overrides the hierarchy.",
        CACHE_SAFE,
    ),
    "label": Key(keys.TEXT, "The phone's class letter.", CACHE_SAFE),
    "form": Key(keys.TEXT, "How the symbol is printed.", CACHE_SAFE),
    "stress": Key(_STRESS_LEVEL, "The stress that it shows, as an accent does.", CACHE_SAFE),
    "after": keys.AFTER,
    "before": keys.BEFORE,
    "joins": Key(
        _JOINS, "Phones that it merges with, as a stop's closure does with its release.", CACHE_SAFE
    ),
}


def _remove_symbols(node: Any, scope: Scope) -> None:
    for symbol in nodes.words(node):
        if scope.inventory.symbols.pop(symbol, None) is None:
            message = f"{quote_excerpt(symbol)} is not a symbol, so it cannot be removed."
            raise error_at(symbol, message)


def _add_sets(node: Any, scope: Scope) -> None:
    for name, letters in nodes.mapping(node).items():
        if len(name) != 1 or not name.isupper() or not nodes.words(letters):
            raise error_at(name, "a set is one capital and its letters, as in `V: a e i o u`.")
        scope.sets[str(name)] = nfc("".join(nodes.words(letters)))


def _add_classes(node: Any, scope: Scope) -> None:
    for name, natural_class in nodes.mapping(node).items():
        scope.inventory.declare_feature(name)
        scope.inventory.classes[str(name)] = nodes.choice(natural_class, CLASSES)


def _add_phones(node: Any, scope: Scope) -> None:
    inventory = scope.inventory
    for class_name, phones in nodes.mapping(node, inventory.class_names).items():
        for phone in nodes.words(phones):
            inventory.phones[str(phone)] = Phone(inventory.classify(phone, class_name))


def _add_phones_as_symbols(node: Any, scope: Scope) -> None:
    if nodes.flag(node):
        for name in scope.inventory.phones:
            scope.inventory.symbols[name] = (SymbolEntry("segments", (name,)),)


def _add_segments(node: Any, scope: Scope) -> None:
    inventory = scope.inventory
    for class_name, symbols in nodes.mapping(node, inventory.class_names).items():
        for word in nodes.words(symbols):
            entry = _build_entry(word, {"class": class_name}, inventory)
            inventory.define_symbol(word, entry, section=class_name)


def _add_symbols(node: Any, scope: Scope) -> None:
    for symbol, value in nodes.mapping(node).items():
        entries = [_read_entry(symbol, item, scope) for item in keys.split_alternatives(value)]
        if any(not (entry.after or entry.before) for entry in entries[:-1]):
            raise error_at(symbol, "a reading with no context hides the next. Put it last.")
        scope.inventory.define_symbol(symbol, *entries, section="symbols")


def _read_entry(symbol: str, node: Any, scope: Scope) -> SymbolEntry:
    """Read one meaning of a symbol: a class, some phones, or a mapping with the details."""
    if not isinstance(node, dict):
        is_class = isinstance(node, str) and node in scope.inventory.class_names
        node = {"class": node} if is_class else {"phone": node}
    return _build_entry(symbol, keys.read_keys(node, _ENTRY_KEYS, {}, scope), scope.inventory)


def _build_entry(symbol: str, fields: dict[str, Any], inventory: Inventory) -> SymbolEntry:
    """Return a symbol's entry, and give its phone the class, sonority and label that are stated."""
    phones = _find_phones(symbol, fields, inventory)
    phone = inventory.phones.get(phones[0], Phone(""))
    if "class" in fields:
        phone = phone._replace(natural_class=inventory.classify(phones[0], fields["class"]))
    inventory.phones[phones[0]] = Phone(
        phone.natural_class,
        fields.get("sonority", phone.sonority),
        fields.get("label", phone.label),
    )
    details = {name: value for name, value in fields.items() if name in SymbolEntry._fields}
    return SymbolEntry("segments", tuple(phones), **details)


def _find_phones(symbol: str, fields: dict[str, Any], inventory: Inventory) -> list[str]:
    """Return the phones of a symbol. Only an entry with a class can introduce a new phone."""
    if "phone" not in fields:
        phones = [inventory.find_phone(symbol) or nfd(symbol)]
    elif "class" in fields:
        phones = [str(word) for word in nodes.words(fields["phone"])]
    else:
        phones = [inventory.resolve_phone(word) for word in nodes.words(fields["phone"])]
    if not phones or ("class" not in fields and phones[0] not in inventory.phones):
        raise error_at(
            symbol,
            f"{quote_excerpt(symbol)} needs a class or a phone, as in `{symbol}: vowel`. "
            "To read it as nothing, list it under `ignore`.",
        )
    if len(phones) > 1 and fields.keys() & {"class", "sonority", "label", "form"}:
        raise error_at(symbol, "a symbol for several phones takes no class, sonority or form.")
    return phones


def _add_features(node: Any, scope: Scope) -> None:
    inventory = scope.inventory
    # A table that comes before any phone is shared between alphabets, so it may name phones
    # that are defined later, or never.
    resolve = inventory.resolve_phone_or_class if inventory.phones else str
    for name, members in nodes.mapping(node).items():
        inventory.declare_feature(name).update(map(resolve, nodes.words(members)))


def _add_compounds(node: Any, scope: Scope) -> None:
    """Read sequences of phones that form one segment, as pairs that join left to right."""
    for word in nodes.words(node):
        names = word.split("+") if "+" in word else clusters(word)
        phones = [scope.inventory.resolve_phone(nodes.text_at(word, name)) for name in names]
        if len(phones) not in (2, 3):
            raise error_at(word, f"{quote_excerpt(word)} must be two or three phones, as in a+i.")
        for index in range(1, len(phones)):
            scope.inventory.compounds.add((TIE.join(phones[:index]), phones[index]))


def _add_signs(role: str, node: Any, scope: Scope) -> None:
    for word in nodes.words(node):
        scope.inventory.define_symbol(word, SymbolEntry(role, mark=_name_mark(word, role)))


def _name_mark(symbol: str, role: str) -> str:
    """Return the name under which a segment records a sign that is attached to it."""
    if role == "prenasals":
        return str(symbol)
    return "length" if role == "long" else role


def _add_named_marks(role: str, node: Any, scope: Scope) -> None:
    """Read marks that are their own names, or a table that gives each its name in the IPA."""
    mark_type = Tone if role == "tones" else str
    marks = node if isinstance(node, dict) else {word: word for word in nodes.words(node)}
    for symbol, name in marks.items():
        entry = SymbolEntry(role, mark=mark_type(nfd(nodes.text(name))))
        scope.inventory.define_symbol(symbol, entry)


def _add_brackets(node: Any, scope: Scope) -> None:
    if brackets := nodes.words(node):
        if len(brackets) != 2:
            raise error_at(brackets[0], 'expected two brackets, as in `optional: "( )"`.')
        opening, closing = brackets
        scope.inventory.define_symbol(opening, SymbolEntry("prefixes", mark="("))
        scope.inventory.define_symbol(closing, SymbolEntry("marks", mark=")"))


def _add_stress_marks(role: str, node: Any, scope: Scope) -> None:
    for symbol, level in nodes.mapping(node).items():
        entry = SymbolEntry(role, stress=_STRESS_LEVEL.read(level, None, scope))
        scope.inventory.define_symbol(symbol, entry)


def _adding(add: Callable[[Any, Scope], None], schema: Schema = WORDS_SCHEMA) -> Shape:
    """Return the shape of a key that has no value of its own, but changes the scope."""
    return Shape(lambda node, inherited, scope: add(node, scope), schema)


def _signs(role: str) -> Shape:
    """Return the shape of a list of symbols that are no segments. They get this role."""
    return _adding(partial(_add_signs, role))


def _named_marks(role: str) -> Shape:
    schema = {"anyOf": [WORDS_SCHEMA, keys.describe_table(keys.TEXT_SCHEMA)]}
    return _adding(partial(_add_named_marks, role), schema)


def _stress_marks(role: str) -> Shape:
    return _adding(partial(_add_stress_marks, role), keys.describe_table(_STRESS_LEVEL.schema))


_WORDS_BY_NAME = keys.describe_table(WORDS_SCHEMA)
_WORDS_BY_CLASS = {**_WORDS_BY_NAME, "properties": dict.fromkeys(CLASSES, WORDS_SCHEMA)}
_SYMBOLS = _adding(
    _add_symbols, keys.describe_table(keys.describe_alternatives(keys.describe_keys(_ENTRY_KEYS)))
)._replace(keys=_ENTRY_KEYS)

#: In the order in which they are read. Each may use the names that the earlier ones define.
SYMBOL_KEYS = {
    "remove": Key(
        _adding(_remove_symbols), "Symbols of the extended vocabularies to leave out.", CACHE_SAFE
    ),
    "sets": Key(
        _adding(_add_sets, _WORDS_BY_NAME),
        "Capitals that stand for any of some letters in `after` and `before`, as in `V: a e i o "
        "u`.",
        CACHE_SAFE,
    ),
    "classes": Key(
        _adding(_add_classes, keys.describe_table({"enum": list(CLASSES)})),
        "New classes, each with the natural class that it is part of, as in `tap: rhotic`.",
        CACHE_SAFE,
    ),
    "inventory": Key(
        _adding(_add_phones, _WORDS_BY_CLASS),
        "Each class with its phones, for several alphabets to share. Name the phones in IPA, and "
        "`--to` can convert between the alphabets.",
        CACHE_SAFE,
    ),
    "inventory_as_symbols": Key(
        _adding(_add_phones_as_symbols, keys.FLAG.schema),
        "The names of the phones can be typed as symbols too.",
        CACHE_SAFE,
    ),
    "segments": Key(
        _adding(_add_segments, _WORDS_BY_CLASS),
        "Each class with its symbols, as in `nasal: m n`.",
        CACHE_SAFE,
    ),
    "symbols": Key(
        _SYMBOLS,
        "What each symbol stands for: a class (`R: rhotic`), one or more phones, an entry, or a "
        "list of entries that are tried in order.",
        CACHE_SAFE,
    ),
    "features": Key(
        _adding(_add_features, _WORDS_BY_NAME),
        "Each feature with its phones, as in `voiced: b d`. Hierarchies and rules can refer to it.",
        CACHE_SAFE,
    ),
    "diphthongs": Key(
        _adding(_add_compounds),
        "Sequences that are one nucleus when written together, such as `au` or `a+i`. In "
        "spelling, a prefix or a hyphenation point can separate them.",
        CACHE_SAFE,
    ),
    "affricates": Key(
        _adding(_add_compounds),
        "Sequences that are one consonant when written together, such as `ts`.",
        CACHE_SAFE,
    ),
    "pauses": Key(
        _signs("pauses"),
        "Symbols that no syllable can cross. `<...>` means anything in angle brackets.",
        CACHE_SAFE,
    ),
    "silences": Key(
        _signs("silences"),
        "Pauses that count only with spaces around them, such as `sil`.",
        CACHE_SAFE,
    ),
    "ignore": Key(_signs("ignore"), "Symbols to ignore.", CACHE_SAFE),
    "boundaries": Key(
        _signs("boundaries"), "Symbols that force a syllable boundary, such as `.`.", CACHE_SAFE
    ),
    "length": Key(
        _signs("length"), "Length marks that make a consonant a geminate: `tː` is `tt`.", CACHE_SAFE
    ),
    "long": Key(
        _signs("long"), "Length marks that leave a consonant a single segment.", CACHE_SAFE
    ),
    "syllabic": Key(_signs("syllabic"), "Diacritics that make a nucleus, as in `n̩`.", CACHE_SAFE),
    "nonsyllabic": Key(
        _signs("nonsyllabic"), "Diacritics that make a glide, as in `i̯`.", CACHE_SAFE
    ),
    "ties": Key(
        _signs("ties"), "Diacritics that make one segment out of two, as in `t͡s`.", CACHE_SAFE
    ),
    "prefixes": Key(
        _named_marks("prefixes"),
        "Diacritics that belong to the next segment, written as `marks` are.",
        CACHE_SAFE,
    ),
    "prenasals": Key(
        _signs("prenasals"),
        "Marks of prenasalisation on the next obstruent, as in `ⁿd`.",
        CACHE_SAFE,
    ),
    "marks": Key(
        _named_marks("marks"),
        "Other diacritics, which belong to the previous segment, as in `pʰ`. A table gives each "
        "its name in IPA.",
        CACHE_SAFE,
    ),
    "tones": Key(_named_marks("tones"), "Tone marks, written as `marks` are.", CACHE_SAFE),
    "optional": Key(
        _adding(_add_brackets), "The two brackets around an optional sound.", CACHE_SAFE
    ),
    "stress": Key(
        _stress_marks("stress"),
        "Stress marks that come before the nucleus (`ˈa`), each with its level.",
        CACHE_SAFE,
    ),
    "stress_digits": Key(
        _stress_marks("stress_digits"),
        "Stress marks that come after it (`AH1`), each with its level.",
        CACHE_SAFE,
    ),
}
