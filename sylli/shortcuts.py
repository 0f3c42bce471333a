"""The functions that take one text and its options, and build the `Syllabifier` themselves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from sylli.errors import OptionError, check_type, notice
from sylli.output.uncounted import describe_uncounted, find_uncounted_words, suggest_remedy
from sylli.pipeline import uses_fast_path
from sylli.syllabifier import Result, Syllabifier, syllabifier_for_text
from sylli.unused_options import suppress_option_notices
from sylli.util.files import FilePath
from sylli.vocabulary import shipped
from sylli.vocabulary.languages import find_language, merge_lang
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.keywords import TextOptions

NO_LANGUAGE = "Name the language of the text, as in {example}. `sylli vocab list` shows them all."


def syllabify(
    text: str | Iterable[str],
    vocabulary: FilePath | Vocabulary | None = None,
    **options: Unpack[TextOptions],
) -> Result:
    """Divide one text into syllables.

    Args:
        text: A transcription or ordinary spelling, or a list of phones.
        vocabulary: The language and notation of the text: a shipped name such as `en-orth` or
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
    if keywords["vocabulary"] == "auto":
        text = text if isinstance(text, str) else list(text)
        lines = text.split("\n") if isinstance(text, str) else [" ".join(text)]
        return syllabifier_for_text(lines, keywords)(text)
    return _reuse_syllabifier(keywords)(text)


def count(
    text: str, vocabulary: FilePath | Vocabulary | None = None, **options: Unpack[TextOptions]
) -> int:
    """Count the syllables that are said in a text.

    Numbers and abbreviations are read out, and a French mute e is not counted. A word that
    cannot be read, such as one in another script, gets a notice.

    Args:
        text: A word, or a text of any length.
        vocabulary: Its language, such as `en` or `french`, or a vocabulary such as `en-ipa`.
        **options: Any keyword of `Syllabifier`. With `spoken=False`, it counts what is written.

    Returns:
        The number of syllables.

    Raises:
        OptionError: No language is named, or an option is invalid.
        UnknownSymbolError: A transcription has a symbol that the vocabulary lacks.

    Example:
        >>> sylli.count("Dr. Lee paid $21.", "en")
        9
    """
    check_type(text, str, "a string")
    keywords = merge_lang({"vocabulary": vocabulary, "spoken": True, **options})
    if keywords["vocabulary"] is None:
        raise OptionError(NO_LANGUAGE.format(example='count(text, "en")'))
    lines = text.split("\n")
    with suppress_option_notices():
        if keywords["vocabulary"] == "auto":
            syllabifier = syllabifier_for_text(lines, keywords)
        else:
            syllabifier = _reuse_syllabifier(keywords)
    pipeline = syllabifier.pipeline
    if not pipeline.vocabulary.spelling:
        return syllabifier(text).count
    total = 0
    uncounted: Counter[str] = Counter()
    for line in lines:
        line_count = pipeline.look_up_count(line)
        if line_count is None:
            result = pipeline.run(line, with_stress=False)
            line_count = result.count
            uncounted.update(find_uncounted_words(result, pipeline.vocabulary))
        total += line_count
    if uncounted:
        remedy = suggest_remedy(pipeline.vocabulary, pipeline.options.spoken)
        notice(describe_uncounted(uncounted, remedy))
    return total


def _reuse_syllabifier(keywords: Mapping[str, Any]) -> Syllabifier:
    """Return a Syllabifier for one call, which is that of an earlier call where that is safe."""
    if all(_is_constant(name, value) for name, value in keywords.items()):
        return _build_reusable(tuple(keywords.items()), uses_fast_path())
    return Syllabifier(**keywords)


def _is_constant(name: str, value: object) -> bool:
    """Return whether an option is sure to mean the same on the next call. A file may be edited."""
    if value is None:
        return True
    if name in ("vocabulary", "to"):
        return value in shipped.names("vocabulary") or bool(find_language(value))
    if name == "hierarchy":
        return value in shipped.names("hierarchy")
    if name in ("model", "onsets", "ranking", "exceptions"):
        return False
    return isinstance(value, str | int | float)


@lru_cache(maxsize=8)
def _build_reusable(keywords: tuple[tuple[str, Any], ...], fast_path: bool) -> Syllabifier:
    """Keep the last few Syllabifiers. `fast_path` is only there to be part of the key."""
    return Syllabifier(**dict(keywords))
