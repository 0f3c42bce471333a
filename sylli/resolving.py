"""Turns the keywords of a call into one frozen record, with the vocabulary's defaults filled in."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from sylli.errors import OptionError, as_number, check_choice, check_type
from sylli.methods import NAMES, RULE_METHODS, find_rule_method
from sylli.methods.base import BaseMethod, Method
from sylli.methods.custom import CustomMethod
from sylli.methods.ranking import load_ranking
from sylli.options import CHOICES, OPTIONS, Option, Options
from sylli.util.files import read_word_list
from sylli.vocabulary import shipped
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy
from sylli.vocabulary.loading import DEFAULT, load_vocabulary
from sylli.vocabulary.scale import apply_hierarchy
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from sylli.methods.learned.model import Model

#: The methods that take `onsets`.
WITH_ONSETS = tuple(name for name, method in RULE_METHODS.items() if method.takes_onsets)

Keywords = Mapping[str, Any]


def load_files(keywords: Keywords) -> dict[str, Any]:
    """Return the keywords with each file's content in place of its path, so it is read once."""
    if keywords.get("vocabulary") == "auto":
        raise OptionError(
            "`auto` chooses from an input, and here there is none. Name a vocabulary, or pass "
            "`auto` to a call that takes the text, such as syllabify."
        )
    given = {**dict.fromkeys(OPTIONS), **keywords}
    return {name: _load_option(name, value) for name, value in given.items()}


def _load_option(name: str, value: Any) -> Any:
    """Check a value by its option's kind, and read any file that it names."""
    if value is None or name not in OPTIONS:
        return value
    kind = OPTIONS[name].kind
    if kind == "vocabulary":
        check_type(value, str | os.PathLike | Vocabulary, f"a name or a path as {name}")
        return load_vocabulary(value)
    if kind == "hierarchy":
        check_type(value, str | os.PathLike | Hierarchy, f"a name or a path as {name}")
        return load_hierarchy(value)
    if kind == "words":
        return read_word_list(value)
    if kind == "dictionary":
        from sylli.dictionaries import read_dictionary_lines

        return read_dictionary_lines(value)
    if kind == "ranking":
        return load_ranking(value)
    if kind == "model":
        from sylli.methods.learned.model import load_model

        return load_model(value)
    if kind == "sonorities":
        check_type(value or {}, Mapping, f"a number for each name as {name}")
        return dict(value or {})
    if kind == "text":
        check_type(value, str, f"text as {name}")
    if kind in ("number", "integer"):
        number = as_number(mention(name), value)
        if kind == "integer":
            check_type(number, int, f"a whole number as {name}")
        return number
    return bool(value) if kind == "switch" else value


def list_shipped_names(option: Option) -> tuple[str, ...]:
    """Return the names that an option takes in place of a file or a function."""
    if option.kind == "method":
        return NAMES
    return shipped.names(option.kind) if option.kind in ("vocabulary", "hierarchy") else ()


def resolve_options(keywords: Keywords) -> Options:
    """Merge the keywords from `load_files` with the vocabulary's defaults, and validate them."""
    vocabulary, source_vocabulary = _resolve_vocabularies(keywords)
    method, model = _resolve_method(keywords, vocabulary)
    needs = _find_method_class(method, model)
    hierarchy = _resolve_hierarchy(keywords, vocabulary, method, needs)
    in_force = {name: value for name, value in keywords.items() if value is not None}
    in_force |= _resolve_choices(keywords, vocabulary, source_vocabulary, needs)
    in_force |= {
        "vocabulary": vocabulary,
        "source_vocabulary": source_vocabulary,
        "method": method,
        "model": model,
        "scale": apply_hierarchy(vocabulary, hierarchy, keywords.get("sonority")),
        "spoken": bool(source_vocabulary or (keywords.get("spoken") and vocabulary.spelling)),
        "to": None if source_vocabulary else keywords.get("to"),
    }
    options = Options(**in_force)
    _check_combination(options, needs)
    return options


def _resolve_vocabularies(keywords: Keywords) -> tuple[Vocabulary, Vocabulary | None]:
    """Return the vocabulary that is divided, and the spelling that is turned into it, if any."""
    vocabulary = keywords.get("vocabulary")
    if vocabulary is None:
        model = keywords.get("model")
        vocabulary = model.vocabulary if model else load_vocabulary(DEFAULT)
    target = keywords.get("to")
    if target and (vocabulary.spelling or target.spelling):
        _check_pronounceable(vocabulary, target, bool(keywords.get("lexicon")))
        return target, vocabulary
    if target and target.alphabet != vocabulary.alphabet and not _names_phones_in_ipa(vocabulary):
        raise OptionError(
            f"{vocabulary.name} does not say which sounds its symbols stand for, so it has no "
            f"other alphabet. Leave out {mention('to')}."
        )
    return vocabulary, None


def _names_phones_in_ipa(vocabulary: Vocabulary) -> bool:
    """An alphabet with no `inventory`, such as pinyin, has only its own names for its phones."""
    is_own_alphabet = vocabulary.alphabet not in ("", "IPA")
    return not is_own_alphabet or any("inventory" in layer for layer in vocabulary.layers)


def _resolve_method(
    keywords: Keywords, vocabulary: Vocabulary
) -> tuple[str | Method, Model | None]:
    """Return the method, with its model if it has one. The user's choice beats the vocabulary's."""
    method = keywords.get("method") or None
    model = keywords.get("model")
    if not (method or model):
        if keywords.get("ranking"):
            return "constraints", None
        if keywords.get("onsets"):
            return "onset", None
        if vocabulary.model:
            from sylli.methods.learned.model import MODELS

            model = MODELS.load_named(vocabulary.model)
    if model:
        _check_model(model, method, vocabulary)
        return model.method, model
    return method or _default_method(vocabulary), None


def _default_method(vocabulary: Vocabulary) -> str:
    return vocabulary.method or "sonority"


def _find_method_class(method: str | Method, model: Model | None) -> type[BaseMethod]:
    """Return the class whose attributes say what the method needs."""
    if model:
        return type(model.divider)
    if isinstance(method, str):
        return find_rule_method(method)
    return type(method) if isinstance(method, BaseMethod) else CustomMethod


def _resolve_choices(
    keywords: Keywords, vocabulary: Vocabulary, source: Vocabulary | None, needs: type[BaseMethod]
) -> dict[str, str]:
    """Return the options that take one of a few words, such as `scope`."""
    defaults = {name: values[0] for name, values in CHOICES.items()}
    if vocabulary.spelling:
        defaults["scope"] = "word"
    defaults |= {name: value for name in CHOICES if (value := getattr(vocabulary, name, ""))}
    # A dictionary gives each word as it is said alone.
    if source and source.sounds and source.sounds.dictionary:
        defaults["scope"] = "word"
    # A vocabulary's defaults were written for its own model, if it has one.
    if needs.default_extrasyllabic and (keywords.get("model") or keywords.get("method")):
        defaults["extrasyllabic"] = needs.default_extrasyllabic
    choices = {name: keywords.get(name) or defaults[name] for name in CHOICES}
    for name, value in choices.items():
        check_choice(name, value, CHOICES[name])
    if needs.needs_single_words:
        choices["scope"] = "word"
    return choices


def _resolve_hierarchy(
    keywords: Keywords, vocabulary: Vocabulary, method: str | Method, needs: type[BaseMethod]
) -> Hierarchy:
    """Return the first hierarchy that is named: by the user, a ranking, or the defaults."""
    ranking = keywords.get("ranking")
    candidates = [keywords.get("hierarchy"), ranking.hierarchy if ranking else None]
    # A vocabulary's hierarchy goes with its own method. Another method may bring its own.
    if method == _default_method(vocabulary):
        candidates += [vocabulary.hierarchy, needs.default_hierarchy]
    else:
        candidates += [needs.default_hierarchy, vocabulary.hierarchy]
    return load_hierarchy(next(filter(None, candidates), "sylli"))


def _check_pronounceable(source: Vocabulary, target: Vocabulary, has_lexicon: bool) -> None:
    if target.spelling:
        raise OptionError(f"{mention('to')} names a phonetic alphabet, never a spelling.")
    if not (has_lexicon or (source.sounds and source.sounds.gives_phones)):
        raise OptionError(
            f"{source.name} does not say how its spelling sounds, as en-orth and it-orth do. "
            f"{advise('Give', 'lexicon', 'FILE')} with a pronouncing dictionary, or add `sounds` "
            "to the vocabulary."
        )
    languages = {vocabulary.language for vocabulary in (source, target)}
    if len(languages - {""}) > 1:
        raise OptionError(
            f"{source.name} and {target.name} are for different languages. "
            "`sylli vocab list` shows each language's alphabets."
        )


def _check_model(model: Model, method: object, vocabulary: Vocabulary) -> None:
    if method not in (None, model.method):
        raise OptionError(
            f"the model brings its own method, {model.method}. Leave out {mention('method')}."
        )
    if vocabulary.spelling != model.vocabulary.spelling:
        raise OptionError(
            f"of {vocabulary.name} and the model, one is for spelling and one is for phones. "
            f"Leave out {mention('vocabulary')}."
        )


def _check_combination(options: Options, needs: type[BaseMethod]) -> None:
    # A method that is passed as an object has been built already, and can take no more data.
    is_named = isinstance(options.method, str)
    if options.onsets and not (is_named and needs.takes_onsets):
        raise OptionError(
            f"{mention('onsets')} is for the methods onset and legality. "
            f"{advise('Pass', 'method', 'onset')}, or leave it out."
        )
    if options.ranking and not (is_named and needs.takes_ranking):
        raise OptionError(
            f"{mention('ranking')} is for one method. {advise('Pass', 'method', 'constraints')}, "
            "or leave it out."
        )
    reads_spelling = (options.source_vocabulary or options.vocabulary).spelling
    if options.exceptions and not reads_spelling:
        raise OptionError(
            f"{mention('exceptions')} is for spelling. In phones, type `.` for a boundary."
        )
    if reads_spelling and (options.word_separator or options.phone_separator):
        raise OptionError(
            f"{mention('word_separator')} and {mention('phone_separator')} are for phones, not "
            "spelling."
        )
