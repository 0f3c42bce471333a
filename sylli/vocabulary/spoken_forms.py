"""A spelling's key `spoken`, which says how numbers and abbreviations are read out.

Its tables and lists add to the inherited ones, and its single values replace them.
"""

from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple

from sylli.util.unicode import nfc
from sylli.vocabulary import keys, nodes
from sylli.vocabulary.keys import CACHE_SAFE, FLAG, SPELLED_TEXT, Key, Scope, Shape
from sylli.vocabulary.nodes import error_at

_CLOCK_KEYS = ("full", "between", "zero")
_LARGEST_ROMAN = 3999
_MOST_NAMES = 3
_LARGEST_ROUND_NUMBER = 10**8


def _read_entry(written: str, said: Any, scope: Scope) -> tuple[str, str]:
    if not (written and nodes.text(said)):
        raise error_at(written, "an entry is empty. Write each as in `Mr.: mister`.")
    return nfc(written), nfc(said)


def _read_clock_word(name: str, said: Any, scope: Scope) -> tuple[str, str]:
    nodes.choice(name, _CLOCK_KEYS)
    return _read_entry(name, said, scope)


def _read_unit(sign: str, node: Any, scope: Scope) -> tuple[str, tuple[str, ...]]:
    names = node if isinstance(node, list) else [node]
    if not sign or not 0 < len(names) <= _MOST_NAMES:
        raise error_at(sign, "write a unit as in `km: [one kilometer, kilometers]`.")
    return nfc(sign), tuple(nfc(nodes.text(name)) for name in names)


def _add_words(node: Any, inherited: frozenset[str], scope: Scope) -> frozenset[str]:
    return inherited.union(nodes.spellings(node))


_TABLE = keys.table(_read_entry, keys.TEXT_SCHEMA)
_CLOCK = keys.table(_read_clock_word, keys.TEXT_SCHEMA)
_UNITS = keys.table(_read_unit, keys.WORDS_SCHEMA)
_WORDS = Shape(_add_words, keys.WORDS_SCHEMA)
_COUNT = keys.integer(0, _LARGEST_ROMAN)


class NumberRule(NamedTuple):
    """How a whole number is read beside certain words, such as a month or a king's name."""

    after: Annotated[
        frozenset[str], Key(_WORDS, "The words that may precede the number.", CACHE_SAFE)
    ] = frozenset()
    before: Annotated[
        frozenset[str],
        Key(
            _WORDS,
            "The words that may follow it. `*` stands for any letters, and `+` for a space.",
            CACHE_SAFE,
        ),
    ] = frozenset()
    roman: Annotated[
        bool, Key(FLAG, "It is for Roman numerals, and not for digits.", CACHE_SAFE)
    ] = False
    largest: Annotated[
        int, Key(_COUNT, "The largest number that it is for. Without it, any.", CACHE_SAFE)
    ] = 0
    article: Annotated[
        str, Key(SPELLED_TEXT, "A word that is said first, as in *Henry the Eighth*.", CACHE_SAFE)
    ] = ""
    rules: Annotated[
        str,
        Key(SPELLED_TEXT, "CLDR's name for the rules. Without it, as in counting.", CACHE_SAFE),
    ] = ""
    words: Annotated[
        tuple[str, ...],
        Key(
            keys.SPELLINGS,
            "Where CLDR has no such rules, the words for 1 to 20 and then for 30.",
            CACHE_SAFE,
        ),
    ] = ()
    tens: Annotated[
        tuple[str, ...],
        Key(keys.SPELLINGS, "Any other words for 20 and 30 before a unit.", CACHE_SAFE),
    ] = ()


def _read_round_ordinal(number: str, said: Any, scope: Scope) -> tuple[int, str]:
    return nodes.integer(number, 1, _LARGEST_ROUND_NUMBER), nfc(nodes.text(said))


class Numbers(NamedTuple):
    """How digits are read out."""

    locale: Annotated[
        str,
        Key(
            SPELLED_TEXT,
            "The language's code in Unicode's CLDR. It is enough for whole numbers.",
            CACHE_SAFE,
        ),
    ] = ""
    years: Annotated[
        str,
        Key(
            SPELLED_TEXT,
            "CLDR's name for the rules that read a year, if years differ from other numbers.",
            CACHE_SAFE,
        ),
    ] = ""
    decimal_mark: Annotated[str, Key(keys.choice((".", ",")), "`,` or `.`.", CACHE_SAFE)] = ","
    point: Annotated[str, Key(SPELLED_TEXT, "The word for the decimal mark.", CACHE_SAFE)] = ""
    minus: Annotated[str, Key(SPELLED_TEXT, "The word for a minus sign.", CACHE_SAFE)] = ""
    whole_decimals: Annotated[
        int,
        Key(
            _COUNT, "How many decimals are read as one number, and not digit by digit.", CACHE_SAFE
        ),
    ] = 0
    ordinals: Annotated[
        Mapping[str, str],
        Key(
            _TABLE,
            "CLDR's name for the rules of each ending, as in `th: spellout-ordinal`.",
            CACHE_SAFE,
        ),
    ] = {}
    round_ordinals: Annotated[
        Mapping[int, str],
        Key(
            keys.table(_read_round_ordinal, keys.TEXT_SCHEMA),
            "The ordinals of round numbers that CLDR lacks. They take the endings of *hundredth*.",
            CACHE_SAFE,
        ),
    ] = {}
    beside: Annotated[
        tuple[NumberRule, ...],
        Key(
            keys.list_of(keys.record(NumberRule), inherited_items="last"),
            "How a number is read beside certain words. The first rule that fits is taken.",
            CACHE_SAFE,
        ),
    ] = ()
    range: Annotated[
        str, Key(SPELLED_TEXT, "The word for the dash of a range, as in `10-15`.", CACHE_SAFE)
    ] = ""
    roman_ordinals: Annotated[
        int, Key(_COUNT, "The largest Roman numeral that is read as an ordinal.", CACHE_SAFE)
    ] = 0
    roman_beside: Annotated[
        frozenset[str], Key(_WORDS, "Words beside which even `V` is a numeral.", CACHE_SAFE)
    ] = frozenset()
    currencies: Annotated[
        Mapping[str, tuple[str, ...]],
        Key(
            _UNITS,
            "The singular phrase and the plural of each sign, as in `$: [one dollar, dollars]`. "
            "A Slavic form for 2 to 4 goes between them.",
            CACHE_SAFE,
        ),
    ] = {}
    units: Annotated[
        Mapping[str, tuple[str, ...]],
        Key(_UNITS, "The same for each unit, such as `km` or `%`.", CACHE_SAFE),
    ] = {}
    singular_after_one: Annotated[
        bool, Key(FLAG, "21, 31 and so on end in the singular phrase, as in Russian.", CACHE_SAFE)
    ] = False
    scales: Annotated[
        Mapping[str, str],
        Key(
            _TABLE,
            "Words such as `million`, which are said between an amount and its currency.",
            CACHE_SAFE,
        ),
    ] = {}
    clock: Annotated[
        Mapping[str, str],
        Key(
            _CLOCK,
            "The words for a `full` hour, `between` hours and minutes, and a leading `zero`.",
            CACHE_SAFE,
        ),
    ] = {}


def _check_numbers(numbers: Numbers, node: Any) -> None:
    if node and not numbers.locale:
        raise error_at(node, "numbers need a `locale`, which is a language code such as en.")


class SpokenForms(NamedTuple):
    """How a text is read out, where that differs from how it is written."""

    numbers: Annotated[
        Numbers, Key(keys.record(Numbers, _check_numbers), "How digits are read.", CACHE_SAFE)
    ] = Numbers()
    letters: Annotated[
        Mapping[str, str],
        Key(
            _TABLE,
            "The name of each letter, as in `b: bee`. A vowel that is left out is its own name.",
            CACHE_SAFE,
        ),
    ] = {}
    last_letters: Annotated[
        Mapping[str, str],
        Key(_TABLE, "Any other name that a letter has at the end of an initialism.", CACHE_SAFE),
    ] = {}
    abbreviations: Annotated[
        Mapping[str, str], Key(_TABLE, "What each abbreviation is read as.", CACHE_SAFE)
    ] = {}
    titles: Annotated[
        Mapping[str, str],
        Key(
            _TABLE,
            "Abbreviations whose full stop never ends a sentence. One that is under "
            "`abbreviations` too (`St.`) is a title only before a capital.",
            CACHE_SAFE,
        ),
    ] = {}
    before_number: Annotated[
        Mapping[str, str],
        Key(
            _TABLE,
            "Abbreviations that are read out only before a number, as in `No. 5`.",
            CACHE_SAFE,
        ),
    ] = {}
    plurals: Annotated[
        Mapping[str, str], Key(_TABLE, "How the ending of `CDs` or `80s` is read.", CACHE_SAFE)
    ] = {}
    initialisms: Annotated[
        frozenset[str],
        Key(
            _WORDS,
            "What is always spelled out letter by letter. An entry in capitals (`REM`) does not "
            "match lower case.",
            CACHE_SAFE,
        ),
    ] = frozenset()
    words: Annotated[
        frozenset[str],
        Key(_WORDS, "What is never spelled out, whatever its shape and case.", CACHE_SAFE),
    ] = frozenset()
    hums: Annotated[
        frozenset[str],
        Key(
            _WORDS,
            "Sounds such as `hm`, which are not spelled out however long they are written.",
            CACHE_SAFE,
        ),
    ] = frozenset()
    unsaid_endings: Annotated[
        frozenset[str],
        Key(_WORDS, "Written endings that add no syllable, as in `ami·e·s`.", CACHE_SAFE),
    ] = frozenset()
    spelled_shapes: Annotated[
        frozenset[str],
        Key(
            _WORDS,
            "A word in capitals is spelled out if it has one of these shapes, such as `VCV`.",
            CACHE_SAFE,
        ),
    ] = frozenset()
    onsets: Annotated[
        frozenset[str],
        Key(
            _WORDS,
            "It is also spelled out if it begins with a cluster that is not among these.",
            CACHE_SAFE,
        ),
    ] = frozenset()
    silent_endings: Annotated[
        frozenset[str],
        Key(_WORDS, "Endings whose last vowel is silent. `#` is a word's beginning.", CACHE_SAFE),
    ] = frozenset()
    sounded_endings: Annotated[
        frozenset[str],
        Key(
            _WORDS,
            "Endings whose last vowel is said. Of both lists, the longest match decides.",
            CACHE_SAFE,
        ),
    ] = frozenset()


_SPOKEN = keys.record(SpokenForms)


def _read_spoken(node: Any, inherited: SpokenForms | None, scope: Scope) -> Any:
    # An ending that a file calls silent is so, although its base has it as sounded.
    if inherited:
        silent = nodes.spellings(nodes.mapping(node).get("silent_endings", ""))
        inherited = inherited._replace(sounded_endings=inherited.sounded_endings.difference(silent))
    return _SPOKEN.read(node, inherited, scope)


SPOKEN = _SPOKEN._replace(read=_read_spoken)
