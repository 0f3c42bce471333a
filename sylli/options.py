"""The keywords of a call, resolved once against the vocabulary's defaults."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any

from sylli.errors import OptionError, as_number, check_choice, check_type
from sylli.methods import rule_class
from sylli.methods.base import BaseMethod, Method
from sylli.phonology import Reader, Writer
from sylli.util.files import WordList, read_word_list
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy
from sylli.vocabulary.loading import DEFAULT, load_vocabulary
from sylli.vocabulary.scale import apply_hierarchy
from sylli.vocabulary.schema import CHOICES, Vocabulary

if TYPE_CHECKING:
    from sylli.methods.learned.model import Model
    from sylli.methods.ranking import Ranking

#: The methods that take `onsets`.
WITH_ONSETS = ("onset", "legality")


@dataclass(frozen=True)
class Options:
    """What is in force. `Syllabifier` documents each."""

    #: The one whose segments the method divides.
    vocabulary: Vocabulary
    #: The spelling of the input, where it is turned into the phones of `vocabulary`.
    source_vocabulary: Vocabulary | None
    method: str | Method
    model: Model | None
    #: The hierarchy with its overrides.
    scale: Hierarchy
    min_distance: float | None
    extrasyllabic: str
    scope: str
    unknown: str
    stress_marks: str
    word_separator: str | None
    phone_separator: str | None
    onsets: WordList | None
    ranking: Ranking | None
    exceptions: WordList | None
    no_hiatus_model: bool
    output: str
    separator: str | None
    spaced: bool | None
    no_stress: bool
    to: Vocabulary | None
    reader: Reader | None
    writer: Writer | None

    @property
    def method_name(self) -> str:
        method = self.method
        return method if isinstance(method, str) else getattr(method, "__name__", "custom")


def load_files(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords with each file's content in place of its path, so that it is read once."""
    found = dict(keywords)
    if found["vocabulary"] == "auto":
        raise OptionError(
            "`auto` chooses from an input, and here there is none. Name a vocabulary, or pass "
            "`auto` to a call that takes the text, such as syllabify."
        )
    for name, kind, load in (
        ("vocabulary", Vocabulary, load_vocabulary),
        ("to", Vocabulary, load_vocabulary),
        ("hierarchy", Hierarchy, load_hierarchy),
    ):
        if found[name] is not None:
            check_type(found[name], str | os.PathLike | kind, f"a name or a path as {name}")
            found[name] = load(found[name])
    for name in ("onsets", "exceptions"):
        found[name] = None if found[name] is None else read_word_list(found[name])
    for name in ("word_separator", "phone_separator", "separator"):
        check_type(found[name], str | None, f"text as {name}")
    if found["model"] is not None:
        from sylli.methods.learned.model import load_model

        found["model"] = load_model(found["model"])
    if found["ranking"] is not None:
        from sylli.methods.ranking import load_ranking

        found["ranking"] = load_ranking(found["ranking"])
    check_type(found["sonority"] or {}, Mapping, "a number for each name as sonority")
    return found | {"sonority": dict(found["sonority"] or {})}


def resolve_options(keywords: Mapping[str, Any]) -> Options:
    """It takes what `loaded` gives. None stands for the vocabulary's default."""
    given: dict[str, Any] = {field.name: None for field in fields(Options)} | dict(keywords)
    model, hierarchy = given["model"], given.pop("hierarchy", None)
    overrides = given.pop("sonority", None)
    vocabulary = given["vocabulary"] or (model.vocabulary if model else load_vocabulary(DEFAULT))
    if given["to"] and (vocabulary.spelling or given["to"].spelling):
        _check_sounds(vocabulary, given["to"])
        given["source_vocabulary"], vocabulary, given["to"] = vocabulary, given["to"], None
    own_method = vocabulary.options.get("method", "sonority")
    implied = "constraints" if given["ranking"] else "onset" if given["onsets"] else None
    method = given["method"] or (None if model else implied)
    hierarchy = hierarchy or (given["ranking"] and given["ranking"].hierarchy)
    if not (model or method) and vocabulary.options.get("model"):
        from sylli.methods.learned.model import named_model

        model = given["model"] = named_model(vocabulary.options["model"])
    if model:
        _check_model(model, method, vocabulary)
    method = model.method if model else method or own_method
    defaults = {"scope": "word"} if vocabulary.spelling else {}
    defaults |= vocabulary.options
    is_learned = isinstance(method, BaseMethod) and not method.local and method.by_letter
    if keywords.get("model") or is_learned:
        # A learned method follows its lexicon, pieces with no nucleus and all.
        defaults["extrasyllabic"] = "keep"
    for name, known in CHOICES.items():
        given[name] = given[name] or defaults.get(name, known[0])
        check_choice(name, given[name], known)
    if method == "patterns":
        # It weighs a juncture's place in the word, which a phrase would hide.
        given["scope"] = "word"
    preferred = rule_class(method).hierarchy if isinstance(method, str) and not model else None
    # A vocabulary's hierarchy goes with its own method. Another method may bring its own.
    usual = (
        (vocabulary.hierarchy, preferred)
        if method == own_method
        else (preferred, vocabulary.hierarchy)
    )
    scale = apply_hierarchy(
        vocabulary, load_hierarchy(hierarchy or usual[0] or usual[1] or "sylli"), overrides
    )
    if given["min_distance"] is not None:
        given["min_distance"] = as_number("--min-distance", given["min_distance"])
    given.update(vocabulary=vocabulary, method=method, scale=scale)
    options = Options(**given)
    _check(options)
    return options


def _check_sounds(source: Vocabulary, target: Vocabulary) -> None:
    if target.spelling:
        raise OptionError("--to names a phonetic alphabet, never a spelling.")
    if not (source.sounds and source.sounds.letters):
        raise OptionError(
            f"{source.name} does not say how its spelling sounds, as it-orth and es-orth do. "
            "Leave out --to, or add `sounds` to the vocabulary."
        )
    languages = {one.options.get("language", "") for one in (source, target)} - {""}
    if len(languages) > 1:
        raise OptionError(
            f"{source.name} and {target.name} are for different languages. "
            "`sylli vocab list` shows each language's alphabets."
        )


def _check_model(model: Model, method: object, vocabulary: Vocabulary) -> None:
    if method not in (None, model.method):
        raise OptionError(f"the model brings its own method, {model.method}. Leave out -m.")
    if vocabulary.spelling != model.vocabulary.spelling:
        raise OptionError(
            f"of {vocabulary.name} and the model, one is for spelling and one is for phones. "
            "Leave out -v."
        )


def _check(options: Options) -> None:
    if options.onsets and options.method not in WITH_ONSETS:
        raise OptionError(
            "--onsets is for the methods onset and legality. Pass -m onset, or leave it out."
        )
    if options.ranking and options.method != "constraints":
        raise OptionError("--ranking is for one method. Pass -m constraints, or leave it out.")
    is_spelling = (options.source_vocabulary or options.vocabulary).spelling
    if not is_spelling and options.exceptions:
        raise OptionError("--exceptions is for spelling. In phones, type `.` for a boundary.")
    if is_spelling and (options.word_separator or options.phone_separator):
        raise OptionError("--word-separator and --phone-separator are for phones, not spelling.")
