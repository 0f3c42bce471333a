"""Collects a vocabulary's phones, symbols, classes and features as its files are read."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from sylli.errors import VocabularyError, quote_excerpt, suggest_choices
from sylli.phonology import CLASSES
from sylli.util import limits
from sylli.util.unicode import is_mark, nfd
from sylli.vocabulary import nodes
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.symbols import Phone, SymbolEntry

#: An unknown name that is longer than this is more likely a mistyped class than a phone.
_LONGEST_PHONE_NAME = 3


class Inventory:
    """The phones and symbols defined so far, which the rest of a file refers to by name."""

    def __init__(self) -> None:
        self.phones: dict[str, Phone] = {}
        self.symbols: dict[str, tuple[SymbolEntry, ...]] = {}
        #: Each class that the vocabulary adds, with the natural class that it belongs to.
        self.classes: dict[str, str] = {}
        #: The phones and natural classes listed under each feature or added class.
        self.features: dict[str, set[str]] = {}
        #: Pairs of phones that form one segment when they are written together.
        self.compounds: set[tuple[str, str]] = set()
        #: The section of the current file in which each of its symbols was defined.
        self._sections: dict[str, str] = {}

    @property
    def class_names(self) -> list[str]:
        """The natural classes, followed by the classes that the vocabulary adds."""
        return [*CLASSES, *self.classes]

    def start_file(self) -> None:
        """Begin a new file, which may redefine the symbols of the earlier ones."""
        self._sections = {}

    def define_symbol(self, symbol: str, *entries: SymbolEntry, section: str | None = None) -> None:
        """Set what a symbol stands for. The section defaults to the role of its first entry."""
        key = nfd(symbol)
        section = section or entries[0].role
        if key.split() != [key] or len(key) > limits.SYMBOL_LENGTH:
            raise error_at(
                symbol,
                f"{quote_excerpt(symbol)} cannot be a symbol. Write 1 to {limits.SYMBOL_LENGTH} "
                "characters with no space.",
            )
        # `symbols` may refine what `segments` has listed. Any other repetition is a mistake.
        earlier = self._sections.get(key)
        if earlier and not (section == "symbols" and earlier in self.class_names):
            raise error_at(symbol, f"{quote_excerpt(symbol)} is under {earlier} already. Keep one.")
        self._sections[key] = section
        self.symbols[key] = entries
        # Most symbols bring a phone of their own, so the two together may reach twice the limit.
        if len(self.symbols) + len(self.phones) > 2 * limits.SYMBOLS:
            raise too_many_symbols_error(symbol)

    def declare_feature(self, name: str) -> set[str]:
        """Add a feature or class if it is new, and return the set that lists its members."""
        if name in CLASSES or len(name) < 2 or not name.replace("-", "").isalpha():
            raise error_at(
                name, f"{quote_excerpt(name)} cannot name a class or feature. Write a new word."
            )
        return self.features.setdefault(str(name), set())

    def classify(self, phone: str, class_node: Any) -> str:
        """Move a phone into a class, and return the natural class that this gives it."""
        class_name = nodes.choice(class_node, self.class_names)
        for added_class in self.classes:
            if added_class == class_name:
                self.features[added_class].add(str(phone))
            else:
                self.features[added_class].discard(str(phone))
        return self.classes.get(class_name, class_name)

    def find_members(self, feature: str) -> set[str]:
        """Return the phones of a natural class, an added class or a feature.

        A diphthong, or a phone with a diacritic, has the features of its first letter.
        """
        if feature in CLASSES:
            return {name for name, phone in self.phones.items() if phone.natural_class == feature}
        listed = self.features[feature]
        follows_first_letter = feature not in self.classes
        return {
            name
            for name, phone in self.phones.items()
            if name in listed
            or phone.natural_class in listed
            or (follows_first_letter and name[0] in listed and is_mark(name[1:2]))
        }

    def label_added_classes(self, labels: Mapping[str, str]) -> None:
        """Give the phones of each added class its class letter, unless they have their own."""
        for class_name in self.classes.keys() & labels.keys():
            for member in self.find_members(class_name):
                phone = self.phones[member]
                self.phones[member] = phone._replace(label=phone.label or labels[class_name])

    def find_phone(self, symbol: str) -> str | None:
        """Return the phone that a symbol stands for, if it stands for exactly one."""
        entries = self.symbols.get(nfd(symbol))
        if entries and len(entries[-1].phones) == 1:
            return entries[-1].phones[0]
        return None

    def resolve_phone(self, node: Any) -> str:
        """Return the phone that a node gives by its name or by its symbol."""
        name = nfd(nodes.text(node))
        if name in self.phones:
            return name
        if phone := self.find_phone(name):
            return phone
        advice = "Add it under `segments`."
        if len(name) > _LONGEST_PHONE_NAME:
            advice = suggest_choices(name, [*CLASSES, *self.features])
        raise error_at(node, f"{quote_excerpt(name)} is not a phone, a symbol or a class. {advice}")

    def resolve_phone_or_class(self, node: Any) -> str:
        """Return the natural class or the phone that a node names."""
        name = nfd(nodes.text(node))
        return name if name in CLASSES else self.resolve_phone(node)

    def expand_names(self, node: Any) -> frozenset[str]:
        """Return the phones and natural classes that a list of names stands for.

        A feature stands for its members, and `voiced+stop` for the phones that are both.
        """
        names: set[str] = set()
        for word in nodes.words(node):
            features = word.split("+")
            is_phone = word in self.phones or self.find_phone(word)
            if is_phone or word in CLASSES or not set(features) <= {*CLASSES, *self.features}:
                names.add(self.resolve_phone_or_class(word))
            elif word in self.features and self.features[word] <= CLASSES.keys():
                names.update(self.features[word])
            else:
                names.update(set.intersection(*map(self.find_members, features)))
        return frozenset(names)


def too_many_symbols_error(node: object) -> VocabularyError:
    """Return the error for a vocabulary that is over the limit on symbols."""
    return error_at(node, f"over {limits.SYMBOLS:,} symbols. Use `marks` for diacritics.")
