"""The middle stage: methods that take a unit's segments and return its syllable boundaries.

`sonority.py` holds the algorithm of the paper, `rules/` its rivals, and `learned/` the methods
that are trained on a lexicon. `divider.py` applies the options that work after any method.
"""

from __future__ import annotations

from sylli.errors import OptionError, check_choice
from sylli.methods.base import RuleMethod
from sylli.methods.rules.cioni import Cioni
from sylli.methods.rules.classes import Classes
from sylli.methods.rules.constraints import Constraints
from sylli.methods.rules.cutugno import Cutugno
from sylli.methods.rules.hall import Hall
from sylli.methods.rules.legality import Legality
from sylli.methods.rules.onset import Onset
from sylli.methods.rules.paci import Paci
from sylli.methods.rules.stressed import Stressed
from sylli.methods.sonority import Sonority
from sylli.wording import advise

#: Every method that divides by rule, under the name that `--method` takes.
RULE_METHODS: dict[str, type[RuleMethod]] = {
    "sonority": Sonority,
    "paci": Paci,
    "classes": Classes,
    "onset": Onset,
    "cutugno": Cutugno,
    "legality": Legality,
    "constraints": Constraints,
    "hall": Hall,
    "cioni": Cioni,
    "stressed": Stressed,
}
#: The methods that `sylli train` can train. `learned/model.py` builds each from its data.
LEARNED = ("analogy", "lookup", "crf")

PHONE_RULES = tuple(name for name, method in RULE_METHODS.items() if not method.reads_letters)
LETTER_RULES = tuple(name for name, method in RULE_METHODS.items() if method.reads_letters)
NAMES = (*RULE_METHODS, *LEARNED)


def find_rule_method(name: str) -> type[RuleMethod]:
    """Return the class of the rule method with this name, or say why there is none."""
    check_choice("the method", name, NAMES)
    if name in LEARNED:
        raise OptionError(
            f"the method {name} learns from a lexicon. Run `sylli train GOLD -m {name} -o MODEL`, "
            f"then {advise('pass', 'model', 'MODEL')}."
        )
    return RULE_METHODS[name]
