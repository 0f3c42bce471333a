"""The keys that say how the letters of a spelling are read: by prefix, clitic or context."""

from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple

from sylli.util.unicode import nfc
from sylli.vocabulary import keys, nodes
from sylli.vocabulary.keys import (
    AFTER,
    BEFORE,
    CACHE_SAFE,
    FLAG,
    MODEL,
    SPELLED_TEXT,
    SPELLINGS,
    TEXT,
    Context,
    Key,
    Scope,
    Shape,
)
from sylli.vocabulary.nodes import error_at


class Prefixes(NamedTuple):
    """Prefixes that are always followed by a syllable boundary."""

    forms: Annotated[tuple[str, ...], Key(SPELLINGS, "The prefixes.", CACHE_SAFE)] = ()
    before: Annotated[tuple[Context, ...], BEFORE] = ()
    exceptions: Annotated[
        tuple[str, ...],
        Key(
            SPELLINGS,
            "Beginnings of words that only seem to have the prefix. A final `#` is the word's end.",
            CACHE_SAFE,
            name="except",
        ),
    ] = ()


PREFIXES = keys.list_of(keys.record(Prefixes))


class Seam(NamedTuple):
    """A place between letters at which two morphemes may meet."""

    after: Annotated[tuple[Context, ...], AFTER] = ()
    before: Annotated[tuple[Context, ...], BEFORE] = ()


SEAMS = keys.list_of(keys.record(Seam))


def _add_divided_words(node: Any, inherited: tuple[str, ...], scope: Scope) -> tuple[str, ...]:
    words = nodes.spellings(node)
    for word in words:
        if not all(part.isalpha() and part.islower() for part in word.split("-")):
            raise error_at(node, f"{word!r} must be lower-case letters, as in `week-end`.")
    return (*inherited, *words)


class Loans(NamedTuple):
    """Foreign words, which the language's own rules would divide wrongly."""

    words: Annotated[
        tuple[str, ...],
        Key(
            Shape(_add_divided_words, keys.WORDS_SCHEMA),
            "The words, divided as they are said (`face-book`). They add to the inherited ones.",
            CACHE_SAFE,
        ),
    ] = ()
    endings: Annotated[
        tuple[str, ...],
        Key(keys.WORD_LIST, "The endings that they may take, such as a plural `s`.", CACHE_SAFE),
    ] = ()
    exceptions: Annotated[
        frozenset[str],
        Key(
            keys.SPELLING_SET,
            "Inherited words that are native here, such as Catalan `home`.",
            CACHE_SAFE,
            name="except",
        ),
    ] = frozenset()


LOANS = keys.record(Loans)
NO_LOANS = Loans()


def _read_regions(node: Any) -> dict[str, str]:
    pairs = nodes.mapping(node).items()
    return {code.upper(): str(nodes.text(name)) for codes, name in pairs for code in codes.split()}


REGIONS = keys.replacing(_read_regions, keys.describe_table(keys.TEXT_SCHEMA))


class Clitics(NamedTuple):
    """Endings such as English `'s`, which are divided apart from the word before them."""

    forms: Annotated[
        tuple[str, ...], Key(SPELLINGS, "The clitics, each with its apostrophe.", CACHE_SAFE)
    ] = ()
    after: Annotated[tuple[Context, ...], AFTER] = ()
    nucleus: Annotated[bool, Key(FLAG, "They add a syllable.", CACHE_SAFE)] = False


def _check_clitics(clitics: Clitics, node: Any) -> None:
    if min(map(len, clitics.forms), default=0) < 2:
        raise error_at(node, 'a clitic needs `forms`, each with its apostrophe, such as "\'s".')


#: The first clitic that fits is taken, so a file's clitics come before its base's.
CLITICS = keys.list_of(keys.record(Clitics, _check_clitics), inherited_items="last")


class LetterRule(NamedTuple):
    """A letter that is read as another between certain neighbours."""

    letter: Annotated[str, Key(SPELLED_TEXT, "The letter as it is written.", CACHE_SAFE)] = ""
    reading: Annotated[
        str, Key(SPELLED_TEXT, "The letter to read it as.", CACHE_SAFE, name="as")
    ] = ""
    after: Annotated[tuple[Context, ...], AFTER] = ()
    before: Annotated[tuple[Context, ...], BEFORE] = ()
    only_spoken: Annotated[
        bool, Key(FLAG, "It applies only when the text is read out.", CACHE_SAFE, name="spoken")
    ] = False


def _is_one_letter(text: str) -> bool:
    return len(text) == 1 and text.isalpha()


def _check_letter_rule(rule: LetterRule, node: Any) -> None:
    if not (_is_one_letter(rule.letter) and _is_one_letter(rule.reading)):
        raise error_at(node, "a rule needs two single letters, as in `{letter: u, as: v}`.")


LETTER_RULES = keys.list_of(keys.record(LetterRule, _check_letter_rule))


def _read_letter_table(node: Any) -> dict[str, str]:
    """Read a mapping from single letters to single letters."""
    table = {nfc(key): nfc(nodes.text(value)) for key, value in nodes.mapping(node).items()}
    if not all(map(_is_one_letter, [*table, *table.values()])):
        raise error_at(node, "expected a letter for each letter, as in `i: ï`.")
    return table


_LETTER_TABLE = keys.replacing(_read_letter_table, keys.describe_table(keys.TEXT_SCHEMA))


class HiatusRule(NamedTuple):
    """Where a weak vowel is a nucleus."""

    letter: Annotated[str, Key(TEXT, "One of the letters under `nuclear`.", CACHE_SAFE)] = ""
    after: Annotated[tuple[Context, ...], AFTER] = ()
    before: Annotated[tuple[Context, ...], BEFORE] = ()


class Hiatus(NamedTuple):
    """The letters that spell either a glide or a nucleus, and how to tell which."""

    nuclear: Annotated[
        Mapping[str, str],
        Key(_LETTER_TABLE, "The symbol that each letter is as a nucleus: `i: ï`.", CACHE_SAFE),
    ] = {}
    rules: Annotated[
        tuple[HiatusRule, ...],
        Key(keys.list_of(keys.record(HiatusRule)), "Where a letter is a nucleus.", CACHE_SAFE),
    ] = ()
    accents: Annotated[
        Mapping[str, str],
        Key(
            _LETTER_TABLE,
            "The accented vowel that is meant by a vowel and an apostrophe, as in `citta'`.",
            CACHE_SAFE,
        ),
    ] = {}
    model: Annotated[
        str | None, Key(MODEL, "A trained model that decides the other cases.", CACHE_SAFE)
    ] = None
    final_accents: Annotated[
        bool, Key(FLAG, "The model knows accents only on a word's last letter.", CACHE_SAFE)
    ] = True


def _check_hiatus(hiatus: Hiatus, node: Any) -> None:
    if not hiatus.nuclear:
        raise error_at(node, "`hiatus` needs `nuclear`, as in `nuclear: {i: ï}`.")
    for rule in nodes.mapping(node).get("rules", []):
        nodes.choice(nodes.mapping(rule).get("letter", rule), hiatus.nuclear)


HIATUS = keys.record(Hiatus, _check_hiatus)
