"""The registry of methods. Each is imported when it is asked for."""

from __future__ import annotations

from importlib import import_module

from sylli.errors import OptionError, check_choice
from sylli.methods.base import BaseMethod

#: Each is the class of that name in the module of that name, under `rules/`.
PHONE_RULES = ("sonority", "paci", "classes", "onset", "cutugno", "legality", "constraints")
LETTER_RULES = ("hall", "cioni", "stressed")
LEARNED = ("analogy", "lookup", "crf")
NAMES = (*PHONE_RULES, *LETTER_RULES, *LEARNED)


def rule_class(name: str) -> type[BaseMethod]:
    check_choice("the method", name, NAMES)
    if name in LEARNED:
        raise OptionError(
            f"the method {name} learns from a lexicon. Run `sylli train GOLD -m {name} -o MODEL`, "
            "then pass --model MODEL."
        )
    found: type[BaseMethod] = getattr(
        import_module(
            "sylli.methods.sonority" if name == "sonority" else f"sylli.methods.rules.{name}"
        ),
        name.title(),
    )
    return found
