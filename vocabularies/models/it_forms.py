"""Inflected forms of Italian words, which running text has and word lists lack.

A word is written here as dictionaries respell it: an accent on its stressed vowel, open or closed,
ẓ for a voiced z, and ş for a voiceless s between vowels. In it_usual.txt an unstressed i or u
beside a vowel is a glide, unless it has a diaeresis.
"""

from __future__ import annotations

import random
import re
from collections.abc import Iterator

ACCENTED = "àèéìòóù"
_UNSTRESSED = str.maketrans(ACCENTED, "aeeioou")
_PLAIN = str.maketrans(ACCENTED + "ẓşïü", "aeeioouzsiu")
_FUTURE = "rémo réte rài rànno rèi résti rèbbe rémmo réste rèbbero"
#: Endings that take the stress.
_ENDINGS = {
    "a": "iàmo iàte àte ài àsti àmmo àste àrono àvo àvi àva avàmo avàte àvano àto àta àti àndo "
    "ànte ànti àssi àsse àssimo àssero " + re.sub(r"\br", "er", _FUTURE),
    "e": "iàmo iàte éte ésti émmo éste évo évi éva evàmo evàte évano èndo ènte éssi ésse éssimo "
    "éssero ùto ùta ùti ùte " + re.sub(r"\br", "er", _FUTURE),
    "i": "iàmo iàte ìte ìi ìsti ìmmo ìste ìrono ìvo ìvi ìva ivàmo ivàte ìvano ìto ìta ìti "
    "èndo ìssi ìsse ìssero ìsco ìsci ìsce ìscono ìsca ìscano " + re.sub(r"\br", "ir", _FUTURE),
}
#: Endings that leave it on the stem.
_WEAK = {"a": "o i a ano", "e": "o i e ono a ano", "i": "o e ono ano"}
_CLITICS = (
    "mi ti si ci vi lo la li le ne gli melo mela mene telo tela tene selo sela sene "
    "celo cela cene velo vene glielo gliela gliene"
).split()
#: A word that ends so is a verb, unless it has a plural, as òrgano has.
PLURAL_VERB = re.compile(f"[{ACCENTED}].*(?:[aio]no|(?:s|bb)ero)$")
#: The stems of the irregular futures and conditionals.
_SHORT_FUTURES = (
    "and av ber cad da di dov fa otter pot rimar sa sap sta ter ved ver viv vor".split()
)
#: The imperatives of one syllable double the clitic's consonant.
_SHORT_IMPERATIVES = ("dì", "dà", "fà", "stà", "và")


def plain(word: str) -> str:
    """Return a respelled word in ordinary spelling."""
    if word[-1] in ACCENTED and len(re.findall(f"[aeiou{ACCENTED}]", word)) > 1:
        return word[:-1].translate(_PLAIN) + word[-1]
    return word.translate(_PLAIN)


def unstressed(word: str) -> str:
    return word.translate(_UNSTRESSED)


def accent(word: str, index: int, is_open: bool) -> str:
    """Put the stress on the vowel at an index."""
    accented = "àèìòùì" if is_open else "àéìóùì"
    return word[:index] + accented["aeiouy".index(word[index])] + word[index + 1 :]


def stressed_early(word: str) -> Iterator[str]:
    """Stress a loan on its third syllable from the end, or its first. One syllable gives none."""
    # In a run of vowel letters the first is heard, except after q, and in -ia- or -io-.
    nuclei = list(re.finditer("(?:(?<=q)u|i(?=[ao])|^y(?=[aeiou]))?([aeiouy])[aeiouy]*", word))
    if len(nuclei) > 1:
        # Spanish names in -ez keep their own stress.
        stressed = nuclei[-2] if word.endswith("ez") else nuclei[-3:][0]
        yield accent(word, stressed.start(1), is_open=True)


def _joined(stem: str, ending: str, is_hard: bool) -> str:
    front = ending[0] in "eèéiì"
    if stem[-1] == "i" and (ending[0] in "iì" or (front and stem[-2:] in ("ci", "gi"))):
        return stem[:-1] + ending
    needs_h = is_hard and front and stem[-1] in "cg"
    return f"{stem}h{ending}" if needs_h else stem + ending


def infinitive(word: str) -> tuple[str, str] | None:
    """The stem and the theme vowel of the verb that a word is, or is made from."""
    if match := re.fullmatch("(.{2,})(à|é|ì|e)re", word):
        return match[1], match[2].translate(_UNSTRESSED)
    if match := re.fullmatch("(.{3,})(?:à[tv][oa]|àndo|aménto|azióne|atóre|àrsi|àbile)", word):
        return match[1], "a"
    if match := re.fullmatch("(.{3,})(?:ìrsi|ìsc[oe])", word):
        return match[1], "i"
    return None


def verb_forms(stem: str, theme: str, strong: str | None) -> Iterator[tuple[str, float, float]]:
    """Yield each form, its frequency relative to the infinitive's, and the share to sample.

    `strong` is the stem as it is in the singular of the present.
    """
    bare, is_hard = unstressed(stem), theme == "a"
    for ending in _ENDINGS[theme].split():
        share = 0.5 if re.fullmatch("[àìù]t[aeio]", ending) else 0.1
        yield _joined(bare, ending, is_hard), share, 0.08 if is_hard else 0.3
    vowel = {"a": "à", "e": "é", "i": "ì"}[theme]
    short = stem + "er" if stem != bare else bare + vowel + "r"
    yield short + "e", 1, 0
    hosts = [bare + ("àndo" if is_hard else "èndo"), bare + vowel + "te"]
    hosts.append(_joined(bare, "iàmo", is_hard))
    if strong:
        for ending in _WEAK[theme].split():
            yield _joined(strong, ending, is_hard), 0.3, 1
        if is_hard:
            # This subjunctive is rarer than the diminutives that it looks like.
            yield _joined(strong, "ino", True), 0.01, 0.1
        hosts.append(strong + ("a" if is_hard else "i"))
    for clitic in _CLITICS:
        yield short + clitic, 0.1, 0.02 if is_hard else 0.1
        for host in hosts:
            # Imperatives in -ati and -iti are far rarer than the participles that they look like.
            is_rare = clitic in ("ti", "lo", "la", "li", "le") and host[-1] in "ai"
            if is_rare:
                yield host + clitic, 0.005, 0
            else:
                yield host + clitic, 0.02, 0.01 if is_hard else 0.04


def other_forms(word: str, chance: random.Random) -> Iterator[tuple[str, float]]:
    """Yield plurals, feminines and diminutives, each with its frequency relative to the word's."""
    stem, last = word[:-1], word[-1]
    if re.search(f"[{ACCENTED}][^aeiou]+i?ono$", word):
        yield word[:-3] + "ano", 0.1
    elif re.search(f"[{ACCENTED}](?:[lnr]g|cci|gli|sc)o$", word) and chance.random() < 0.3:
        yield word + "no", 0.1
    elif re.search(f"[{ACCENTED}](?:[lnr]?s|ss|ş|cqu|bb|nn|pp)e$", word) and "és" not in word:
        yield word + "ro", 0.1
    if len(word) < 4 or last not in "oae":
        return
    if re.search(f"[{ACCENTED}][^aeiou]{{2,}}.$", word) and chance.random() < 0.15:
        yield _joined(stem.translate(_UNSTRESSED), "ìno", True), 0.01
    for ending in {"o": "iae", "a": "e", "e": "i"}[last]:
        is_hard = last != "e" and not (
            ending == "i" and re.search("[^ì]co$|logo$", word) and "cc" not in word[-3:]
        )
        # An adjective in -ico has a feminine, while most words in -o have none.
        is_doubtful = last == "o" and ending != "i" and not word.endswith("ico")
        yield _joined(stem, ending, is_hard), 0.2 if is_doubtful else 0.6


def with_initial_z(word: str) -> Iterator[str]:
    """The list has no such word. It is voiceless before a voiceless stop or f, and in zio."""
    if re.match(f"[^aeiou{ACCENTED}][aeiou{ACCENTED}]", word) and len(word) < 8:
        is_voiceless = re.match(f".(?:[aeiou{ACCENTED}][lmnr]?[cfpt]|ì[aeio])", word)
        yield ("z" if is_voiceless else "ẓ") + word[1:]


def short_verbs() -> Iterator[str]:
    yield from (stem + "ano" for stem in ("sì", "dì", "stì"))
    yield from (stem + ending for stem in _SHORT_FUTURES for ending in _FUTURE.split())
    for verb in _SHORT_IMPERATIVES:
        for clitic in _CLITICS:
            if clitic[0] == "g":
                yield verb + clitic
            elif clitic[0] != "s":
                yield verb + clitic[0] + clitic
