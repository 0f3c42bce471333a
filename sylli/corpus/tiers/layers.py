"""Matches the tiers that the user names, such as one of syllables, to the phones they go with."""

from __future__ import annotations

from collections.abc import Sequence

from sylli.corpus.runs import Layer
from sylli.corpus.tiers.names import classify_name, get_speaker, parse_speaker
from sylli.corpus.tiers.picking import decode_words, find_by_name
from sylli.corpus.tiers.structure import MAX_COMPARED
from sylli.errors import InputError, quote_excerpt
from sylli.formats.recording import Tier
from sylli.options import TierOptions
from sylli.wording import advise

#: Two tiers share an edge if their times agree to the millisecond.
_TIME_DIGITS = 3


def add_named_tiers(layers: list[Layer], tiers: list[Tier], options: TierOptions) -> list[Layer]:
    """Give each layer its tier of syllables, its tier of speakers, and the tiers to carry."""
    if options.syllable_tier is not None:
        found = _find_for_speakers(tiers, options.syllable_tier, "syllable_tier")
        syllables = {id(find_layer_under(tier, layers)): tier for tier in found}
        layers = [
            layer._replace(syllables=layer.syllables or decode_words(syllables.get(id(layer))))
            for layer in layers
        ]
    if options.speaker_tier is not None:
        found = _find_for_speakers(tiers, options.speaker_tier, "speaker_tier")
        layers = [layer._replace(speakers=_pick_own(found, layer)) for layer in layers]
    for name in options.carry:
        found = _find_for_speakers(tiers, name, "carry")
        layers = [
            layer._replace(carried=(*layer.carried, _pick_own(found, layer))) for layer in layers
        ]
    return layers


def find_layer_under(syllables: Tier, layers: Sequence[Layer]) -> Layer:
    """Of several speakers' phones, return those that a tier of syllables divides."""
    if len(layers) == 1:
        return layers[0]
    starts = {
        round(start, _TIME_DIGITS) for start, _, label in syllables.intervals if label.strip()
    }

    def rank(layer: Layer) -> tuple[bool, int]:
        phones = layer.tier.intervals
        shared = sum(round(start, _TIME_DIGITS) in starts for start, _, _ in phones)
        return _name_owner(syllables) in _list_owner_names(layer), shared

    return max(layers, key=rank)


def list_syllable_tiers(tiers: list[Tier]) -> list[Tier]:
    """Return the tiers whose names say that they hold syllables."""
    named = [tier for tier in tiers if not tier.is_points and classify_name(tier) == "syllables"]
    return named[:MAX_COMPARED]


def _find_for_speakers(tiers: list[Tier], name: str, option: str) -> list[Tier]:
    """Return the tiers of this name. `Syllables` also finds `A - Syllables` and `Syllables@A`."""
    is_exact = any(tier.name.strip() == name.strip() for tier in tiers)
    with_speaker = [tier for tier in tiers if _split_name(tier)[1] == name.strip()]
    takes_points = option == "carry"
    if is_exact or not with_speaker or any(tier.is_points > takes_points for tier in with_speaker):
        found = find_by_name(tiers, name, option, takes_points)
    else:
        found = with_speaker
    if option == "syllable_tier" and not any(tier.intervals for tier in found):
        raise InputError(f"the tier {quote_excerpt(name)} is empty. {advise('Change', option)}.")
    for tier in found:
        if not tier.is_points:
            tier.check_order()
    return found


def _pick_own(tiers: list[Tier], layer: Layer) -> Tier:
    """Return the one tier that serves all speakers, or else this layer's speaker's."""
    own = [tier for tier in tiers if _name_owner(tier) in _list_owner_names(layer)]
    if own or len(tiers) == 1:
        return decode_words((own or tiers)[0]) or tiers[0]
    if not any(map(_name_owner, tiers)):
        name = quote_excerpt(tiers[0].name)
        raise InputError(f"has {len(tiers)} tiers called {name}. Give the number of one.")
    return Tier(tiers[0].name, [])


def _split_name(tier: Tier) -> tuple[str, str]:
    """Return the speaker and the rest of a name, as MFA and ELAN join them."""
    speaker, _, rest = tier.name.rpartition(" - ")
    if not speaker:
        rest, _, speaker = tier.name.partition("@")
    return speaker.strip(), rest.strip()


def _name_owner(tier: Tier) -> str:
    return _split_name(tier)[0] or tier.speaker


def _list_owner_names(layer: Layer) -> set[str]:
    """Return what a tier's name may call this layer's speaker."""
    return {get_speaker(layer.tier), parse_speaker(layer.tier), layer.tier.name} - {""}
