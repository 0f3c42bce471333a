"""Rankings of constraints, read from a line such as `SSP >> ONSET` or from a YAML file."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sylli.errors import OptionError, check_type, quote_excerpt, suggest_choices
from sylli.util import limits
from sylli.util.files import FilePath, read_text
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy, read_hierarchy

BUILT_IN_CONSTRAINTS = (
    "ONSET", "NOCODA", "*COMPLEX", "SSP", "CONTACT", "*COMPLEX-ONSET", "*COMPLEX-CODA", "*GEMINATE",
)  # fmt: skip
DEFAULT_RANKING = "SSP >> ONSET >> NOCODA >> *COMPLEX"
_KEYS = ("format", "description", "hierarchy", "ranking", "constraints")
_MAX_CONSTRAINTS = 200

#: The names of the constraints, highest first. Those in one stratum are ranked equally.
Strata = tuple[tuple[str, ...], ...]


class Ban(NamedTuple):
    """A user's constraint: on segments in one margin, on their contact, or on a shallow onset."""

    coda: tuple[str, ...] = ()
    onset: tuple[str, ...] = ()
    distance: float | None = None

    def data(self) -> dict[str, object]:
        """Return the constraint as it is written in a YAML file."""
        if self.distance is not None:
            return {"distance": self.distance}
        margins = {"coda": self.coda, "onset": self.onset}
        return {name: " ".join(margin) for name, margin in margins.items() if margin}


@dataclass(frozen=True)
class Ranking:
    """A ranking of constraints for the method `constraints`. It prints as `SSP >> ONSET`.

    Attributes:
        name: The file or the line that it was read from.
        strata: The constraints' names, highest first. Violations in one stratum are added up.
        bans: The user's own constraints, by name.
        hierarchy: The sonority scale that it was made for, if it names one.
        description: A sentence about it.
    """

    name: str
    strata: Strata
    bans: Mapping[str, Ban] = field(default_factory=dict)
    hierarchy: Hierarchy | None = None
    description: str = ""

    def __str__(self) -> str:
        return " >> ".join(", ".join(stratum) for stratum in self.strata)

    def to_yaml(self) -> str:
        """Return the text of a YAML file that `--ranking` can read."""
        content = {
            "format": nodes.FORMAT,
            "description": self.description,
            "hierarchy": _describe_hierarchy(self.hierarchy),
            "ranking": str(self),
            "constraints": {name: ban.data() for name, ban in self.bans.items()},
        }
        return nodes.dump({key: value for key, value in content.items() if value})


def _describe_hierarchy(hierarchy: Hierarchy | None) -> object:
    """Return the name of a shipped hierarchy that is unchanged, and the content of any other."""
    if hierarchy is None:
        return None
    if hierarchy.name in shipped.names("hierarchy") and hierarchy == load_hierarchy(hierarchy.name):
        return hierarchy.name
    return hierarchy.data()


def load_ranking(given: FilePath | Ranking) -> Ranking:
    """Read a ranking from a line of constraints or from the path of a YAML file."""
    if isinstance(given, Ranking):
        return given
    check_type(given, str | os.PathLike, "a ranking such as 'SSP >> ONSET', or a path")
    name = os.fspath(given)
    looks_like_path = os.path.exists(name) or re.search(r"[/\\]|\.ya?ml$", name)
    if ">" in name or not looks_like_path:
        return parse_ranking_line(name)
    return parse_ranking(read_text(name, limits.VOCABULARY_BYTES), name, os.path.dirname(name))


def parse_ranking_line(line: str) -> Ranking:
    """Read a ranking of built-in constraints, such as `SSP >> ONSET, NOCODA`."""
    return Ranking(line, _parse_strata(line, {}))


def parse_ranking(text: str, source: str, folder: str | None) -> Ranking:
    """Read the YAML text of a ranking. Paths in it start from `folder`; with None, none may."""
    document = nodes.mapping(nodes.parse(text, source), _KEYS)
    nodes.check_format(document)
    definitions = nodes.mapping(document.get("constraints", ""))
    for name in definitions:
        _check_constraint_name(name)
    if not document.get("ranking"):
        raise nodes.error_at(
            document, f"the ranking is missing. Add a line as in `ranking: {DEFAULT_RANKING}`."
        )
    bans = {str(name): _parse_ban(definition) for name, definition in definitions.items()}
    strata = _parse_strata_node(document["ranking"], bans)
    for name in definitions:
        if not any(name in stratum for stratum in strata):
            raise nodes.error_at(name, f"{name} is not in the ranking. Rank it, or take it out.")
    scale = read_hierarchy(document["hierarchy"], folder) if "hierarchy" in document else None
    return Ranking(source, strata, bans, scale, nodes.text(document.get("description", "")))


def _check_constraint_name(name: str) -> None:
    is_taken = _normalise_name(name) in map(_normalise_name, BUILT_IN_CONSTRAINTS)
    if is_taken or not re.fullmatch(r"[^\s,>≫]{1,40}", name):
        message = "cannot name a constraint. Write a new name, with no space, comma or >."
        raise nodes.error_at(name, f"{quote_excerpt(name)} {message}")


def _parse_ban(node: Any) -> Ban:
    definition = nodes.mapping(node, Ban._fields)
    coda = tuple(map(str, nodes.words(definition.get("coda", ""))))
    onset = tuple(map(str, nodes.words(definition.get("onset", ""))))
    if bool(coda or onset) == ("distance" in definition):
        raise nodes.error_at(node, "give `onset`, `coda` or both, or else `distance` alone.")
    if "distance" in definition:
        return Ban(distance=nodes.number(definition["distance"]))
    return Ban(coda, onset)


def _normalise_name(name: str) -> str:
    """Let `No-Coda` and `NO_CODA` both mean NOCODA."""
    return name.upper().replace("-", "").replace("_", "")


def _parse_strata_node(node: Any, bans: Mapping[str, Ban]) -> Strata:
    """Read a file's `ranking`, which is one line, or a list with a stratum for each item."""
    items = node if isinstance(node, list) else [node]
    try:
        return _parse_strata(" >> ".join(map(nodes.text, items)), bans)
    except OptionError as error:
        raise nodes.error_at(node, error.message) from None


def _parse_strata(line: str, bans: Mapping[str, Ban]) -> Strata:
    known = {_normalise_name(name): name for name in (*BUILT_IN_CONSTRAINTS, *bans)}
    strata = []
    ranked: set[str] = set()
    for written_stratum in re.split(">+|≫", line):
        stratum = []
        for word in map(str.strip, written_stratum.split(",")):
            name = word if word in bans else _find_constraint(word, known)
            if name in ranked or len(ranked) == _MAX_CONSTRAINTS:
                raise OptionError(
                    f"{name} is ranked twice, or after {_MAX_CONSTRAINTS} others. Take it out."
                )
            ranked.add(name)
            stratum.append(name)
        strata.append(tuple(stratum))
    return tuple(strata)


def _find_constraint(word: str, known: Mapping[str, str]) -> str:
    if _normalise_name(word) not in known:
        suggestion = suggest_choices(word.upper(), known.values())
        raise OptionError(
            f"{quote_excerpt(word)} is not a constraint. {suggestion} "
            "Write >> between them. A YAML file can define more."
        )
    return known[_normalise_name(word)]
