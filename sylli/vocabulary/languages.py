"""Recognises a language that is named in place of one of its vocabularies."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from typing import Any

from sylli.errors import OptionError
from sylli.vocabulary import shipped

#: A code such as `en`, which may name a region, as `en_US` and `pt-BR` do.
_CODE = re.compile(r"([a-z]{2,3})(?:[-_]([a-z]{2}|\d{3}))?(?:\.utf-?8)?")


def find_language(name: object) -> str:
    """Return the language that `fr`, `fr_FR` or `french` names, or "" for any other value."""
    if not isinstance(name, str) or name in shipped.names("vocabulary") or os.path.isfile(name):
        return ""
    # The catalogue loads vocabularies, and so imports the module that imports this one.
    from sylli.vocabulary.catalogue import read_index

    code = _CODE.fullmatch(name.lower())
    for entry in read_index():
        has_code = code is not None and code[1] == entry.name.split("-")[0]
        if entry.language and (has_code or name.lower() == entry.language.lower()):
            return entry.language
    return ""


def find_region(name: str) -> str:
    """Return the `MX` of `es_MX`, or "" if a language's name has no region."""
    code = _CODE.fullmatch(name.lower())
    return (code[2] or "").upper() if code else ""


def merge_lang(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return the keywords with `lang` renamed to `vocabulary`, for which it stands."""
    merged = dict(options)
    if (lang := merged.pop("lang", None)) is not None:
        if merged.get("vocabulary") not in (None, lang):
            raise OptionError("`lang` and `vocabulary` name the same thing. Give only one of them.")
        merged["vocabulary"] = lang
    return merged


def find_spelling(language: str) -> str | None:
    """Return the name of the vocabulary for a language's spelling, if one is shipped."""
    from sylli.vocabulary.catalogue import read_index

    for entry in read_index():
        if entry.language == language and entry.kind == "spelling":
            return entry.name
    return None
