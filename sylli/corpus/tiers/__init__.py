"""Step 2: pick the tiers of a file that are to be divided, and the tiers that go with each."""

from sylli.corpus.tiers.layers import add_named_tiers, find_layer_under, list_syllable_tiers
from sylli.corpus.tiers.names import get_speaker, parse_speaker
from sylli.corpus.tiers.picking import decode_tier, decode_words, find_by_name, pick_tiers
from sylli.corpus.tiers.words import match_word_tiers

__all__ = [
    "add_named_tiers",
    "decode_tier",
    "decode_words",
    "find_by_name",
    "find_layer_under",
    "get_speaker",
    "list_syllable_tiers",
    "match_word_tiers",
    "parse_speaker",
    "pick_tiers",
]
