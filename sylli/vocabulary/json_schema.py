"""The JSON Schema of a vocabulary file, with which an editor completes and checks one."""

from __future__ import annotations

from collections.abc import Iterable

from sylli.vocabulary import shipped
from sylli.vocabulary.building.builder import KEYS
from sylli.vocabulary.keys import Schema, describe_keys


def build_json_schema(methods: Iterable[str]) -> Schema:
    """Return the schema. `methods` are the names that the key `method` can take."""
    properties = describe_keys(KEYS)["properties"]
    properties["method"]["enum"] = list(methods)
    properties["extends"]["examples"] = shipped.names("vocabulary")
    properties["hierarchy"]["examples"] = shipped.names("hierarchy")
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A Sylli vocabulary",
        "type": "object",
        "required": ["format"],
        "properties": properties,
        "additionalProperties": False,
    }
