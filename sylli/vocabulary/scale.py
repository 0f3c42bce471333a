"""Applies a hierarchy, and the user's overrides, to the phones of one vocabulary."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from sylli.errors import OptionError, VocabularyError, as_number, notice, suggest_choices
from sylli.phonology import CLASSES
from sylli.util.unicode import nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.building.inline_scale import rank_by_relatives
from sylli.vocabulary.hierarchy import Hierarchy, load_hierarchy
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import mention


def apply_hierarchy(
    vocabulary: Vocabulary, hierarchy: Hierarchy, overrides: Mapping[str, float] | None = None
) -> Hierarchy:
    """Return the hierarchy in force, in terms of natural classes and the vocabulary's phones.

    An override beats a sonority given in the vocabulary, which beats the hierarchy.
    """
    classes = {name: value for name, value in hierarchy.classes.items() if name in CLASSES}
    segments = _rank_by_features(vocabulary, hierarchy) | _rank_segments(vocabulary, hierarchy)
    for name, phone in vocabulary.phones.items():
        if phone.sonority is not None:
            segments[name] = phone.sonority
    _apply_overrides(vocabulary, overrides or {}, classes, segments)
    classes |= rank_by_relatives({**hierarchy.classes, **classes})
    for name, phone in vocabulary.phones.items():
        if name not in segments and phone.natural_class not in classes:
            raise VocabularyError(
                f"{name!r} has no sonority in the hierarchy {hierarchy.name}. Give the class "
                f"`{phone.natural_class}` a place in it. A file may also begin `extends: sylli`."
            )
    return replace(hierarchy, classes=classes, segments=segments)


def _rank_by_features(vocabulary: Vocabulary, hierarchy: Hierarchy) -> dict[str, float]:
    """Return the sonorities that phones get from features and from added classes."""
    sonorities: dict[str, float] = {}
    feature_names = [name for name in hierarchy.classes if name not in CLASSES]
    # The name with the most words decides for a phone that several names cover.
    for name in sorted(feature_names, key=_count_words):
        phones = vocabulary.named(name)
        if phones is None:
            advice = suggest_choices(name.split()[0], [*CLASSES, *vocabulary.features])
            raise VocabularyError(
                f"{name!r} is not a class or feature of {vocabulary.name}. {advice} To add one, "
                "write it under `features` in the vocabulary, or extend `features`.",
                hierarchy.name,
            )
        sonorities |= dict.fromkeys(sorted(phones), hierarchy.classes[name])
    return sonorities


def _rank_segments(vocabulary: Vocabulary, hierarchy: Hierarchy) -> dict[str, float]:
    """Return the hierarchy's values for single segments, under the vocabulary's phone names."""
    sonorities = {}
    is_shipped = hierarchy.name in shipped.names("hierarchy")
    for name, value in hierarchy.segments.items():
        phone = name if name in vocabulary.phones else vocabulary.phone_of(name)
        if phone:
            sonorities[phone] = value
        elif not is_shipped and not _is_in_default_hierarchy(name):
            notice(f"{hierarchy.name}: {name!r} is not in {vocabulary.name}, so it ranks nothing.")
    return sonorities


def _apply_overrides(
    vocabulary: Vocabulary,
    overrides: Mapping[str, float],
    classes: dict[str, float],
    segments: dict[str, float],
) -> None:
    """Change `classes` and `segments` in place, as the `sonority` option asks."""

    # Classes go first, then features, so that a segment's override holds in any order.
    def specificity(name: str) -> tuple[bool, bool, int]:
        return name not in CLASSES, vocabulary.named(name) is None, _count_words(name)

    for name in sorted(overrides, key=specificity):
        value = as_number(f"the sonority of {name}", overrides[name])
        members = vocabulary.named(name) if name.strip() else None
        if name in CLASSES:
            classes[name] = value
            for phone in members or ():
                segments.pop(phone, None)
        elif members and not vocabulary.phone_of(nfd(name)):
            segments.update(dict.fromkeys(sorted(members), value))
        else:
            segments[_resolve_phone(vocabulary, name)] = value


def _count_words(name: str) -> int:
    return len(name.split())


def _is_in_default_hierarchy(name: str) -> bool:
    """Return whether a segment may just be inherited, so that its absence is no mistake."""
    return name in load_hierarchy("sylli").segments


def _resolve_phone(vocabulary: Vocabulary, name: str) -> str:
    phone = vocabulary.phone_of(nfd(name)) or nfd(name)
    if phone not in vocabulary.phones:
        raise OptionError(
            f"{mention('sonority')}: {name!r} is neither a segment of {vocabulary.name} nor a "
            "class. " + suggest_choices(name, [*CLASSES, *vocabulary.features])
        )
    return phone


def phone_sonorities(vocabulary: Vocabulary, scale: Hierarchy) -> dict[str, float]:
    """Return each phone's sonority under a hierarchy that `apply_hierarchy` has prepared."""
    return {
        name: scale.segments[name] if name in scale.segments else scale.classes[phone.natural_class]
        for name, phone in vocabulary.phones.items()
    }


def find_default_scale(vocabulary: Vocabulary) -> Hierarchy:
    """Return a vocabulary's own scale, for reading it where no option says which to use."""
    return apply_hierarchy(vocabulary, load_hierarchy(vocabulary.hierarchy or "sylli"), None)
