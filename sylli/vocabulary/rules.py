"""Reading the parts of a vocabulary that hold rules: contexts, onsets and methods' data."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from typing import Any

from sylli.errors import quote_excerpt
from sylli.util import limits
from sylli.util.unicode import nfc
from sylli.vocabulary import nodes
from sylli.vocabulary.nodes import fault
from sylli.vocabulary.schema import (
    Allophone,
    ClassRules,
    Clitics,
    Context,
    Hiatus,
    Margins,
    Nucleus,
    Prefixes,
    Shift,
    Sounds,
    SymbolEntry,
)
from sylli.vocabulary.sounds import model_path, read_sounds

SHIFT_PLACES = 5
ONSET_LENGTH = 8


KEYS = (
    "allophones", "nuclei", "onsets", "codas", "checked", "class_rules", "letter_sets", "hiatus",
    "word_prefixes", "clitics", "sounds",
)  # fmt: skip


class RuleData:
    """Gathers rules layer by layer. A later layer's `onsets` or rule tables replace or add."""

    def __init__(
        self,
        resolve: Callable[[Any, bool], str],
        names: Callable[[Any], frozenset[str]],
        sets: dict[str, str],
    ) -> None:
        self.resolve, self.names, self.sets = resolve, names, sets
        self.checked = frozenset[str]()
        self.prefixes: list[Prefixes] = []
        self.clitics: list[Clitics] = []
        self.nuclei: list[Nucleus] = []
        self.allophones: list[Allophone] = []
        self.margins: dict[str, Margins] = {}
        self.class_rules: ClassRules | None = None
        self.letter_sets: dict[str, frozenset[str]] = {}
        self.hiatus: Hiatus | None = None
        self.sounds: Sounds | None = None

    def add(self, document: dict[str, Any], folder: str | None) -> None:
        for item in nodes.sequence(document.get("allophones", [])):
            self.allophones.append(self.allophone(item))
        self.nuclei += map(self.nucleus, nodes.sequence(document.get("nuclei", [])))
        for key in document.keys() & {"onsets", "codas"}:
            self.add_margins(key, document[key])
        if "checked" in document:
            self.checked = self.names(document["checked"])
        if "class_rules" in document:
            self.add_class_rules(document["class_rules"])
        for name, letters in nodes.mapping(document.get("letter_sets", "")).items():
            self.letter_sets[str(name)] = frozenset(map(nfc, nodes.words(letters)))
        for item in nodes.sequence(document.get("word_prefixes", [])):
            entry = nodes.mapping(item, ("forms", "before", "except"))
            forms, others = (map(nfc, nodes.words(entry.get(k, ""))) for k in ("forms", "except"))
            self.prefixes.append(Prefixes(tuple(forms), self.contexts(entry).before, tuple(others)))
        # The first that fits is taken, so a file's own come before its base's.
        self.clitics[:0] = map(self.clitic, nodes.sequence(document.get("clitics", [])))
        if "hiatus" in document:
            self.add_hiatus(document["hiatus"], folder)
        if "sounds" in document:
            self.sounds = read_sounds(document["sounds"], self.sounds, self.contexts, folder)

    def contexts(self, entry: dict[str, Any]) -> SymbolEntry:
        after, before = (
            tuple(self.context(word, side) for word in nodes.words(entry.get(side, "")))
            for side in ("after", "before")
        )
        if any(side in entry and not nodes.words(entry[side]) for side in ("after", "before")):
            raise fault(entry, "a context is empty. For a word's edge, write '#' in quotes.")
        return SymbolEntry("segments", after=after, before=before)

    def context(self, word: str, side: str) -> Context:
        inner = word[1:] if side == "after" else word[:-1]
        if "#" in inner or len(word) > limits.SYMBOL_LENGTH:
            raise fault(
                word, f"{quote_excerpt(word)} is no context: keep it short, with # outermost."
            )
        return tuple("" if char == "#" else self.sets.get(char, char) for char in nfc(word))

    def clitic(self, node: Any) -> Clitics:
        entry = nodes.mapping(node, Clitics._fields)
        forms = tuple(map(nfc, nodes.words(entry.get("forms", ""))))
        if min(map(len, forms), default=0) < 2:
            raise fault(node, 'a clitic needs `forms`, each with its apostrophe, such as "\'s".')
        is_nucleus = "nucleus" in entry and nodes.flag(entry["nucleus"])
        return Clitics(forms, self.contexts(entry).after, is_nucleus)

    def nucleus(self, node: Any) -> Nucleus:
        entry = nodes.mapping(node, Nucleus._fields)
        if len(entry) < len(Nucleus._fields):
            raise fault(node, "a nucleus needs `phones`, `after` and `before`.")
        sides = [nodes.words(entry[key]) for key in Nucleus._fields]
        return Nucleus(*(self.names([w for w in s if w != "#"]) | ({"#"} & {*s}) for s in sides))

    def allophone(self, node: Any) -> Allophone:
        entry = nodes.mapping(node, Allophone._fields)
        if not {"phone", "ranks_as"} <= entry.keys():
            raise fault(node, "an allophone needs `phone` and `ranks_as`.")
        return Allophone(
            self.resolve(entry["phone"], False),
            self.resolve(entry["ranks_as"], False),
            self.names(entry.get("after", "")),
            self.names(entry.get("before", "")),
        )

    def add_margins(self, key: str, node: Any) -> None:
        found = set[tuple[str, ...]]()
        if isinstance(node, dict):
            found.update(self.margins.get(key, ()))
            node = nodes.mapping(node, ("add",)).get("add", [])
        for item in nodes.sequence(node):
            places = [self.place(word) for word in nodes.words(item)]
            size = len(found) + math.prod(map(len, places))
            if len(places) > ONSET_LENGTH or size > limits.YAML_NODES:
                raise fault(item, f"too many {key}, or one of over {ONSET_LENGTH} phones.")
            found.update(tuple(filter(None, names)) for names in itertools.product(*places))
        self.margins[key] = frozenset(found - {()})

    def place(self, word: nodes.Text) -> list[str]:
        """`a,b` is either of the two, and `(a,b)` is either or nothing."""
        optional = word.startswith("(") and word.endswith(")")
        names = nodes.at(word, (word[1:-1] if optional else word).replace(",", " "))
        return [*self.names(names), *([""] if optional else [])]

    def add_class_rules(self, node: Any) -> None:
        entry = nodes.mapping(node, ("letters", "general", "exceptions", "shifts", "rising"))
        base = self.class_rules or ClassRules({}, {}, {}, ())
        letters, general, exceptions = dict(base.letters), dict(base.general), dict(base.exceptions)
        for letter, names in nodes.mapping(entry.get("letters", "")).items():
            if len(letter) != 1 or letter == "X":
                raise fault(letter, "a class letter is one character, and not X.")
            letters.update(dict.fromkeys(self.names(names), str(letter)))
        for key in ("general", "exceptions"):
            for pattern, place in nodes.mapping(entry.get(key, "")).items():
                inner = set(pattern[1:-1])
                fits = inner <= {"X"} if key == "general" else not inner & set("VWX")
                if len(pattern) < 2 or not fits or not {pattern[0], pattern[-1]} <= set("VW"):
                    example = "VXXV" if key == "general" else "VOLV"
                    raise fault(
                        pattern, f"{quote_excerpt(pattern)} is no rule. Write it like {example}."
                    )
                cut = nodes.integer(place, 0, len(pattern) - 2)
                if key == "general":
                    general[len(pattern) - 2] = cut
                else:
                    exceptions[str(pattern)] = cut
        shifts = tuple(self.shift(item) for item in nodes.sequence(entry.get("shifts", [])))
        # A file's own general rules hold as they are written.
        inherited = base.rising and "general" not in entry
        rising = nodes.flag(entry["rising"]) if "rising" in entry else inherited
        self.class_rules = ClassRules(letters, general, exceptions, shifts + base.shifts, rising)

    def shift(self, node: Any) -> Shift:
        words = nodes.words(node)
        if len(words) != SHIFT_PLACES + 1:
            raise fault(node, "expected five places and a shift, as in `ANY ANY V s t -1`.")
        places = (str(w) if w in ("ANY", "V") else self.resolve(w, True) for w in words[:-1])
        return Shift(tuple(places), nodes.integer(words[-1], -9, 9), words[0].line)

    def add_hiatus(self, node: Any, folder: str | None) -> None:
        entry = nodes.mapping(node, ("nuclear", "rules", "accents", "model", "final_accents"))
        hiatus = self.hiatus or Hiatus({}, (), {}, None)
        if "final_accents" in entry:
            hiatus = hiatus._replace(final_accents=nodes.flag(entry["final_accents"]))
        for key in ("nuclear", "accents"):
            if key in entry:
                table = {nfc(k): nfc(nodes.text(v)) for k, v in nodes.mapping(entry[key]).items()}
                if any(
                    len(k) != 1 or len(v) != 1 or not (k + v).isalpha() for k, v in table.items()
                ):
                    raise fault(entry[key], "expected a letter for each letter, as in `i: ï`.")
                hiatus = hiatus._replace(**{key: table})  # type: ignore[arg-type]
        rules = []
        for item in nodes.sequence(entry.get("rules", [])):
            rule = nodes.mapping(item, ("letter", "after", "before"))
            letter = nodes.choice(rule.get("letter", item), hiatus.nuclear)
            rules.append((letter, self.contexts(rule)))
        if "model" in entry:
            hiatus = hiatus._replace(model=model_path(entry["model"], folder))
        if not hiatus.nuclear:
            raise fault(node, "`hiatus` needs `nuclear`, as in `nuclear: {i: ï}`.")
        self.hiatus = hiatus._replace(rules=hiatus.rules + tuple(rules))
