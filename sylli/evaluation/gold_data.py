"""Loads the gold data of a call: a list of divided words, or a tier of syllables in timed files."""

from __future__ import annotations

from typing import Any

from sylli.corpus.sources import holds_labels
from sylli.detection.detect import AUTO
from sylli.errors import OptionError
from sylli.evaluation.configurations import list_values
from sylli.evaluation.gold_tiers import read_gold_tiers
from sylli.options import TIER_OPTIONS
from sylli.syllabifier import syllabifier_for_text
from sylli.tables.gold import GoldList, read_gold
from sylli.unused_options import suppress_option_notices, warn_of_unused
from sylli.wording import advise, mention

#: Detection looks at about this many rows, spread evenly over the list.
_SAMPLE_ROWS = 2000


def load_gold_data(gold: Any, options: dict[str, Any]) -> GoldList:
    """Read gold data, and leave `options` ready to be passed to `Syllabifier`.

    The options about tiers are taken out of `options`. A vocabulary that was detected is put in.
    """
    gold_tier = options.pop("gold_tier", None)
    tier_options = {name: options.pop(name, None) for name in TIER_OPTIONS}
    if gold_tier is not None:
        return _load_tiers(gold, gold_tier, tier_options, options)
    if isinstance(gold, str) and holds_labels(gold):
        raise OptionError(
            f"holds timed labels. Name its tier of syllables with {mention('gold_tier')}.", gold
        )
    gold_list = read_gold(gold)
    warn_of_unused(
        tier_options,
        "a list has no tiers or times",
        f"For timed files, {advise('pass', 'gold_tier')}",
    )
    if list_values(options, "vocabulary") == [AUTO]:
        separators = {name: options.get(name) for name in ("word_separator", "phone_separator")}
        texts = (row.text for row in gold_list.rows[:: len(gold_list.rows) // _SAMPLE_ROWS + 1])
        options["vocabulary"] = syllabifier_for_text(texts, separators, gold_list.source).vocabulary
    return gold_list


def _load_tiers(
    paths: Any, gold_tier: str, tier_options: dict[str, Any], options: dict[str, Any]
) -> GoldList:
    """Read timed files with the first vocabulary or model, if several are to be compared."""
    reading_options = {name: options.get(name) for name in ("scope", "unknown")}
    for name in ("vocabulary", "model"):
        reading_options[name] = next(iter(list_values(options, name)), None)
    is_detected = reading_options["vocabulary"] in (None, AUTO)
    with suppress_option_notices():
        gold_list = read_gold_tiers(paths, gold_tier, tier_options, reading_options)
    if is_detected:
        options["vocabulary"] = gold_list.vocabulary
    return gold_list
