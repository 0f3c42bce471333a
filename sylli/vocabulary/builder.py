"""Turning the layers of a YAML vocabulary, base first, into one Vocabulary."""

from __future__ import annotations

from typing import Any

from sylli.errors import quote_excerpt, suggest_choices
from sylli.phonology import CLASSES, TIE, Tone
from sylli.util import limits
from sylli.util.unicode import clusters, is_mark, nfc, nfd
from sylli.vocabulary import nodes, rules, shipped
from sylli.vocabulary.hierarchy import Hierarchy, hierarchy_from
from sylli.vocabulary.nodes import fault
from sylli.vocabulary.schema import CHOICES, Phone, SymbolEntry, Vocabulary
from sylli.vocabulary.sounds import model_path

_LISTS = (
    "pauses", "silences", "ignore", "boundaries", "length", "long", "syllabic", "nonsyllabic",
    "ties", "prefixes", "prenasals",
)  # fmt: skip
_FLAGS = (
    "spelling", "spaced", "separated", "ignore_case", "inventory_as_symbols", "whole_labels",
    "offglides", "full_stops", "vowel_runs",
)  # fmt: skip
_TEXTS = ("method", "separator", "language", "alphabet", "example")
#: Lists that other parts read as they are. A file's list replaces its base's, unless it adds.
_WORD_LISTS = (
    "pause_labels", "noise_labels", "numerals", "numeral_endings", "usual", "common_words",
    "telltales", "diaeresis",
)  # fmt: skip
_ENTRY = ("phone", "class", "sonority", "label", "form", "stress", "after", "before", "joins")
KEYS = (
    "format", "description", "extends", "model", *_TEXTS, "hierarchy", "sample_rate", *CHOICES,
    *_FLAGS, "elision", "classes", "features", "inventory", "segments", "symbols", "remove", "sets",
    *_LISTS, "marks", "tones", "optional", "stress", "stress_digits", "lookalikes", "labels",
    "geminates", "diphthongs", "affricates", *_WORD_LISTS, *rules.KEYS,
)  # fmt: skip

Layer = tuple[dict[str, Any], str | None]


def build_vocabulary(name: str, layers: list[Layer]) -> Vocabulary:
    """Each layer comes with the folder that its paths start from, or None to allow no path."""
    builder = _Builder()
    builder.add(shipped.document(shipped.DEFAULTS), None)
    builder.layers.clear()
    for document, folder in layers:
        builder.add(document, folder)
    return builder.finish(name, layers[-1][0])


class _Builder:
    def __init__(self) -> None:
        self.options: dict[str, Any] = {}
        self.hierarchy: Hierarchy | None = None
        self.phones: dict[str, Phone] = {}
        self.symbols: dict[str, tuple[SymbolEntry, ...]] = {}
        self.sets: dict[str, str] = {}
        self.lookalikes: dict[str, str] = {}
        self.labels: dict[str, str] = {}
        self.geminates: dict[str, str] = {}
        self.classes: dict[str, str] = {}
        self.features: dict[str, set[str]] = {}
        self.compounds: set[tuple[str, str]] = set()
        self.lists: dict[str, tuple[str, ...]] = {}
        self.rules = rules.RuleData(self.resolve, self.names, self.sets)
        self.layers: list[dict[str, Any]] = []
        self.in_layer: dict[str, str] = {}

    def add(self, document: dict[str, Any], folder: str | None) -> None:
        nodes.mapping(document, KEYS)
        self.in_layer = {}
        self.add_options(document, folder)
        self.add_segments(document)
        self.add_features(document)
        self.add_signs(document)
        self.rules.add(document, folder)
        layer = nodes.plain({key: value for key, value in document.items() if key != "extends"})
        if "hierarchy" in document and self.hierarchy:
            layer["hierarchy"] = nodes.plain(self.hierarchy.data())
        self.layers.append(layer)

    def add_options(self, document: dict[str, Any], folder: str | None) -> None:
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
                self.options["model"] = model_path(value, folder)
            elif key == "elision":
                self.options[str(key)] = nodes.choice(value, ("consonant", "letter", "none"))
            elif key in _WORD_LISTS:
                base = self.lists.get(key, ()) if isinstance(value, dict) else ()
                added = nodes.mapping(value, ("add",)).get("add", "") if base else value
                self.lists[str(key)] = (*base, *map(str, nodes.words(added)))
            elif key == "sample_rate":
                self.options[str(key)] = nodes.integer(value, 1, 10_000_000)
            elif key == "hierarchy":
                self.hierarchy = hierarchy_from(value, folder)

    def add_segments(self, document: dict[str, Any]) -> None:
        for word in nodes.words(document.get("remove", "")):
            if self.symbols.pop(word, None) is None:
                raise fault(
                    word, f"{quote_excerpt(word)} is not a symbol, so it cannot be removed."
                )
        for name, letters in nodes.mapping(document.get("sets", "")).items():
            if len(name) != 1 or not name.isupper() or not nodes.words(letters):
                raise fault(name, "a set is one capital and its letters, as in `V: a e i o u`.")
            self.sets[str(name)] = nfc("".join(nodes.words(letters)))
        for name, kind in nodes.mapping(document.get("classes", "")).items():
            self.feature(name)
            self.classes[str(name)] = nodes.choice(kind, CLASSES)
        for kind, names in nodes.mapping(document.get("inventory", ""), self.kinds).items():
            for word in nodes.words(names):
                self.phones[str(word)] = Phone(self.classify(word, kind))
        if self.options.pop("inventory_as_symbols", False):
            self.symbols.update({name: (SymbolEntry("segments", (name,)),) for name in self.phones})
        for kind, names in nodes.mapping(document.get("segments", ""), self.kinds).items():
            for word in nodes.words(names):
                self.define(word, self.reading(word, {"class": kind}), where=kind)
        for symbol, value in nodes.mapping(document.get("symbols", "")).items():
            by_context = isinstance(value, list) and any(isinstance(item, dict) for item in value)
            readings = [self.reading(symbol, item) for item in (value if by_context else [value])]
            if any(not (item.after or item.before) for item in readings[:-1]):
                raise fault(symbol, "a reading with no context hides the next. Put it last.")
            self.define(symbol, *readings, where="symbols")

    @property
    def kinds(self) -> list[str]:
        return [*CLASSES, *self.classes]

    def classify(self, phone: str, kind: Any) -> str:
        """Enter a phone in its class, and give the natural class."""
        kind = nodes.choice(kind, self.kinds)
        for name in self.classes:
            (self.features[name].add if name == kind else self.features[name].discard)(str(phone))
        return self.classes.get(kind, str(kind))

    def feature(self, name: str) -> set[str]:
        if name in CLASSES or len(name) < 2 or not name.replace("-", "").isalpha():
            raise fault(
                name, f"{quote_excerpt(name)} cannot name a class or feature. Write a new word."
            )
        return self.features.setdefault(str(name), set())

    def add_features(self, document: dict[str, Any]) -> None:
        """Features, and the sequences of phones that are one segment."""
        for name, members in nodes.mapping(document.get("features", "")).items():
            # A shared table may name phones that an alphabet brings later, or never.
            is_shared = not self.phones
            self.feature(name).update(
                str(word) if is_shared else self.resolve(word) for word in nodes.words(members)
            )
        for key in ("diphthongs", "affricates"):
            for word in nodes.words(document.get(key, "")):
                parts = word.split("+") if "+" in word else clusters(word)
                phones = [self.resolve(nodes.at(word, part), False) for part in parts]
                if not 1 < len(phones) < 4:
                    raise fault(
                        word, f"{quote_excerpt(word)} must be two or three phones, as in a+i."
                    )
                self.compounds.update(
                    (TIE.join(phones[:n]), phones[n]) for n in range(1, len(phones))
                )

    def members(self, feature: str) -> set[str]:
        """A diphthong, or a phone with a diacritic, has the features of its first letter."""
        listed = self.features[feature]
        by_letter = feature not in self.classes
        return {
            name
            for name, phone in self.phones.items()
            if name in listed
            or phone.natural_class in listed
            or (by_letter and name[0] in listed and is_mark(name[1:2]))
        }

    def names(self, node: Any) -> frozenset[str]:
        """Phones and natural classes. A feature, or `voiced+stop`, stands for its phones."""
        found = set[str]()
        for word in nodes.words(node):
            parts = word.split("+")
            is_phone = word in self.phones or self.own_phone(word)
            if is_phone or word in CLASSES or not set(parts) <= {*CLASSES, *self.features}:
                found.add(self.resolve(word))
                continue
            if word in self.features and self.features[word] <= CLASSES.keys():
                found.update(self.features[word])
                continue
            groups = (
                {name for name, phone in self.phones.items() if phone.natural_class == part}
                if part in CLASSES
                else self.members(part)
                for part in parts
            )
            found.update(set.intersection(*groups))
        return frozenset(found)

    def add_signs(self, document: dict[str, Any]) -> None:
        """The symbols that are not segments, and the small tables."""
        for role in _LISTS:
            for word in nodes.words(document.get(role, "")):
                own = role in ("prefixes", "prenasals")
                name = str(word) if own else "length" if role == "long" else role
                self.define(word, SymbolEntry(role, mark=name))
        for role, make in (("marks", str), ("tones", Tone)):
            marks = document.get(role, "")
            named = marks if isinstance(marks, dict) else {w: w for w in nodes.words(marks)}
            for symbol, name in named.items():
                self.define(symbol, SymbolEntry(role, mark=make(nfd(nodes.text(name)))))
        if brackets := nodes.words(document.get("optional", "")):
            if len(brackets) != 2:
                raise fault(brackets[0], 'expected two brackets, as in `optional: "( )"`.')
            self.define(brackets[0], SymbolEntry("prefixes", mark="("))
            self.define(brackets[1], SymbolEntry("marks", mark=")"))
        for role in ("stress", "stress_digits"):
            for symbol, level in nodes.mapping(document.get(role, "")).items():
                self.define(symbol, SymbolEntry(role, stress=nodes.integer(level, 0, 2)))
        for char, meant in nodes.mapping(document.get("lookalikes", "")).items():
            if (
                len(char) != 1
                or len(nodes.text(meant)) != 1
                or (char + meant).split() != [char + meant]
            ):
                raise fault(char, "a look-alike is one character that stands for one other.")
            self.lookalikes[str(char)] = str(meant)
        for kind, label in nodes.mapping(document.get("labels", ""), self.kinds).items():
            self.labels[str(kind)] = nodes.text(label)
        for whole, half in nodes.mapping(document.get("geminates", "")).items():
            self.geminates[self.resolve(whole, False)] = self.resolve(half, False)

    def define(self, symbol: str, *readings: SymbolEntry, where: str | None = None) -> None:
        key, where = nfd(symbol), where or readings[0].role
        if key.split() != [key] or len(key) > limits.SYMBOL_LENGTH:
            raise fault(
                symbol,
                f"{quote_excerpt(symbol)} cannot be a symbol. Write 1 to {limits.SYMBOL_LENGTH} "
                "characters with no blank.",
            )
        # `symbols` may refine what `segments` has listed; any other repeat is a slip.
        if key in self.in_layer and not (where == "symbols" and self.in_layer[key] in self.kinds):
            raise fault(
                symbol, f"{quote_excerpt(symbol)} is under {self.in_layer[key]} already. Keep one."
            )
        self.in_layer[key] = where
        self.symbols[key] = readings
        if len(self.symbols) + len(self.phones) > 2 * limits.SYMBOLS:
            raise fault(symbol, f"over {limits.SYMBOLS:,} symbols. Use `marks` for diacritics.")

    def resolve(self, name: Any, classes: bool = True) -> str:
        """A phone by its name or its symbol, or else a class."""
        key = nfd(nodes.text(name))
        if key in self.phones or (classes and key in CLASSES):
            return key
        if phone := self.own_phone(key):
            return phone
        advice = (
            suggest_choices(key, [*CLASSES, *self.features])
            if len(key) > 3
            else "Add it under `segments`."
        )
        raise fault(name, f"{quote_excerpt(key)} is not a phone, a symbol or a class. {advice}")

    def own_phone(self, symbol: str) -> str | None:
        found = self.symbols.get(nfd(symbol))
        return found[-1].phones[0] if found and len(found[-1].phones) == 1 else None

    def reading(self, symbol: str, value: Any) -> SymbolEntry:
        if not isinstance(value, dict):
            value = {"class" if isinstance(value, str) and value in self.kinds else "phone": value}
        entry = nodes.mapping(value, _ENTRY)
        if "phone" in entry and "class" not in entry:
            phones = [self.resolve(word, False) for word in nodes.words(entry["phone"])]
        elif "phone" in entry:
            phones = [str(word) for word in nodes.words(entry["phone"])]
        else:
            phones = [self.own_phone(symbol) or nfd(symbol)]
        if not phones or ("class" not in entry and phones[0] not in self.phones):
            raise fault(
                symbol,
                f"{quote_excerpt(symbol)} needs a class or a phone, as in `{symbol}: vowel`. "
                "To read it as nothing, list it under `ignore`.",
            )
        if len(phones) > 1 and entry.keys() & {"class", "sonority", "label", "form"}:
            raise fault(symbol, "a symbol for several phones takes no class, sonority or form.")
        phone = self.phones.get(phones[0], Phone(""))
        if "class" in entry:
            phone = phone._replace(natural_class=self.classify(phones[0], entry["class"]))
        if "sonority" in entry:
            phone = phone._replace(sonority=nodes.number(entry["sonority"]))
        if "label" in entry:
            phone = phone._replace(label=nodes.text(entry["label"]))
        self.phones[phones[0]] = phone
        return self.rules.contexts(entry)._replace(
            phones=tuple(phones),
            form=nodes.text(entry["form"]) if "form" in entry else None,
            stress=nodes.integer(entry.get("stress", "0"), 0, 2),
            joins=tuple(self.resolve(word, False) for word in nodes.words(entry.get("joins", ""))),
        )

    def finish(self, name: str, top: dict[str, Any]) -> Vocabulary:
        if not any(readings[0].phones for readings in self.symbols.values()):
            raise fault(top, "no symbol stands for a segment. Add `segments`, or `extends`.")
        if len(self.symbols) > limits.SYMBOLS:
            raise fault(top, f"over {limits.SYMBOLS:,} symbols. Use `marks` for diacritics.")
        spelling = self.options.pop("spelling", False)
        if not spelling:
            self.symbols.setdefault(".", (SymbolEntry("boundaries"),))
            self.symbols.setdefault("|", (SymbolEntry("pauses"),))
        features = {feature: frozenset(self.members(feature)) for feature in self.features}
        for kind in self.classes.keys() & self.labels.keys():
            for phone in features[kind]:
                entry = self.phones[phone]
                self.phones[phone] = entry._replace(label=entry.label or self.labels[kind])
        return Vocabulary(
            name=name,
            description=nodes.text(top.get("description", "")),
            spelling=spelling,
            options=self.options,
            hierarchy=self.hierarchy,
            phones=self.phones,
            symbols=self.symbols,
            lookalikes={k: v for k, v in self.lookalikes.items() if nfd(k) not in self.symbols},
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
            prefixes=tuple(self.rules.prefixes),
            clitics=tuple(self.rules.clitics),
            classes=self.classes,
            features=features,
            compounds=frozenset(self.compounds),
            nuclei=tuple(self.rules.nuclei),
            lists=self.lists,
            layers=tuple(self.layers),
        )
