"""A hierarchy and its overrides, applied to one vocabulary's phones."""

from __future__ import annotations

from collections.abc import Mapping

from sylli.errors import OptionError, VocabularyError, as_number, notice, suggest_choices
from sylli.phonology import CLASSES
from sylli.util.unicode import nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy
from sylli.vocabulary.schema import Vocabulary


def apply_hierarchy(
    vocabulary: Vocabulary, hierarchy: Hierarchy, overrides: Mapping[str, float] | None = None
) -> Hierarchy:
    """The hierarchy in force, with its segments under the vocabulary's own phone names.

    An override beats a sonority given in the vocabulary, which beats the hierarchy.
    """
    classes = {name: value for name, value in hierarchy.classes.items() if name in CLASSES}
    segments, is_own = dict[str, float](), hierarchy.name not in shipped.names("hierarchy")
    # The name with the most words decides for a phone that several names cover.
    for name in sorted([n for n in hierarchy.classes if n not in CLASSES], key=_words):
        if (phones := vocabulary.named(name)) is not None:
            segments |= dict.fromkeys(sorted(phones), hierarchy.classes[name])
        else:
            known = suggest_choices(
                name.split()[0] if name.strip() else "", [*CLASSES, *vocabulary.features]
            )
            raise VocabularyError(
                f"{name!r} is no class or feature of {vocabulary.name}. {known} To add one, write "
                "it under `features` in the vocabulary, or extend `features`.",
                hierarchy.name,
            )
    for name, value in hierarchy.segments.items():
        if phone := name if name in vocabulary.phones else vocabulary.phone_of(name):
            segments[phone] = value
        elif is_own and not _is_shipped_rank(name):
            notice(f"{hierarchy.name}: {name!r} is not in {vocabulary.name}, so it ranks nothing.")
    for name, entry in vocabulary.phones.items():
        if entry.sonority is not None:
            segments[name] = entry.sonority

    # Classes go first, then features, so that a segment's override holds in any order.
    def order(name: str) -> tuple[bool, bool, int]:
        return name not in CLASSES, vocabulary.named(name) is None, _words(name)

    for name in sorted(overrides or {}, key=order):
        value = as_number(f"the sonority of {name}", (overrides or {})[name])
        if name in CLASSES:
            classes[name] = value
            segments = {
                phone: old
                for phone, old in segments.items()
                if vocabulary.phones[phone].natural_class != name
            }
        elif (
            not vocabulary.phone_of(nfd(name))
            and name.strip()
            and (phones := vocabulary.named(name))
        ):
            segments |= dict.fromkeys(sorted(phones), value)
        else:
            segments[_phone(vocabulary, name)] = value
    if "stop" in classes:
        classes.setdefault("consonant", classes["stop"])
    for name, entry in vocabulary.phones.items():
        if name not in segments and entry.natural_class not in classes:
            raise VocabularyError(
                f"{name!r} has no sonority in the hierarchy {hierarchy.name}. Add "
                f"`{entry.natural_class}: N` under its `classes`, or begin it `extends: sylli`."
            )
    return Hierarchy(
        hierarchy.name, classes, segments, hierarchy.description, hierarchy.split, hierarchy.join
    )


def _words(name: str) -> int:
    return len(name.split())


def _is_shipped_rank(name: str) -> bool:
    """A hierarchy that extends the default inherits segments that an alphabet may well lack."""
    return name in load_hierarchy("sylli").segments


def _phone(vocabulary: Vocabulary, name: str) -> str:
    phone = vocabulary.phone_of(nfd(name)) or nfd(name)
    if phone not in vocabulary.phones:
        raise OptionError(
            f"--sonority: {name!r} is neither a segment of {vocabulary.name} nor a class. "
            + suggest_choices(name, [*CLASSES, *vocabulary.features])
        )
    return phone


def phone_sonorities(vocabulary: Vocabulary, scale: Hierarchy) -> dict[str, float]:
    """Each phone's sonority under a hierarchy that `ranked` has prepared."""
    return {
        name: scale.segments[name] if name in scale.segments else scale.classes[phone.natural_class]
        for name, phone in vocabulary.phones.items()
    }
