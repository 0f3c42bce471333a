"""Praat's backslash trigraphs for phonetic symbols, such as `\\sw` for a schwa."""

from __future__ import annotations

import re
from collections.abc import Iterable

#: Each entry is the two characters after the backslash, then the symbol.
_TABLE = (
    "0v\u0325 0^\u030a 3v\u0339 9eʕ 9-ʢ abɒ aeæ alα aoå apʼ asɑ atɐ ayɒ a\"ä a'á a^â a`à a~ã "
    "bcʙ beβ bfβ b^ɓ ccɕ cfχ ciχ cn\u031a ctɔ cv\u031c c'ć c,ç c<č dd∂ deδ dhð d-đ d.ɖ d<ď "
    "d^ɗ efɛ epε erɜ e\"ë e'é e-ɘ e<ě e^ê e`è f2ϕ ffɸ fhɾ fiφ f.ɽ gaγ gcɢ gfɣ gsɡ g<ǧ g^ɠ hcʜ "
    "hjɧ hr˞ hsʊ htɥ h-ħ h^ɦ icɪ idɿ in∫ irʅ i\"ï i'í i-ɨ i^î i`ì jcʝ j-ɟ j^ʄ kbɞ laλ lcʟ "
    "li\u0361 lzɮ l-ɬ l.ɭ l/ł l~ɫ mjɱ mlɰ mtɯ ncɴ ngŋ njɲ nv\u032f n'ń n.ɳ n<ň n~ñ oeœ o\"ö "
    "o'ó o-ɵ o/ø o:ő o^ô o`ò o~õ rcʀ rhɤ riʁ rlɺ rtɹ r.ɻ r<ř shʃ srɚ ssß swə s'ś s.ʂ s<š t2ϑ "
    'teθ tfθ tsʦ tSʧ t.ʈ t<ť uoů u"ü u\'ú u-ʉ u:ű u^û u`ù vsʋ vtʌ v^\u030c wtʍ ycʏ ytʎ y"ÿ '
    "y'ý zcʑ zhʒ z'ź z.ʐ z<ž Dv\u033b G^ʛ Nv\u032a N^\u0306 Oeɶ O.ʘ Tv\u031e T(\u0318 "
    "T)\u0319 T^\u031d Uv\u033a !d¡ \"l“ \"r” '1ˈ '2ˌ '^\u0301 +v\u031f -v\u0320 --– -^\u0304 "
    ".fˑ :fː :v\u0324 :^\u0308 <<« >>» ?d¿ ?gʔ ?-ʡ ^9ˁ ^fᶠ ^gˠ ^hʰ ^jʲ ^lˡ ^mᵐ ^nⁿ ^sˢ ^wʷ "
    "^xˣ ^Hʱ ^Mᵚ ^Nᵑ ^Yᶣ ^?ˀ ^^\u0302 ^|↑ _u‿ _|↓ `^\u0300 |1ǀ |2ǁ |v\u0329 |-ǂ ~v\u0330 "
    "~<\u0334 ~^\u0303 "
)
_SYMBOLS = {"\\" + entry[:2]: entry[2] for entry in _TABLE.split()}
_TRIGRAPH = re.compile(r"\\..")


def are_used(labels: Iterable[str]) -> bool:
    """Return whether the labels have backslashes, and each of them begins a trigraph.

    X-SAMPA has backslashes too, but they do not all happen to form trigraphs.
    """
    with_backslash = [label for label in labels if "\\" in label]
    return bool(with_backslash) and not any("\\" in decode(label) for label in with_backslash)


def decode(label: str) -> str:
    """Replace each known trigraph with its symbol."""
    return _TRIGRAPH.sub(lambda match: _SYMBOLS.get(match[0], match[0]), label)
