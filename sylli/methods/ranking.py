"""Rankings of constraints, as a line such as `SSP >> ONSET` or as a YAML file."""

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
from sylli.vocabulary.hierarchy import Hierarchy, hierarchy_from, load_hierarchy

BUILT_IN_CONSTRAINTS = (
    "ONSET", "NOCODA", "*COMPLEX", "SSP", "CONTACT", "*COMPLEX-ONSET", "*COMPLEX-CODA", "*GEMINATE",
)  # fmt: skip
DEFAULT_RANKING = "SSP >> ONSET >> NOCODA >> *COMPLEX"
_KEYS = ("format", "description", "hierarchy", "ranking", "constraints")
_MOST = 200


class Ban(NamedTuple):
    """A user's constraint: on segments in one margin, on their contact, or on a shallow onset."""

    coda: tuple[str, ...] = ()
    onset: tuple[str, ...] = ()
    distance: float | None = None

    def data(self) -> dict[str, object]:
        if self.distance is not None:
            return {"distance": self.distance}
        return {
            key: " ".join(getattr(self, key)) for key in ("coda", "onset") if getattr(self, key)
        }


@dataclass(frozen=True)
class Ranking:
    name: str
    #: Highest first. The marks of constraints in one stratum are added up.
    strata: tuple[tuple[str, ...], ...]
    bans: Mapping[str, Ban] = field(default_factory=dict)
    #: The scale that it was made for.
    hierarchy: Hierarchy | None = None
    description: str = ""

    def __str__(self) -> str:
        return " >> ".join(map(", ".join, self.strata))

    def to_yaml(self) -> str:
        scale: object = self.hierarchy and self.hierarchy.data()
        if self.hierarchy and self.hierarchy.name in shipped.names("hierarchy"):
            is_plain = self.hierarchy == load_hierarchy(self.hierarchy.name)
            scale = self.hierarchy.name if is_plain else scale
        content = {
            "format": nodes.FORMAT,
            "description": self.description,
            "hierarchy": scale,
            "ranking": str(self),
            "constraints": {name: ban.data() for name, ban in self.bans.items()},
        }
        return nodes.dump({key: value for key, value in content.items() if value})


def load_ranking(given: FilePath | Ranking) -> Ranking:
    if isinstance(given, Ranking):
        return given
    check_type(given, str | os.PathLike, "a ranking such as 'SSP >> ONSET', or a path")
    name = os.fspath(given)
    if ">" in name or not (os.path.exists(name) or re.search(r"[/\\]|\.ya?ml$", name)):
        return parse_ranking_line(name)
    return parse_ranking(read_text(name, limits.VOCABULARY_BYTES), name, os.path.dirname(name))


def parse_ranking_line(line: str) -> Ranking:
    return Ranking(line, _strata(line, {}))


def parse_ranking(text: str, source: str, folder: str | None) -> Ranking:
    document = nodes.mapping(nodes.parse(text, source), _KEYS)
    nodes.check_format(document)
    entries = nodes.mapping(document.get("constraints", ""))
    for name in entries:
        if _key(name) in map(_key, BUILT_IN_CONSTRAINTS) or not re.fullmatch(
            r"[^\s,>≫]{1,40}", name
        ):
            message = "cannot name a constraint. Write a new name, with no blank, comma or >."
            raise nodes.fault(name, f"{quote_excerpt(name)} {message}")
    if not (line := document.get("ranking")):
        raise nodes.fault(
            document, f"the ranking is missing. Add a line as in `ranking: {DEFAULT_RANKING}`."
        )
    bans = {str(name): _ban(entry) for name, entry in entries.items()}
    try:
        strata = _strata(
            " >> ".join(map(nodes.text, line if isinstance(line, list) else [line])), bans
        )
    except OptionError as error:
        raise nodes.fault(line, error.message) from None
    for name in entries:
        if not any(name in stratum for stratum in strata):
            raise nodes.fault(name, f"{name} is not in the ranking. Rank it, or take it out.")
    scale = hierarchy_from(document["hierarchy"], folder) if "hierarchy" in document else None
    return Ranking(source, strata, bans, scale, nodes.text(document.get("description", "")))


def _ban(node: Any) -> Ban:
    entry = nodes.mapping(node, Ban._fields)
    coda, onset = (tuple(map(str, nodes.words(entry.get(key, "")))) for key in ("coda", "onset"))
    if bool(coda or onset) == ("distance" in entry):
        raise nodes.fault(node, "give `onset`, `coda` or both, or else `distance` alone.")
    return Ban(coda, onset, nodes.number(entry["distance"]) if "distance" in entry else None)


def _key(name: str) -> str:
    return name.upper().replace("-", "").replace("_", "")


def _strata(line: str, bans: Mapping[str, Ban]) -> tuple[tuple[str, ...], ...]:
    known = {_key(name): name for name in (*BUILT_IN_CONSTRAINTS, *bans)}
    strata, seen = list[tuple[str, ...]](), list[str]()
    for stratum in re.split(">+|≫", line):
        for word in map(str.strip, stratum.split(",")):
            if (name := word if word in bans else known.get(_key(word))) is None:
                raise OptionError(
                    f"{quote_excerpt(word)} is no constraint. {suggest_choices(word.upper(), known.values())} "
                    "Write >> between them. A YAML file can define more."
                )
            if name in seen or len(seen) == _MOST:
                raise OptionError(f"{name} is ranked twice, or after {_MOST} others. Take it out.")
            seen.append(name)
        strata.append(tuple(seen[sum(map(len, strata)) :]))
    return tuple(strata)
