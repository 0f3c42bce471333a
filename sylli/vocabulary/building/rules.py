"""Reads the keys of a vocabulary that hold rules: contexts, legal margins and methods' data."""

from __future__ import annotations

import itertools
import math
from typing import Any

from sylli.errors import quote_excerpt
from sylli.util import limits
from sylli.util.unicode import nfc
from sylli.vocabulary import nodes
from sylli.vocabulary.building.inventory import Inventory
from sylli.vocabulary.building.sounds import read_model_path, read_sounds
from sylli.vocabulary.building.spoken import read_spoken
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.schema import (
    ONSET_LENGTH,
    SHIFT_PLACES,
    Allophone,
    ClassRules,
    Clitics,
    Context,
    Hiatus,
    LetterRule,
    Margins,
    Nucleus,
    Prefixes,
    Shift,
    SymbolEntry,
)
from sylli.vocabulary.sound_rules import Sounds
from sylli.vocabulary.spoken_forms import SpokenForms

_LONGEST_SHIFT = 9
KEYS = (
    "allophones", "nuclei", "onsets", "codas", "checked", "class_rules", "letter_sets", "hiatus",
    "word_prefixes", "clitics", "sounds", "tier_nuclei", "word_nuclei", "spoken", "read_as",
)  # fmt: skip


class RuleReader:
    """Collects the rules of a vocabulary, one file after another."""

    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        #: The letters that each capital stands for in a context.
        self._context_sets: dict[str, str] = {}
        self.checked: frozenset[str] = frozenset()
        self.prefixes: list[Prefixes] = []
        self.clitics: list[Clitics] = []
        self.read_as: list[LetterRule] = []
        self.nuclei: list[Nucleus] = []
        self.tier_nuclei: list[Nucleus] = []
        self.word_nuclei: list[Nucleus] = []
        self.allophones: list[Allophone] = []
        self.margins: dict[str, Margins] = {}
        self.class_rules: ClassRules | None = None
        self.letter_sets: dict[str, frozenset[str]] = {}
        self.hiatus: Hiatus | None = None
        self.sounds: Sounds | None = None
        self.spoken: SpokenForms | None = None

    def add_context_sets(self, document: dict[str, Any]) -> None:
        """Read `sets`, which must be known before any context of the same file is read."""
        for name, letters in nodes.mapping(document.get("sets", "")).items():
            if len(name) != 1 or not name.isupper() or not nodes.words(letters):
                raise error_at(name, "a set is one capital and its letters, as in `V: a e i o u`.")
            self._context_sets[str(name)] = nfc("".join(nodes.words(letters)))

    def add_layer(self, document: dict[str, Any], folder: str | None) -> None:
        """Read the rules of one file, whose phones and symbols are already in the inventory."""
        self.allophones += map(self._read_allophone, nodes.sequence(document.get("allophones", [])))
        self.nuclei += map(self._read_nucleus, nodes.sequence(document.get("nuclei", [])))
        self.tier_nuclei += map(self._read_nucleus, nodes.sequence(document.get("tier_nuclei", [])))
        self.word_nuclei += map(self._read_nucleus, nodes.sequence(document.get("word_nuclei", [])))
        for key in ("onsets", "codas"):
            if key in document:
                self._add_margins(key, document[key])
        if "checked" in document:
            self.checked = self._inventory.expand_names(document["checked"])
        if "class_rules" in document:
            self._add_class_rules(document["class_rules"])
        for name, letters in nodes.mapping(document.get("letter_sets", "")).items():
            self.letter_sets[str(name)] = frozenset(nodes.spellings(letters))
        self.prefixes += map(self._read_prefixes, nodes.sequence(document.get("word_prefixes", [])))
        self.read_as += map(self._read_letter_rule, nodes.sequence(document.get("read_as", [])))
        # The first clitic that fits is taken, so a file's clitics come before its base's.
        clitics = map(self._read_clitics, nodes.sequence(document.get("clitics", [])))
        self.clitics = [*clitics, *self.clitics]
        if "hiatus" in document:
            self._add_hiatus(document["hiatus"], folder)
        if "sounds" in document:
            self.sounds = read_sounds(document["sounds"], self.sounds, self.read_contexts, folder)
        if "spoken" in document:
            self.spoken = read_spoken(document["spoken"], self.spoken)

    def read_contexts(self, fields: dict[str, Any]) -> SymbolEntry:
        """Return an entry that holds only the `after` and `before` contexts of a rule."""
        contexts = {
            key: tuple(self._read_context(word, key) for word in nodes.words(fields[key]))
            for key in ("after", "before")
            if key in fields
        }
        if not all(contexts.values()):
            raise error_at(fields, "a context is empty. For a word's edge, write '#' in quotes.")
        return SymbolEntry(
            "segments", after=contexts.get("after", ()), before=contexts.get("before", ())
        )

    def _read_context(self, word: str, key: str) -> Context:
        """Turn a context such as `#Vs` into the characters allowed at each position."""
        without_outermost = word[1:] if key == "after" else word[:-1]
        if "#" in without_outermost or len(word) > limits.SYMBOL_LENGTH:
            message = (
                f"{quote_excerpt(word)} is not a valid context: keep it short, with # outermost."
            )
            raise error_at(word, message)
        return tuple(
            "" if char == "#" else self._context_sets.get(char, char) for char in nfc(word)
        )

    def _read_prefixes(self, node: Any) -> Prefixes:
        fields = nodes.mapping(node, ("forms", "before", "except"))
        return Prefixes(
            forms=nodes.spellings(fields.get("forms", "")),
            exceptions=nodes.spellings(fields.get("except", "")),
            before=self.read_contexts(fields).before,
        )

    def _read_letter_rule(self, node: Any) -> LetterRule:
        fields = nodes.mapping(node, ("letter", "as", "after", "before", "spoken"))
        letters = [nfc(nodes.text(fields.get(key, ""))) for key in ("letter", "as")]
        if not all(len(letter) == 1 and letter.isalpha() for letter in letters):
            raise error_at(node, "a rule needs two single letters, as in `{letter: u, as: v}`.")
        contexts = self.read_contexts(fields)
        only_spoken = nodes.flag(fields.get("spoken", "false"))
        return LetterRule(letters[0], letters[1], contexts.after, contexts.before, only_spoken)

    def _read_clitics(self, node: Any) -> Clitics:
        fields = nodes.mapping(node, Clitics._fields)
        forms = nodes.spellings(fields.get("forms", ""))
        if min(map(len, forms), default=0) < 2:
            raise error_at(node, 'a clitic needs `forms`, each with its apostrophe, such as "\'s".')
        is_nucleus = nodes.flag(fields.get("nucleus", "false"))
        return Clitics(forms, self.read_contexts(fields).after, is_nucleus)

    def _read_nucleus(self, node: Any) -> Nucleus:
        fields = nodes.mapping(node, Nucleus._fields)
        if len(fields) < len(Nucleus._fields):
            raise error_at(node, "a nucleus needs `phones`, `after` and `before`.")
        return Nucleus(**{key: self._expand_with_edge(fields[key]) for key in Nucleus._fields})

    def _expand_with_edge(self, node: Any) -> frozenset[str]:
        """Expand a list of names that may include `#`, the edge of a unit."""
        words = nodes.words(node)
        names = self._inventory.expand_names([word for word in words if word != "#"])
        return names | {"#"} if "#" in words else names

    def _read_allophone(self, node: Any) -> Allophone:
        fields = nodes.mapping(node, Allophone._fields)
        if not {"phone", "ranks_as"} <= fields.keys():
            raise error_at(node, "an allophone needs `phone` and `ranks_as`.")
        return Allophone(
            phone=self._inventory.resolve_phone(fields["phone"]),
            ranks_as=self._inventory.resolve_phone(fields["ranks_as"]),
            after=self._inventory.expand_names(fields.get("after", "")),
            before=self._inventory.expand_names(fields.get("before", "")),
        )

    def _add_margins(self, key: str, node: Any) -> None:
        """Replace the legal onsets or codas, or extend them if the node is `{add: ...}`."""
        clusters: set[tuple[str, ...]] = set()
        if isinstance(node, dict):
            clusters.update(self.margins.get(key, ()))
            node = nodes.mapping(node, ("add",)).get("add", [])
        for pattern in nodes.sequence(node):
            positions = [self._expand_position(word) for word in nodes.words(pattern)]
            size = len(clusters) + math.prod(map(len, positions))
            if len(positions) > ONSET_LENGTH or size > limits.YAML_NODES:
                raise error_at(pattern, f"too many {key}, or one of over {ONSET_LENGTH} phones.")
            clusters.update(tuple(filter(None, names)) for names in itertools.product(*positions))
        self.margins[key] = frozenset(clusters - {()})

    def _expand_position(self, word: nodes.Text) -> list[str]:
        """List what may fill a position: `a,b` is either, and `(a,b)` is either or nothing."""
        is_optional = word.startswith("(") and word.endswith(")")
        alternatives = word[1:-1] if is_optional else word
        names = list(
            self._inventory.expand_names(nodes.text_at(word, alternatives.replace(",", " ")))
        )
        return [*names, ""] if is_optional else names

    def _add_class_rules(self, node: Any) -> None:
        """Merge a file's SPPAS-style rules over those of its base."""
        fields = nodes.mapping(node, ("letters", "general", "exceptions", "shifts", "rising"))
        base = self.class_rules or ClassRules({}, {}, {}, ())
        letters = dict(base.letters)
        for letter, names in nodes.mapping(fields.get("letters", "")).items():
            if len(letter) != 1 or letter == "X":
                raise error_at(letter, "a class letter is one character, and not X.")
            letters.update(dict.fromkeys(self._inventory.expand_names(names), str(letter)))
        general = dict(base.general)
        for pattern, boundary in nodes.mapping(fields.get("general", "")).items():
            consonants = _read_consonants(pattern, is_general=True)
            general[len(consonants)] = nodes.integer(boundary, 0, len(consonants))
        exceptions = dict(base.exceptions)
        for pattern, boundary in nodes.mapping(fields.get("exceptions", "")).items():
            consonants = _read_consonants(pattern, is_general=False)
            exceptions[str(pattern)] = nodes.integer(boundary, 0, len(consonants))
        shifts = tuple(map(self._read_shift, nodes.sequence(fields.get("shifts", []))))
        # General rules that a file states itself hold as they are written.
        rising = base.rising and "general" not in fields
        if "rising" in fields:
            rising = nodes.flag(fields["rising"])
        self.class_rules = ClassRules(letters, general, exceptions, shifts + base.shifts, rising)

    def _read_shift(self, node: Any) -> Shift:
        words = nodes.words(node)
        if len(words) != SHIFT_PLACES + 1:
            raise error_at(node, "expected five places and a shift, as in `ANY ANY V s t -1`.")
        *names, distance = words
        pattern = tuple(
            str(name) if name in ("ANY", "V") else self._inventory.resolve_phone_or_class(name)
            for name in names
        )
        offset = nodes.integer(distance, -_LONGEST_SHIFT, _LONGEST_SHIFT)
        return Shift(pattern, offset, names[0].line)

    def _add_hiatus(self, node: Any, folder: str | None) -> None:
        """Merge a file's `hiatus` over its base's. Rules accumulate, and other keys replace."""
        fields = nodes.mapping(node, ("nuclear", "rules", "accents", "model", "final_accents"))
        hiatus = self.hiatus or Hiatus({}, (), {}, None)
        if "final_accents" in fields:
            hiatus = hiatus._replace(final_accents=nodes.flag(fields["final_accents"]))
        if "nuclear" in fields:
            hiatus = hiatus._replace(nuclear=_read_letter_table(fields["nuclear"]))
        if "accents" in fields:
            hiatus = hiatus._replace(accents=_read_letter_table(fields["accents"]))
        rules = []
        for item in nodes.sequence(fields.get("rules", [])):
            rule = nodes.mapping(item, ("letter", "after", "before"))
            letter = nodes.choice(rule.get("letter", item), hiatus.nuclear)
            rules.append((letter, self.read_contexts(rule)))
        if "model" in fields:
            hiatus = hiatus._replace(model=read_model_path(fields["model"], folder))
        if not hiatus.nuclear:
            raise error_at(node, "`hiatus` needs `nuclear`, as in `nuclear: {i: ï}`.")
        self.hiatus = hiatus._replace(rules=hiatus.rules + tuple(rules))


def _read_consonants(pattern: str, is_general: bool) -> str:
    """Check a class rule's pattern, and return the class letters between its two nuclei.

    A general rule writes X for every consonant, and an exception names the class of each.
    """
    consonants = pattern[1:-1]
    has_nuclei = len(pattern) >= 2 and {pattern[0], pattern[-1]} <= set("VW")
    is_valid = set(consonants) <= {"X"} if is_general else set(consonants).isdisjoint("VWX")
    if not (has_nuclei and is_valid):
        example = "VXXV" if is_general else "VOLV"
        raise error_at(pattern, f"{quote_excerpt(pattern)} is not a rule. Write it like {example}.")
    return consonants


def _read_letter_table(node: Any) -> dict[str, str]:
    """Read a mapping from single letters to single letters."""
    table = {nfc(key): nfc(nodes.text(value)) for key, value in nodes.mapping(node).items()}
    if not all(len(letter) == 1 and letter.isalpha() for letter in [*table, *table.values()]):
        raise error_at(node, "expected a letter for each letter, as in `i: ï`.")
    return table
