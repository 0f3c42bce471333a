"""Debian's festlex-ifd, and the lexicons of Adsett and Marchand (2007) rebuilt from it."""

import random
import re
from collections import Counter
from pathlib import Path

from sylli.evaluation.alignment import transfer_to_spelling
from sylli.tables.gold import GoldList, GoldRow, read_gold

FESTIVAL = Path("/usr/share/festival/dicts/ifd/lex.out")
REDUCED = 13_594
ACCENTS = dict(zip("aeiou", "àèìòù", strict=True))


def entries():
    return [row for row in read_gold(FESTIVAL).rows if not row.error]


def is_kept(tag):
    """The paper drops proper nouns, plurals, finite verbs, superlatives and comparatives."""
    if tag.startswith("V"):
        return tag == "V-F"
    return not re.search(r"_S|_C|-S$|-[MFN]P|^S-[a-z]", tag)


def one_form_each(rows):
    """One entry for each spelling and each pronunciation, as homographs and homophones go."""
    seen = set()
    for row in rows:
        if is_kept(row.tag) and row.headword.isalpha() and not {row.headword, (row.text,)} & seen:
            seen |= {row.headword, (row.text,)}
            yield row


def with_stress(row, phones):
    """The word with an accent on the vowel that the lexicon marks as stressed."""
    stressed = iter(phone.endswith("1") for phone in phones.split())
    syllables = tuple(
        "".join(ACCENTS.get(letter, letter) if next(stressed) else letter for letter in syllable)
        for syllable in row.syllables
    )
    return GoldRow(row.line, "".join(syllables), syllables)


def full_lexicon():
    """The Full lexicon, the same with stress, and how many words the length filter drops."""
    plain, stressed, dropped = [], [], 0
    for row in one_form_each(entries()):
        spelled = transfer_to_spelling(row)
        if spelled.error:
            dropped += 1
        else:
            plain.append(GoldRow(row.line, spelled.text, spelled.syllables))
            stressed.append(with_stress(spelled, row.text))
    return GoldList("Full", tuple(plain)), GoldList("Full", tuple(stressed)), dropped


def matched_sample(rows, like):
    """The indices of as many rows as `like` has, with its word lengths as nearly as can be."""
    order = list(range(len(rows)))
    random.Random(0).shuffle(order)
    wanted, chosen, spare = Counter(len(row.text) for row in like), [], []
    for index in order:
        wanted[size := len(rows[index].text)] -= 1
        (chosen if wanted[size] >= 0 else spare).append(index)
    spare.sort(key=lambda index: len(rows[index].text))
    return sorted(chosen + spare[: len(like) - len(chosen)])
