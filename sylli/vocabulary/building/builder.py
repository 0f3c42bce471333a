"""Merges a vocabulary file and the files that it extends into one `Vocabulary`.

Each file is a layer. Layers are applied base first, so a later one adds to or overrides the rest.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from sylli.errors import quote_excerpt
from sylli.options import CHOICES
from sylli.phonology import CLASSES, TIE, Tone
from sylli.util import limits
from sylli.util.unicode import clusters, nfd
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.building import rules
from sylli.vocabulary.building.inventory import Inventory, too_many_symbols_error
from sylli.vocabulary.building.sounds import read_model_path, split_alternatives
from sylli.vocabulary.hierarchy import Hierarchy, read_hierarchy
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.schema import Phone, SymbolEntry, Vocabulary

#: Keys that list symbols other than segments. The key becomes the symbol's role.
_SIGN_ROLES = (
    "pauses", "silences", "ignore", "boundaries", "length", "long", "syllabic", "nonsyllabic",
    "ties", "prefixes", "prenasals",
)  # fmt: skip
_FLAGS = (
    "spelling", "spaced", "separated", "ignore_case", "inventory_as_symbols", "whole_labels",
    "offglides", "full_stops", "vowel_runs", "pauses_first", "short_diphthongs",
)  # fmt: skip
_TEXTS = ("method", "separator", "language", "alphabet", "example", "hyphenation")
#: Lists that other parts read as they are. A file's list replaces its base's, unless it adds.
_WORD_LISTS = (
    "pause_labels", "noise_labels", "numerals", "numeral_endings", "usual", "common_words",
    "telltales", "diaeresis", "vocalised", "native", "schwa_marks", "hiatus_tokens", "run_together",
)  # fmt: skip
_SYMBOL_KEYS = ("phone", "class", "sonority", "label", "form", "stress", "after", "before", "joins")
KEYS = (
    "format", "description", "extends", "model", *_TEXTS, "hierarchy", "sample_rate", *CHOICES,
    *_FLAGS, "elision", "classes", "features", "inventory", "segments", "symbols", "remove", "sets",
    *_SIGN_ROLES, "marks", "tones", "optional", "stress", "stress_digits", "lookalikes", "labels",
    "geminates", "diphthongs", "affricates", *_WORD_LISTS, *rules.KEYS,
)  # fmt: skip

_HIGHEST_SAMPLE_RATE = 10_000_000
_SECONDARY_STRESS = 2


class Layer(NamedTuple):
    """One parsed file of a vocabulary."""

    document: dict[str, Any]
    #: The folder that its paths start from, or None if it may not name any path.
    folder: str | None


def build_vocabulary(name: str, layers: Sequence[tuple[dict[str, Any], str | None]]) -> Vocabulary:
    """Build a vocabulary from its layers, which are given base first."""
    builder = _Builder()
    builder.add_layer(shipped.read_document(shipped.DEFAULTS), None)
    # Every vocabulary starts from the defaults, so a model need not store them.
    builder.layers.clear()
    for document, folder in layers:
        builder.add_layer(document, folder)
    return builder.finish(name, Layer(*layers[-1]).document)


class _Builder:
    """Holds what the layers have defined so far, with one method for each group of keys."""

    def __init__(self) -> None:
        self.inventory = Inventory()
        self.rules = rules.RuleReader(self.inventory)
        self.options: dict[str, Any] = {}
        self.hierarchy: Hierarchy | None = None
        self.lookalikes: dict[str, str] = {}
        self.labels: dict[str, str] = {}
        self.geminates: dict[str, str] = {}
        self.compounds: set[tuple[str, str]] = set()
        self.word_lists: dict[str, tuple[str, ...]] = {}
        self.layers: list[dict[str, Any]] = []

    def add_layer(self, document: dict[str, Any], folder: str | None) -> None:
        """Apply one file. Each step may refer to the names that the earlier steps define."""
        nodes.mapping(document, KEYS)
        self.inventory.start_file()
        self._add_options(document, folder)
        self._remove_symbols(document)
        self.rules.add_context_sets(document)
        self._add_phones(document)
        self._add_segment_symbols(document)
        self._add_features(document)
        self._add_compounds(document)
        self._add_signs(document)
        self._add_tables(document)
        self.rules.add_layer(document, folder)
        layer = nodes.to_plain_data(
            {key: value for key, value in document.items() if key != "extends"}
        )
        if "hierarchy" in document and self.hierarchy:
            layer["hierarchy"] = nodes.to_plain_data(self.hierarchy.data())
        self.layers.append(layer)

    def _add_options(self, document: dict[str, Any], folder: str | None) -> None:
        """Read the default options, the hierarchy and the word lists."""
        if document.get("method") == "paci":
            # This method brings its own scale, so only this file or a later one can name another.
            self.hierarchy = None
        if "method" in document:
            self.options.pop("model", None)
        for key, value in document.items():
            if key in CHOICES:
                self.options[str(key)] = nodes.choice(value, CHOICES[key])
            elif key in _FLAGS:
                self.options[str(key)] = nodes.flag(value)
            elif key in _TEXTS:
                self.options[str(key)] = nodes.text(value)
            elif key == "model":
                self.options["model"] = read_model_path(value, folder)
            elif key == "elision":
                self.options["elision"] = nodes.choice(value, ("consonant", "letter", "none"))
            elif key == "sample_rate":
                self.options["sample_rate"] = nodes.integer(value, 1, _HIGHEST_SAMPLE_RATE)
            elif key == "hierarchy":
                self.hierarchy = read_hierarchy(value, folder)
            elif key in _WORD_LISTS:
                self._add_word_list(str(key), value)

    def _add_word_list(self, key: str, node: Any) -> None:
        """Replace an inherited list, or extend it if the node is `{add: ...}`."""
        inherited = self.word_lists.get(key, ()) if isinstance(node, dict) else ()
        if inherited:
            node = nodes.mapping(node, ("add",)).get("add", "")
        self.word_lists[key] = (*inherited, *map(str, nodes.words(node)))

    def _remove_symbols(self, document: dict[str, Any]) -> None:
        for symbol in nodes.words(document.get("remove", "")):
            if self.inventory.symbols.pop(symbol, None) is None:
                message = f"{quote_excerpt(symbol)} is not a symbol, so it cannot be removed."
                raise error_at(symbol, message)

    def _add_phones(self, document: dict[str, Any]) -> None:
        """Read `classes` and `inventory`, which name phones without giving them symbols."""
        inventory = self.inventory
        for name, natural_class in nodes.mapping(document.get("classes", "")).items():
            inventory.declare_feature(name)
            inventory.classes[str(name)] = nodes.choice(natural_class, CLASSES)
        by_class = nodes.mapping(document.get("inventory", ""), inventory.class_names)
        for class_name, phones in by_class.items():
            for phone in nodes.words(phones):
                inventory.phones[str(phone)] = Phone(inventory.classify(phone, class_name))
        if self.options.pop("inventory_as_symbols", False):
            for name in inventory.phones:
                inventory.symbols[name] = (SymbolEntry("segments", (name,)),)

    def _add_segment_symbols(self, document: dict[str, Any]) -> None:
        """Read `segments`, which lists symbols by class, and `symbols`, which describes each."""
        inventory = self.inventory
        by_class = nodes.mapping(document.get("segments", ""), inventory.class_names)
        for class_name, symbols in by_class.items():
            for word in nodes.words(symbols):
                entry = self._read_symbol(word, {"class": class_name})
                inventory.define_symbol(word, entry, section=class_name)
        for symbol, node in nodes.mapping(document.get("symbols", "")).items():
            entries = [self._read_symbol(symbol, item) for item in split_alternatives(node)]
            if any(not (entry.after or entry.before) for entry in entries[:-1]):
                raise error_at(symbol, "a reading with no context hides the next. Put it last.")
            inventory.define_symbol(symbol, *entries, section="symbols")

    def _read_symbol(self, symbol: str, node: Any) -> SymbolEntry:
        """Read one meaning of a symbol: a class, some phones, or a mapping with the details."""
        if not isinstance(node, dict):
            is_class = isinstance(node, str) and node in self.inventory.class_names
            node = {"class": node} if is_class else {"phone": node}
        fields = nodes.mapping(node, _SYMBOL_KEYS)
        phones = self._read_phones(symbol, fields)
        self._update_phone(phones[0], fields)
        contexts = self.rules.read_contexts(fields)
        return SymbolEntry(
            "segments",
            phones=tuple(phones),
            form=nodes.text(fields["form"]) if "form" in fields else None,
            stress=nodes.integer(fields.get("stress", "0"), 0, _SECONDARY_STRESS),
            after=contexts.after,
            before=contexts.before,
            joins=tuple(map(self.inventory.resolve_phone, nodes.words(fields.get("joins", "")))),
        )

    def _read_phones(self, symbol: str, fields: dict[str, Any]) -> list[str]:
        """Return the phones of a symbol. Only an entry with a class can introduce a new phone."""
        if "phone" not in fields:
            phones = [self.inventory.find_phone(symbol) or nfd(symbol)]
        elif "class" in fields:
            phones = [str(word) for word in nodes.words(fields["phone"])]
        else:
            phones = [self.inventory.resolve_phone(word) for word in nodes.words(fields["phone"])]
        if not phones or ("class" not in fields and phones[0] not in self.inventory.phones):
            raise error_at(
                symbol,
                f"{quote_excerpt(symbol)} needs a class or a phone, as in `{symbol}: vowel`. "
                "To read it as nothing, list it under `ignore`.",
            )
        if len(phones) > 1 and fields.keys() & {"class", "sonority", "label", "form"}:
            raise error_at(symbol, "a symbol for several phones takes no class, sonority or form.")
        return phones

    def _update_phone(self, name: str, fields: dict[str, Any]) -> None:
        """Give a phone the class, sonority and label that its symbol's entry states."""
        phone = self.inventory.phones.get(name, Phone(""))
        if "class" in fields:
            phone = phone._replace(natural_class=self.inventory.classify(name, fields["class"]))
        if "sonority" in fields:
            phone = phone._replace(sonority=nodes.number(fields["sonority"]))
        if "label" in fields:
            phone = phone._replace(label=nodes.text(fields["label"]))
        self.inventory.phones[name] = phone

    def _add_features(self, document: dict[str, Any]) -> None:
        # A table that comes before any phone is shared between alphabets, so it may name phones
        # that are defined later, or never.
        resolve = self.inventory.resolve_phone_or_class if self.inventory.phones else str
        for name, members in nodes.mapping(document.get("features", "")).items():
            self.inventory.declare_feature(name).update(map(resolve, nodes.words(members)))

    def _add_compounds(self, document: dict[str, Any]) -> None:
        """Read the sequences of phones that form one segment, as pairs that join left to right."""
        for key in ("diphthongs", "affricates"):
            for word in nodes.words(document.get(key, "")):
                names = word.split("+") if "+" in word else clusters(word)
                phones = [self.inventory.resolve_phone(nodes.text_at(word, name)) for name in names]
                if len(phones) not in (2, 3):
                    message = f"{quote_excerpt(word)} must be two or three phones, as in a+i."
                    raise error_at(word, message)
                for index in range(1, len(phones)):
                    self.compounds.add((TIE.join(phones[:index]), phones[index]))

    def _add_signs(self, document: dict[str, Any]) -> None:
        """Read the symbols that are not segments, such as pauses, diacritics and stress marks."""
        define = self.inventory.define_symbol
        for role in _SIGN_ROLES:
            for word in nodes.words(document.get(role, "")):
                define(word, SymbolEntry(role, mark=_name_mark(word, role)))
        for role, mark_type in (("marks", str), ("tones", Tone)):
            marks = document.get(role, "")
            if not isinstance(marks, dict):
                marks = {word: word for word in nodes.words(marks)}
            for symbol, name in marks.items():
                define(symbol, SymbolEntry(role, mark=mark_type(nfd(nodes.text(name)))))
        if brackets := nodes.words(document.get("optional", "")):
            if len(brackets) != 2:
                raise error_at(brackets[0], 'expected two brackets, as in `optional: "( )"`.')
            opening, closing = brackets
            define(opening, SymbolEntry("prefixes", mark="("))
            define(closing, SymbolEntry("marks", mark=")"))
        for role in ("stress", "stress_digits"):
            for symbol, level in nodes.mapping(document.get(role, "")).items():
                define(symbol, SymbolEntry(role, stress=nodes.integer(level, 0, _SECONDARY_STRESS)))

    def _add_tables(self, document: dict[str, Any]) -> None:
        """Read the look-alike characters, the class labels and the geminates."""
        for typed, meant in nodes.mapping(document.get("lookalikes", "")).items():
            if not (_is_one_character(typed) and _is_one_character(nodes.text(meant))):
                raise error_at(typed, "a look-alike is one character that stands for one other.")
            self.lookalikes[str(typed)] = str(meant)
        labels = nodes.mapping(document.get("labels", ""), self.inventory.class_names)
        for class_name, label in labels.items():
            self.labels[str(class_name)] = nodes.text(label)
        resolve = self.inventory.resolve_phone
        for geminate, first_half in nodes.mapping(document.get("geminates", "")).items():
            self.geminates[resolve(geminate)] = resolve(first_half)

    def finish(self, name: str, last_document: dict[str, Any]) -> Vocabulary:
        """Check the merged layers, and return them as a vocabulary."""
        inventory = self.inventory
        symbols = inventory.symbols
        if not any(entries[0].phones for entries in symbols.values()):
            message = "no symbol stands for a segment. Add `segments`, or `extends`."
            raise error_at(last_document, message)
        if len(symbols) > limits.SYMBOLS:
            raise too_many_symbols_error(last_document)
        spelling = self.options.pop("spelling", False)
        if not spelling:
            symbols.setdefault(".", (SymbolEntry("boundaries"),))
            symbols.setdefault("|", (SymbolEntry("pauses"),))
        features = {key: frozenset(inventory.find_members(key)) for key in inventory.features}
        for class_name in inventory.classes.keys() & self.labels.keys():
            for member in features[class_name]:
                phone = inventory.phones[member]
                label = phone.label or self.labels[class_name]
                inventory.phones[member] = phone._replace(label=label)
        return Vocabulary(
            name=name,
            description=nodes.text(last_document.get("description", "")),
            spelling=spelling,
            options=self.options,
            hierarchy=self.hierarchy,
            phones=inventory.phones,
            symbols=symbols,
            lookalikes={
                typed: meant
                for typed, meant in self.lookalikes.items()
                if nfd(typed) not in symbols
            },
            labels=self.labels,
            geminates=self.geminates,
            allophones=tuple(self.rules.allophones),
            onsets=self.rules.margins.get("onsets"),
            codas=self.rules.margins.get("codas"),
            checked=self.rules.checked,
            class_rules=self.rules.class_rules,
            letter_sets=self.rules.letter_sets,
            hiatus=self.rules.hiatus,
            sounds=self.rules.sounds,
            spoken=self.rules.spoken,
            prefixes=tuple(self.rules.prefixes),
            clitics=tuple(self.rules.clitics),
            read_as=tuple(self.rules.read_as),
            classes=inventory.classes,
            features=features,
            compounds=frozenset(self.compounds),
            nuclei=tuple(self.rules.nuclei),
            tier_nuclei=tuple(self.rules.tier_nuclei),
            word_nuclei=tuple(self.rules.word_nuclei),
            lists=self.word_lists,
            layers=tuple(self.layers),
        )


def _name_mark(symbol: str, role: str) -> str:
    """Return the name under which a segment records a sign that is attached to it."""
    if role in ("prefixes", "prenasals"):
        return str(symbol)
    return "length" if role == "long" else role


def _is_one_character(text: str) -> bool:
    return len(text) == 1 and not text.isspace()
