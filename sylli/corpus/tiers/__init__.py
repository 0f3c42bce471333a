"""Step 2: pick the tiers of a file that are to be divided, and the word tier of each."""

from sylli.corpus.tiers.names import get_speaker, parse_speaker
from sylli.corpus.tiers.picking import decode_tier, decode_words, find_by_name, pick_tiers
from sylli.corpus.tiers.words import match_word_tiers

__all__ = [
    "decode_tier",
    "decode_words",
    "find_by_name",
    "get_speaker",
    "match_word_tiers",
    "parse_speaker",
    "pick_tiers",
]
