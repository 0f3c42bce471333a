"""The calls that give a plain answer, for those who do not need a `Result`."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from sylli.errors import OptionError, check_type, notice
from sylli.output.uncounted import describe_uncounted, find_uncounted_words, suggest_remedy
from sylli.syllabifier import reuse_syllabifier, syllabifier_for_text
from sylli.unused_options import suppress_option_notices
from sylli.util.files import FilePath
from sylli.vocabulary.languages import merge_lang
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.keywords import TextOptions

NO_LANGUAGE = "Name the language of the text, as in {example}. `sylli vocab list` shows them all."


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
            syllabifier = reuse_syllabifier(keywords)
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
