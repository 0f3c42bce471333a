"""Praat's backslash trigraphs for phonetic symbols, such as `\\sw` for a schwa."""

from __future__ import annotations

import re
from collections.abc import Iterable

#: Each entry is the two characters after the backslash, then the symbol.
_TABLE = (
    # Phonetic symbols and small letters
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
    # Capitals, and the other Latin, Greek and Hebrew letters
    "9+\u05e2 ?+\u05d0 A\"Ä A'Á A;Ą A^Â A`À AeÆ AlΑ AoÅ A~Ã B+\u05d1 BeΒ C%\u05e5 C'Ć C+\u05e6 "
    "C,Ç C<Č CiΧ D+\u05d3 D-Đ D<Ď DeΔ E\"Ë E'É E;Ę E<Ě E^Ê E`È EpΕ EtΗ FIﬁ FLﬂ FiΦ G+\u05d2 G<Ǧ "
    "GaΓ H+\u05d4 I\"Ï I'Í I^Î I`Ì IoΙ J+\u05d9 K%\u05da K+\u05db KaΚ L+\u05dc L/Ł LaΛ M%\u05dd "
    "M+\u05de MuΜ N%\u05df N'Ń N+\u05e0 N<Ň NuΝ N~Ñ O\"Ö O'Ó O/Ø O:Ő O^Ô O`Ò OmΩ OnΟ O~Õ "
    "P%\u05e3 P+\u05e4 PiΠ PsΨ Q+\u05e7 R+\u05e8 R<Ř RoΡ S'Ś S+\u05e1 S<Š SiΣ T+\u05ea T<Ť TaΤ "
    "TeΘ ThÞ U\"Ü U'Ú U:Ű U^Û U`Ù UoŮ UpΥ V+\u05d5 W+\u05e9 X+\u05d7 XiΞ Y\"Ÿ Y'Ý Y+\u05d8 Z!Ż "
    "Z'Ź Z+\u05d6 Z<Ž ZeΖ ^Gᶭ ^yʸ a;ą a_ª cE\u05b5 dq\u05bc e;ę etη fdƒ hI\u05b4 hO\u05b9 ioι "
    "kaκ muμ nuν o2ϖ o_º omω onο pA\u05b7 piπ psψ qA\u05b8 qU\u05bb roρ s2ς sE\u05b6 sU\ufb35 "
    "siσ taτ thþ upυ vO\ufb4b xiξ z!ż zeζ "
    # Brackets, bars, arrows and other signs
    "\"p″ 'a' 'p′ +-± ->→ -h\u00ad -m− ..⋯ .3∴ .c· /d∕ :-÷ <-← <=⇐ <>↔ <_≤ =/≠ =3≡ =>⇒ =~≅ >_≥ "
    "At∀ Er∃ Lp£ O|∅ SS§ TM™ Tt⊥ Vr√ Y=¥ [f[ ]f] ^#⇑ _#⇓ an∧ bs\\ bu• c/¢ c=⊂ cl♣ co© cu¤ dg° "
    "di♦ e=∈ eq⇔ eu€ f5❀ he♥ ni∩ no¬ o+⊕ oc∝ oo∞ or∨ ox⊗ pf☞ re® sp♠ su∑ tm™ un_ uu∪ xx× |f| "
    "||¶ ~~≈ "
)
_SYMBOLS = {"\\" + entry[:2]: entry[2:] for entry in _TABLE.split()}
_TRIGRAPH = re.compile(r"\\[^\\]{2}")
#: In X-SAMPA a backslash ends a symbol, as in `r\`, and only these characters come before it.
_BEFORE_SAMPA_BACKSLASH = frozenset("BGHIJKLMNORUXhjlprsvxz3@<>?!|=-:_")
#: X-SAMPA text does not form so many different trigraphs by chance, with no other backslash.
_TOO_MANY_FOR_CHANCE = 3


def are_used(labels: Iterable[str]) -> bool:
    r"""Return whether the backslashes in these labels are Praat's, and not X-SAMPA's.

    `\sh` can only be a trigraph. `r\at` may be X-SAMPA, and is taken as such unless the other
    labels show that it is not.
    """
    with_backslash = [label for label in labels if "\\" in label]
    candidates = (match for label in with_backslash for match in _TRIGRAPH.finditer(label))
    matches = [match for match in candidates if match[0] in _SYMBOLS]
    if not all(map(_may_be_sampa, matches)):
        return True
    are_all_trigraphs = len(matches) == sum(label.count("\\") for label in with_backslash)
    return are_all_trigraphs and len({match[0] for match in matches}) >= _TOO_MANY_FOR_CHANCE


def _may_be_sampa(trigraph: re.Match[str]) -> bool:
    r"""Return whether X-SAMPA could have this backslash. It has no `p\^h`, for example."""
    before = decode(trigraph.string[max(trigraph.start() - 3, 0) : trigraph.start()])[-1:]
    is_diacritic = "^" in trigraph[0] or trigraph[0] in (r"\|v", r"\0v", r"\Nv")
    return before in _BEFORE_SAMPA_BACKSLASH and trigraph.string.isascii() and not is_diacritic


def decode(label: str) -> str:
    """Replace each known trigraph with its symbol."""
    return _TRIGRAPH.sub(lambda match: _SYMBOLS.get(match[0], match[0]), label)
