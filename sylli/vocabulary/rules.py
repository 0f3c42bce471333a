"""The keys that hold rules about phones, for reading them and for the methods."""

import itertools
import math
from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple

from sylli.errors import quote_excerpt
from sylli.util import limits
from sylli.vocabulary import keys, nodes
from sylli.vocabulary.keys import CACHE_SAFE, FLAG, NAMES, PHONE, Key, Scope, Shape
from sylli.vocabulary.nodes import error_at

#: An SPPAS shift rule looks at this many phones before a nucleus.
SHIFT_PLACES = 5
_LONGEST_SHIFT = 9
#: The most phones in a listed onset or coda.
ONSET_LENGTH = 8

#: Legal onsets or codas. Each item of a cluster is a phone or a natural class.
Margins = frozenset[tuple[str, ...]]


class Allophone(NamedTuple):
    """Between certain phones or classes, a phone takes the sonority of another."""

    phone: Annotated[str, Key(PHONE, "The phone.", CACHE_SAFE)] = ""
    ranks_as: Annotated[str, Key(PHONE, "The phone whose sonority it takes.", CACHE_SAFE)] = ""
    after: Annotated[
        frozenset[str], Key(NAMES, "The phones or classes after which it does.", CACHE_SAFE)
    ] = frozenset()
    before: Annotated[
        frozenset[str], Key(NAMES, "The phones or classes before which it does.", CACHE_SAFE)
    ] = frozenset()


ALLOPHONES = keys.list_of(
    keys.record(
        Allophone, keys.require("phone ranks_as", "an allophone needs `phone` and `ranks_as`.")
    )
)


def _read_names_with_edge(node: Any, inherited: Any, scope: Scope) -> frozenset[str]:
    """Expand a list of names that may include `#`, the edge of a unit."""
    words = nodes.words(node)
    names = scope.inventory.expand_names([word for word in words if word != "#"])
    return names | {"#"} if "#" in words else names


_NEIGHBOURS = Shape(_read_names_with_edge, keys.WORDS_SCHEMA)


class Nucleus(NamedTuple):
    """Consonants that are a nucleus between certain phones or classes."""

    phones: Annotated[
        frozenset[str], Key(_NEIGHBOURS, "The consonants that can be a nucleus.", CACHE_SAFE)
    ] = frozenset()
    after: Annotated[
        frozenset[str],
        Key(_NEIGHBOURS, "The phones or classes after which they are. `#` is an edge.", CACHE_SAFE),
    ] = frozenset()
    before: Annotated[
        frozenset[str], Key(_NEIGHBOURS, "Those before which they are.", CACHE_SAFE)
    ] = frozenset()


NUCLEI = keys.list_of(
    keys.record(
        Nucleus,
        keys.require("phones after before", "a nucleus needs `phones`, `after` and `before`."),
    )
)


def margins(name: str) -> Shape:
    """Return the shape of `onsets` or `codas`, which `{add: ...}` extends and a list replaces."""

    def read(node: Any, inherited: Margins | None, scope: Scope) -> Margins:
        clusters: set[tuple[str, ...]] = set()
        if isinstance(node, dict):
            clusters.update(inherited or ())
            node = nodes.mapping(node, ("add",)).get("add", [])
        for pattern in nodes.sequence(node):
            positions = [_expand_position(word, scope) for word in nodes.words(pattern)]
            size = len(clusters) + math.prod(map(len, positions))
            if len(positions) > ONSET_LENGTH or size > limits.YAML_NODES:
                raise error_at(pattern, f"too many {name}, or one of over {ONSET_LENGTH} phones.")
            clusters.update(tuple(filter(None, names)) for names in itertools.product(*positions))
        return frozenset(clusters - {()})

    return Shape(read, keys.allow_adding({"type": "array", "items": keys.WORDS_SCHEMA}))


def _expand_position(word: nodes.Text, scope: Scope) -> list[str]:
    """List what may fill a position: `a,b` is either, and `(a,b)` is either or nothing."""
    is_optional = word.startswith("(") and word.endswith(")")
    alternatives = word[1:-1] if is_optional else word
    names = list(scope.inventory.expand_names(nodes.text_at(word, alternatives.replace(",", " "))))
    return [*names, ""] if is_optional else names


class Shift(NamedTuple):
    """An SPPAS rule that moves a boundary `by` some phones when `places` match before a nucleus."""

    places: tuple[str, ...]
    by: int
    line: int | None = None


def _read_shift(node: Any, inherited: Any, scope: Scope) -> Shift:
    words = nodes.words(node)
    if len(words) != SHIFT_PLACES + 1:
        raise error_at(node, "expected five places and a shift, as in `ANY ANY V s t -1`.")
    *names, distance = words
    pattern = tuple(
        str(name) if name in ("ANY", "V") else scope.inventory.resolve_phone_or_class(name)
        for name in names
    )
    return Shift(pattern, nodes.integer(distance, -_LONGEST_SHIFT, _LONGEST_SHIFT), names[0].line)


def _read_class_letters(node: Any, inherited: Any, scope: Scope) -> dict[str, str]:
    letters = dict(inherited)
    for letter, names in nodes.mapping(node).items():
        if len(letter) != 1 or letter == "X":
            raise error_at(letter, "a class letter is one character, and not X.")
        letters.update(dict.fromkeys(scope.inventory.expand_names(names), str(letter)))
    return letters


def _read_general_rule(pattern: str, boundary: Any, scope: Scope) -> tuple[int, int]:
    consonants = _count_consonants(pattern, is_general=True)
    return consonants, nodes.integer(boundary, 0, consonants)


def _read_exception(pattern: str, boundary: Any, scope: Scope) -> tuple[str, int]:
    return str(pattern), nodes.integer(boundary, 0, _count_consonants(pattern, is_general=False))


def _count_consonants(pattern: str, is_general: bool) -> int:
    """Check a class rule's pattern, and count the class letters between its two nuclei.

    A general rule writes X for every consonant, and an exception names the class of each.
    """
    consonants = pattern[1:-1]
    has_nuclei = len(pattern) >= 2 and {pattern[0], pattern[-1]} <= set("VW")
    is_valid = set(consonants) <= {"X"} if is_general else set(consonants).isdisjoint("VWX")
    if not (has_nuclei and is_valid):
        example = "VXXV" if is_general else "VOLV"
        raise error_at(pattern, f"{quote_excerpt(pattern)} is not a rule. Write it like {example}.")
    return len(consonants)


class ClassRules(NamedTuple):
    """The rules of the method `classes`, which divides by patterns of class letters."""

    #: By phone or natural class.
    letters: Annotated[
        Mapping[str, str],
        Key(
            Shape(_read_class_letters, keys.describe_table(keys.WORDS_SCHEMA)),
            "A one-letter name for each group of classes or phones, as in `O: stop`.",
            CACHE_SAFE,
        ),
    ] = {}
    #: By the number of consonants.
    general: Annotated[
        Mapping[int, int],
        Key(
            keys.table(_read_general_rule, keys.NUMBER_SCHEMA),
            "How many consonants of a cluster come before the boundary, as in `VXXV: 1`.",
            CACHE_SAFE,
        ),
    ] = {}
    exceptions: Annotated[
        Mapping[str, int],
        Key(
            keys.table(_read_exception, keys.NUMBER_SCHEMA),
            "The same for particular classes, as in `VOLV: 0`.",
            CACHE_SAFE,
        ),
    ] = {}
    shifts: Annotated[
        tuple[Shift, ...],
        Key(
            keys.list_of(Shape(_read_shift, keys.WORDS_SCHEMA), inherited_items="last"),
            "Each has the last five items before the second nucleus, and how far to move the "
            "boundary.",
            CACHE_SAFE,
        ),
    ] = ()
    rising: Annotated[
        bool,
        Key(
            FLAG,
            "A general rule is adjusted wherever it would give an onset of falling sonority.",
            CACHE_SAFE,
        ),
    ] = False


_CLASS_RULES = keys.record(ClassRules)


def _read_class_rules(node: Any, inherited: ClassRules | None, scope: Scope) -> Any:
    # General rules that a file states itself hold as they are written.
    if inherited and "general" in node:
        inherited = inherited._replace(rising=False)
    return _CLASS_RULES.read(node, inherited, scope)


CLASS_RULES = _CLASS_RULES._replace(read=_read_class_rules)
