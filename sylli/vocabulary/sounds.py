"""The key `sounds` of a spelling: the phones of its letters, and where the stress falls."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from sylli.errors import OptionError
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.nodes import fault
from sylli.vocabulary.schema import PRETONIC, Sound, Sounds, StressRule, SymbolEntry

KEYS = ("letters", "long", "respellings", "stress", "unstressed", "model")
Contexts = Callable[[dict[str, Any]], SymbolEntry]


def model_path(node: Any, folder: str | None) -> str | None:
    """A shipped model keeps its name, so that the vocabulary can move between machines."""
    if not (name := nodes.text(node)):
        return None
    try:
        path = shipped.find(name, "model", folder)
    except OptionError as error:
        raise fault(node, error.message) from None
    return name if shipped.is_shipped(path) else path


def read_sounds(node: Any, base: Sounds | None, contexts: Contexts, folder: str | None) -> Sounds:
    """A later file's letters and respellings add to its base's. Its other keys replace them."""
    entry = nodes.mapping(node, KEYS)
    sounds = base or Sounds({}, frozenset(), {}, (), frozenset(), None)
    letters = {
        nfc(letter): tuple(_sound(item, contexts) for item in _readings(value))
        for letter, value in nodes.mapping(entry.get("letters", "")).items()
    }
    if "" in letters:
        raise fault(entry["letters"], "a letter is empty. Take it out.")
    respellings: Mapping[str, str] = {
        nfc(letter): nfd(nodes.text(phone))
        for letter, phone in nodes.mapping(entry.get("respellings", "")).items()
    }
    sounds = sounds._replace(
        letters={**sounds.letters, **letters}, respellings={**sounds.respellings, **respellings}
    )
    if "long" in entry:
        sounds = sounds._replace(long=frozenset(map(nfd, nodes.words(entry["long"]))))
    if "unstressed" in entry:
        sounds = sounds._replace(unstressed=frozenset(map(nfc, nodes.words(entry["unstressed"]))))
    if "stress" in entry:
        rules = tuple(_stress_rule(item, contexts) for item in nodes.sequence(entry["stress"]))
        sounds = sounds._replace(stress=rules)
    if "model" in entry:
        sounds = sounds._replace(model=model_path(entry["model"], folder))
    return sounds


def _readings(value: Any) -> list[Any]:
    is_several = isinstance(value, list) and any(isinstance(item, dict) for item in value)
    return list(value) if is_several else [value]


def _sound(node: Any, contexts: Contexts) -> Sound:
    if not isinstance(node, dict):
        node = {"phone": node}
    entry = nodes.mapping(node, ("phone", "either", "when", "after", "before"))
    phones = tuple(map(nfd, nodes.words(entry.get("either", entry.get("phone", "")))))
    if ("phone" in entry) == ("either" in entry) or ("either" in entry and len(phones) != 2):
        raise fault(node, "a sound has `phone`, or `either` with two phones.")
    when = nodes.choice(entry["when"], ("nucleus", "stressed", PRETONIC)) if "when" in entry else ""
    context = contexts(entry)
    return Sound(phones, "either" in entry, str(when), context.after, context.before)


def _stress_rule(node: Any, contexts: Contexts) -> StressRule:
    entry = nodes.mapping(node, ("ending", "syllable", "over_accent"))
    if "syllable" not in entry:
        raise fault(node, "a rule of stress needs `syllable`, counted from the word's end.")
    endings = contexts({"after": entry["ending"]}).after if "ending" in entry else ()
    over_accent = nodes.flag(entry.get("over_accent", "false"))
    return StressRule(endings, nodes.integer(entry["syllable"], 1, 9), over_accent)
