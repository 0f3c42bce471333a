"""The functions that take one text and its options, and build the `Syllabifier` themselves."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence, Set
from functools import lru_cache
from typing import TYPE_CHECKING, Any, cast, overload

from sylli.errors import OptionError, SylliError, check_type, notice
from sylli.options import OPTIONS
from sylli.output.omissions import Omissions
from sylli.phonology import Utterance
from sylli.pipeline import Question, uses_fast_path
from sylli.syllabifier import (
    Result,
    Syllabifier,
    add_advice,
    fit_to_spacing,
    hint_at_spelling,
    syllabifier_for_text,
)
from sylli.unused_options import suppress_option_notices
from sylli.util.files import FilePath
from sylli.vocabulary import shipped
from sylli.vocabulary.languages import find_language, merge_lang
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.syllabifier import TextOptions

NO_LANGUAGE = "Name the language of the text, as in {example}. `sylli vocab list` shows them all."
_LIST_IS_ONE_TEXT = (
    "syllabify reads a list as one text. For an answer for each word, use sylli.syllables(words, "
    "language) or sylli.count(words, language)."
)

#: So many texts of a list are looked at, to tell whether they may be spelling.
_TEXTS_FOR_HINT = 200

#: A list or a pandas column of texts, in which an item may be missing.
Texts = Iterable[Any]


def syllabify(
    text: str | Iterable[str],
    vocabulary: FilePath | Vocabulary | None = None,
    **options: Unpack[TextOptions],
) -> Result:
    """Divide one text into syllables.

    Args:
        text: A transcription or ordinary spelling, or a list of phones.
        vocabulary: The language and notation of the text: a language such as `en`, a name such as
            `it-ipa`, the path of your own file, or `auto` to detect it. The default is `it-sampa`.
        **options: Any keyword of `Syllabifier`, such as `method="onset"`.

    Returns:
        The syllables. The result prints as the divided text.

    Raises:
        UnknownSymbolError: The text has a symbol that the vocabulary lacks.
        OptionError: A name is unknown, or the options do not go together.

    Example:
        >>> print(sylli.syllabify("La capra canta.", "it-orth"))
        La ca-pra can-ta.
        >>> [syllable.text for syllable in sylli.syllabify("ˈbɛtɚ", "en-ipa")]
        ['ˈbɛ', 'tɚ']
    """
    keywords = merge_lang({"vocabulary": vocabulary, **options})
    if isinstance(text, str):
        return _choose_syllabifier(keywords, [text])(text)
    if not _is_sequence(text) or isinstance(text, Utterance):
        return _reuse_syllabifier(keywords)(text)
    items = list(text)
    syllabifier = _choose_syllabifier(keywords, [" ".join(map(str, items))])
    result = syllabifier(items)
    if _holds_words(items, result, syllabifier.vocabulary):
        notice(_LIST_IS_ONE_TEXT)
    return result


def _holds_words(items: list[str], result: Result, vocabulary: Vocabulary) -> bool:
    """Return whether a list has several words. A phone is seldom more than one segment."""
    item_count = sum(bool(item.strip()) for item in items)
    segment_count = sum(len(syllable.segments) for syllable in result)
    return item_count > 1 and (vocabulary.spelling or segment_count >= 2 * item_count)


@overload
def syllables(
    text: str, vocabulary: FilePath | Vocabulary | None = None, **options: Unpack[TextOptions]
) -> list[str]: ...
@overload
def syllables(
    text: Texts, vocabulary: FilePath | Vocabulary | None = None, **options: Unpack[TextOptions]
) -> list[list[str] | None]: ...
def syllables(
    text: str | Texts,
    vocabulary: FilePath | Vocabulary | None = None,
    **options: Unpack[TextOptions],
) -> list[str] | list[list[str] | None]:
    """Return the syllables of a text as a list of strings.

    Args:
        text: A word or a text. For a list or a pandas column of them, each item gets its own
            answer, and a missing one gets None.
        vocabulary: Its language, such as `en` or `french`, or a vocabulary such as `en-ipa`.
            The default is `it-sampa`.
        **options: Any keyword of `Syllabifier`, such as `spoken=True`.

    Returns:
        The syllables, without the spaces and punctuation between words.

    Raises:
        OptionError: An option is invalid, or an item is not text.
        UnknownSymbolError: A transcription has a symbol that the vocabulary lacks.

    Example:
        >>> sylli.syllables("beautiful", "en")
        ['beau', 'ti', 'ful']
        >>> sylli.syllables(["pane", None, "farmacia"], "it")
        [['pa', 'ne'], None, ['far', 'ma', 'ci', 'a']]
    """
    texts = _list_texts(text)
    syllabifier = _choose_syllabifier(merge_lang({"vocabulary": vocabulary, **options}), texts)
    answers = _answer(texts, syllabifier, "syllables")
    return cast(list[str], answers[0]) if isinstance(text, str) else answers


@overload
def count(
    text: str, vocabulary: FilePath | Vocabulary | None = None, **options: Unpack[TextOptions]
) -> int: ...
@overload
def count(
    text: Texts, vocabulary: FilePath | Vocabulary | None = None, **options: Unpack[TextOptions]
) -> list[int | None]: ...
def count(
    text: str | Texts,
    vocabulary: FilePath | Vocabulary | None = None,
    **options: Unpack[TextOptions],
) -> int | list[int | None]:
    """Count the syllables that are said in a text.

    Numbers and abbreviations are read out, and a French mute e is not counted. A word that
    cannot be read, such as one in another script, gets a notice.

    Args:
        text: A word, or a text of any length. For a list or a pandas column of them, each item
            gets its own count, and a missing one gets None.
        vocabulary: Its language, such as `en` or `french`, or a vocabulary such as `en-ipa`.
        **options: Any keyword of `Syllabifier`. With `spoken=False`, it counts what is written.

    Returns:
        The number of syllables.

    Raises:
        OptionError: No language is named, an option is invalid, or an item is not text.
        UnknownSymbolError: A transcription has a symbol that the vocabulary lacks.

    Example:
        >>> sylli.count("Dr. Lee paid $21.", "en")
        9
        >>> sylli.count(["rhythm", None, "poet"], "en")
        [2, None, 2]
    """
    texts = _list_texts(text)
    keywords = merge_lang({"vocabulary": vocabulary, "spoken": True, **options})
    if keywords["vocabulary"] is None:
        raise OptionError(NO_LANGUAGE.format(example='count(text, "en")'))
    # The user did not ask for `spoken`, so needs no notice where it has no effect.
    with suppress_option_notices():
        syllabifier = _choose_syllabifier(keywords, texts)
    answers = _answer(texts, syllabifier, "count")
    return cast(int, answers[0]) if isinstance(text, str) else answers


def _is_sequence(value: object) -> bool:
    """Return whether a value has items in an order. Those of a table would be its headings."""
    is_unordered = isinstance(value, bytes | Mapping | Set) or hasattr(type(value), "columns")
    return isinstance(value, Iterable) and not is_unordered


def _list_texts(text: str | Texts) -> list[str | None]:
    """Return a text or a column of texts as a list, with None for each missing item."""
    if isinstance(text, str) or not _is_sequence(text):
        check_type(text, str, "a string, a list of strings or a column")
        return [cast(str, text)]
    texts: list[Any] = list(text)
    if set(map(type, texts)) <= {str}:
        return texts
    texts = [None if _is_missing(item) else item for item in texts]
    for index, item in enumerate(texts):
        check_type(item, str | None, f"a string as item {index}")
    return texts


def _is_missing(item: object) -> bool:
    """Return whether an item is None or NaN, or one of pandas's own marks for a missing value."""
    is_nan = isinstance(item, float) and math.isnan(item)
    return item is None or is_nan or type(item).__name__ in ("NAType", "NaTType")


def _answer(texts: list[str | None], syllabifier: Syllabifier, question: Question) -> list[Any]:
    """Answer each text, and give one notice of the words that are in no answer."""
    if len(texts) > 1:
        syllabifier = fit_to_spacing(syllabifier, filter(None, texts))
    pipeline = syllabifier.pipeline
    omissions = Omissions()
    try:
        answers = pipeline.answer(texts, question, omissions)
    except SylliError as error:
        add_advice(error, pipeline)
        raise
    hint_at_spelling("\n".join(filter(None, texts[:_TEXTS_FOR_HINT])), pipeline)
    omissions.report_uncounted()
    omissions.report_unknown()
    return answers


def _choose_syllabifier(keywords: Mapping[str, Any], texts: Sequence[str | None]) -> Syllabifier:
    if keywords["vocabulary"] != "auto":
        return _reuse_syllabifier(keywords)
    lines = (line for text in texts if text for line in text.split("\n"))
    return syllabifier_for_text(lines, keywords)


def _reuse_syllabifier(keywords: Mapping[str, Any]) -> Syllabifier:
    """Return a Syllabifier for one call, which is that of an earlier call where that is safe."""
    if all(_is_constant(name, value) for name, value in keywords.items()):
        return _build_reusable(tuple(keywords.items()), uses_fast_path())
    return Syllabifier(**keywords)


def _is_constant(name: str, value: object) -> bool:
    """Return whether an option is sure to mean the same on the next call. A file may be edited."""
    if value is None:
        return True
    kind = OPTIONS[name].kind if name in OPTIONS else None
    if kind == "vocabulary":
        return value in shipped.names("vocabulary") or bool(find_language(value))
    if kind == "hierarchy":
        return value in shipped.names("hierarchy")
    if kind in ("model", "ranking", "words", "dictionary"):
        return False
    return isinstance(value, str | int | float)


@lru_cache(maxsize=8)
def _build_reusable(keywords: tuple[tuple[str, Any], ...], fast_path: bool) -> Syllabifier:
    """Keep the last few Syllabifiers. `fast_path` is only there to be part of the key."""
    return Syllabifier(**dict(keywords))
