"""Reads a spelling's `sounds` key, which gives its letters' phones and its stress rules."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from sylli.errors import OptionError
from sylli.phonology import TIE
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.building.dictionary import ContextReader, read_dictionary
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.sound_rules import (
    PRETONIC,
    Doubling,
    Loan,
    LoanSyllable,
    Sound,
    Sounds,
    StressRule,
)

KEYS = (
    "letters", "long", "respellings", "stress", "unstressed", "model", "dictionary", "doubling",
    "loans",
)  # fmt: skip
#: How far from the end of a word, in syllables, a rule may put the stress.
_FARTHEST_STRESS = 9
_STRESS_MARK = "ˈ"
#: In a loan a phone is one character, or two with a tie.
_PHONE = re.compile(f"[^{_STRESS_MARK}](?:{TIE}.)?")


def read_model_path(node: Any, folder: str | None) -> str | None:
    """Return the path of the model that a node names, or None if the node is empty.

    A shipped model keeps its name instead, so that the vocabulary can move between machines.
    """
    if not (name := nodes.text(node)):
        return None
    try:
        path = shipped.find(name, "model", folder)
    except OptionError as error:
        raise error_at(node, error.message) from None
    return name if shipped.is_shipped(path) else path


def read_sounds(
    node: Any, base: Sounds | None, read_contexts: ContextReader, folder: str | None
) -> Sounds:
    """Merge `sounds` over the base's. Letters, respellings and loans add up; others replace."""
    fields = nodes.mapping(node, KEYS)
    sounds = base or Sounds({}, frozenset(), {}, (), frozenset(), None)
    letters = {
        nfc(letter): tuple(_read_sound(item, read_contexts) for item in split_alternatives(value))
        for letter, value in nodes.mapping(fields.get("letters", "")).items()
    }
    if "" in letters:
        raise error_at(fields["letters"], "a letter is empty. Take it out.")
    respellings: Mapping[str, str] = {
        nfc(letter): nfd(nodes.text(phone))
        for letter, phone in nodes.mapping(fields.get("respellings", "")).items()
    }
    sounds = sounds._replace(
        letters={**sounds.letters, **letters}, respellings={**sounds.respellings, **respellings}
    )
    if "long" in fields:
        sounds = sounds._replace(long=frozenset(map(nfd, nodes.words(fields["long"]))))
    if "unstressed" in fields:
        sounds = sounds._replace(unstressed=frozenset(nodes.spellings(fields["unstressed"])))
    if "stress" in fields:
        rules = tuple(
            _read_stress_rule(item, read_contexts) for item in nodes.sequence(fields["stress"])
        )
        sounds = sounds._replace(stress=rules)
    if "model" in fields:
        sounds = sounds._replace(model=read_model_path(fields["model"], folder))
    if "doubling" in fields:
        sounds = sounds._replace(doubling=_read_doubling(fields["doubling"]))
    if "loans" in fields:
        loans = {
            nfc(divided).lower().replace("-", ""): _read_loan(nfc(divided), transcription)
            for divided, transcription in nodes.mapping(fields["loans"]).items()
        }
        sounds = sounds._replace(loans={**sounds.loans, **loans})
    if "dictionary" in fields:
        dictionary = read_dictionary(fields["dictionary"], sounds.dictionary, read_contexts)
        sounds = sounds._replace(dictionary=dictionary)
    if sounds.dictionary and (sounds.letters or sounds.stress or sounds.model):
        raise error_at(node, "a `dictionary` replaces `letters`, `stress` and `model`. Keep one.")
    if sounds.dictionary and sounds.loans:
        raise error_at(node, "a `dictionary` takes no `loans`. List them under its `words`.")
    return sounds


def _read_doubling(node: Any) -> Doubling:
    fields = nodes.mapping(node, ("after", "after_stressed_vowel", "except"))
    return Doubling(
        after=frozenset(nodes.spellings(fields.get("after", ""))),
        after_stressed_vowel=nodes.flag(fields.get("after_stressed_vowel", "false")),
        exceptions=frozenset(nodes.spellings(fields.get("except", ""))),
    )


def _read_loan(divided: str, node: Any) -> Loan:
    """Read a word and its phones, both divided by hyphens, as in `lea-der: ˈli-der`."""
    transcription = nodes.text(node)
    written, spoken = divided.split("-"), transcription.split("-")
    has_phones = all(map(_PHONE.search, spoken))
    if len(written) != len(spoken) or not has_phones or not all(map(str.isalpha, written)):
        raise error_at(
            node, "a loan needs letters and phones for each syllable, as in `lea-der: ˈli-der`."
        )
    if len(spoken) > 1 and transcription.count(_STRESS_MARK) != 1:
        raise error_at(node, f"a loan needs one {_STRESS_MARK}, before its stressed syllable.")
    syllables = []
    start = 0
    for letters, phones in zip(written, spoken, strict=True):
        is_stressed = len(spoken) == 1 or _STRESS_MARK in phones
        end = start + len(letters)
        syllables.append(LoanSyllable(start, end, tuple(_PHONE.findall(phones)), is_stressed))
        start = end
    return tuple(syllables)


def split_alternatives(value: Any) -> list[Any]:
    """Split a value into its alternatives by context. A plain list of phones is just one."""
    is_several = isinstance(value, list) and any(isinstance(item, dict) for item in value)
    return list(value) if is_several else [value]


def _read_sound(node: Any, read_contexts: ContextReader) -> Sound:
    """Read one pronunciation of a letter: some phones, or a mapping with conditions."""
    if not isinstance(node, dict):
        node = {"phone": node}
    fields = nodes.mapping(node, ("phone", "either", "when", "after", "before"))
    phones = tuple(map(nfd, nodes.words(fields.get("either", fields.get("phone", "")))))
    if ("phone" in fields) == ("either" in fields) or ("either" in fields and len(phones) != 2):
        raise error_at(node, "a sound has `phone`, or `either` with two phones.")
    when = (
        nodes.choice(fields["when"], ("nucleus", "stressed", PRETONIC)) if "when" in fields else ""
    )
    context = read_contexts(fields)
    return Sound(phones, "either" in fields, str(when), context.after, context.before)


def _read_stress_rule(node: Any, read_contexts: ContextReader) -> StressRule:
    fields = nodes.mapping(node, ("ending", "syllable", "over_accent"))
    if "syllable" not in fields:
        raise error_at(node, "a rule of stress needs `syllable`, counted from the word's end.")
    endings = read_contexts({"after": fields["ending"]}).after if "ending" in fields else ()
    over_accent = nodes.flag(fields.get("over_accent", "false"))
    return StressRule(endings, nodes.integer(fields["syllable"], 1, _FARTHEST_STRESS), over_accent)
