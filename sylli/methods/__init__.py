"""The methods by name. Each is imported when it is asked for."""

from __future__ import annotations

from sylli.errors import OptionError, check_choice
from sylli.methods.base import BuiltIn
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.model import Vocabulary

PHONE_RULES = ("sonority", "paci", "classes", "onset")
LETTER_RULES = ("hall", "cioni", "stressed")
LEARNED = ("analogy", "lookup", "crf")
NAMES = (*PHONE_RULES, *LETTER_RULES, *LEARNED)


def rule_method(
    name: str,
    vocabulary: Vocabulary,
    hierarchy: Hierarchy,
    onsets: frozenset[tuple[str, ...]] | None = None,
) -> BuiltIn:
    check_choice("the method", name, NAMES)
    if name == "sonority":
        from sylli.methods.sonority import Sonority

        return Sonority()
    if name == "paci":
        from sylli.methods.paci import Paci

        return Paci(hierarchy)
    if name == "classes":
        from sylli.methods.classes import Classes

        return Classes(vocabulary)
    if name == "onset":
        from sylli.methods.onset import Onset

        return Onset(vocabulary, onsets)
    if name == "hall":
        from sylli.methods.hall import Hall

        return Hall(vocabulary)
    if name == "cioni":
        from sylli.methods.cioni import Cioni

        return Cioni(vocabulary)
    if name == "stressed":
        from sylli.methods.stressed import Stressed

        return Stressed(vocabulary)
    raise OptionError(
        f"the method {name} learns from a lexicon. Run `sylli train GOLD -m {name} -o MODEL`, "
        "then pass --model MODEL."
    )
