"""`generate`, which makes syllables and pseudowords that divide as they were built."""

from __future__ import annotations

import math
import random
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, product
from typing import TYPE_CHECKING, Any

from sylli.corpus.lines import read_corpus_lines, require_one_vocabulary
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths
from sylli.errors import OptionError, SylliError, as_seed, notice
from sylli.laboratory.inventory import Draft, SyllableInventory
from sylli.methods.sonority import minima
from sylli.phonology import TIE
from sylli.reading_files import reads_files
from sylli.syllabifier import Result, Syllabifier, get_syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util.unicode import nfc
from sylli.vocabulary.conversion import Speller
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.sounds import Part, Sound
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.syllabifier import SyllabifierOptions

_SHAPE = re.compile(r"C*VC*(\.C*VC*)*")
_LONGEST_SHAPE = 100
_MOST_SYLLABLES = 30
_DEFAULT_PSEUDOWORDS = 10
#: Listing more candidates than this would take many minutes, so the user must sample.
_MOST_LISTED = 5_000_000
#: Sampling gives up after this many drafts in a row that are invalid or not new.
_MOST_TRIES = 20_000

#: The symbols that can stand for one C or V.
_Slot = list[str]
#: A shape as its syllables, each of which is a list of slots.
_Template = list[list[_Slot]]


@reads_files
def generate(
    shapes: str | Iterable[str] = (),
    *,
    count: int | None = None,
    seed: int = 0,
    corpus: Paths | None = None,
    text: str | Iterable[str] | None = None,
    syllables: int | None = None,
    tier: str | Iterable[str] | None = None,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[SyllabifierOptions],
) -> Iterator[Result]:
    """List or sample the syllables of some shapes, or make pseudowords from a corpus.

    With `corpus` or `text`, syllables are drawn by their frequency there, and no word of the
    corpus is given. Otherwise they are built from the language's own phones.

    Args:
        shapes: One shape or several, such as `CCV` for a syllable or `CV.CVC` for a word.
        count: How many to sample. By default shapes are listed whole, and a corpus gives 10.
        seed: The seed of the sample.
        corpus: Files or folders to draw syllables from.
        text: A text, or its lines, to draw syllables from.
        syllables: The number of syllables in a pseudoword. By default lengths follow the corpus.
        tier: The tier or tiers to read in timed files.
        syllabifier: The `Syllabifier` to use, in place of options.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`.

    Returns:
        An iterator of results, each of which divides into the syllables that it was built from.
        A sample that cannot reach `count` ends early, with a notice.

    Raises:
        OptionError: A shape or a number is invalid, or there are too many candidates to list.
        InputError: The corpus cannot be read, or lacks the syllables that are asked for.

    Example:
        >>> [str(word) for word in sylli.generate("CCV", count=3)]
        ['vzE', 'bJa', 'swu']
    """
    keywords: dict[str, Any] = dict(options)
    opened = open_corpus(corpus, syllabifier, keywords | {"tier": tier})
    chance = random.Random(as_seed(seed))
    shapes = _check_shapes(shapes)
    is_bad_count = count is not None and count < 1
    if is_bad_count or (syllables is not None and not 0 < syllables <= _MOST_SYLLABLES):
        raise OptionError(
            f"{mention('count')} must be 1 or more, and {mention('syllables')} from 1 to "
            f"{_MOST_SYLLABLES}."
        )

    if corpus or text is not None:
        if shapes and syllables:
            raise OptionError(
                f"a shape gives the number of syllables. Leave out {mention('syllables')}."
            )
        syllabifier, lines = require_one_vocabulary(read_corpus_lines(opened, text))
        inventory = SyllableInventory(lines, syllabifier)
        drafts = inventory.draw(shapes, syllables, chance)
        count = count or _DEFAULT_PSEUDOWORDS
        return _sample(_drop_spelling(syllabifier), drafts, count, inventory)

    if not shapes or syllables:
        raise OptionError(f"give shapes, as in CV CCV, or {mention('corpus')} for pseudowords.")
    syllabifier = _drop_spelling(get_syllabifier(syllabifier, keywords))
    templates = [_make_template(shape, syllabifier.vocabulary) for shape in shapes]
    if count is not None:
        return _sample(syllabifier, _draw_drafts(templates, chance), count, None)
    if sum(map(_count_drafts, templates)) > _MOST_LISTED:
        raise OptionError(
            f"these shapes have over {_MOST_LISTED:,} candidates. {advise('Pass', 'count')} to "
            "sample."
        )
    return _list_all(syllabifier, templates)


def _check_shapes(shapes: str | Iterable[str]) -> list[str]:
    """Return the different shapes in capitals, and refuse any that is malformed."""
    given = [shapes] if isinstance(shapes, str) else shapes
    checked = list(dict.fromkeys(map(str.upper, given)))
    for shape in checked:
        if not _SHAPE.fullmatch(shape) or len(shape) > _LONGEST_SHAPE:
            raise OptionError(
                f"{shape!r} is not a shape. Write one V in each syllable, as in CCV or CV.CVC."
            )
    return checked


def _drop_spelling(syllabifier: Syllabifier) -> Syllabifier:
    """If a syllabifier turns spelling into phones, return one that reads those phones."""
    pipeline = syllabifier.pipeline
    if not pipeline.options.source_vocabulary:
        return syllabifier
    with suppress_option_notices():
        return syllabifier.replace(
            vocabulary=pipeline.vocabulary, to=None, exceptions=None, lexicon=None
        )


def _make_template(shape: str, vocabulary: Vocabulary) -> _Template:
    """Fill each C and V of a shape with one symbol for each phone that can stand there."""
    slots: dict[str, _Slot] = {"C": [], "V": []}
    for name in _list_phones(vocabulary):
        symbol = _find_symbol(name, vocabulary) or _write_compound(name, vocabulary)
        if symbol:
            phone = vocabulary.phones.get(name) or vocabulary.phones[name.split(TIE)[0]]
            slots["V" if phone.natural_class == "vowel" else "C"].append(nfc(symbol))
    if not all(slots[letter] for letter in shape.replace(".", "")):
        raise OptionError(f"{vocabulary.name} has no vowel or no consonant for {shape}. Add one.")
    return [[slots[letter] for letter in syllable] for syllable in shape.split(".")]


def _list_phones(vocabulary: Vocabulary) -> list[str]:
    """Return the language's own phones, or all those of a vocabulary that names no language."""
    listed = vocabulary.native
    if not listed and vocabulary.language:
        listed = vocabulary.usual
    return list(dict.fromkeys(listed or vocabulary.phones))


def _find_symbol(phone: str, vocabulary: Vocabulary) -> str:
    """Return the plainest symbol for a phone, or "" if the vocabulary has none."""
    for symbol in (phone, vocabulary.symbol_of(phone)):
        if any(entry.phones == (phone,) for entry in vocabulary.symbols.get(symbol, ())):
            return symbol
    return ""


def _write_compound(phone: str, vocabulary: Vocabulary) -> str:
    """Write a diphthong or an affricate as its parts, with a tie if it needs one, or return ""."""
    if TIE not in phone:
        return ""
    return Speller(vocabulary).spell(Sound(tuple(map(Part, phone.split(TIE))))) or ""


def _count_drafts(template: _Template) -> int:
    return math.prod(len(slot) for syllable in template for slot in syllable)


def _draw_drafts(templates: list[_Template], chance: random.Random) -> Iterator[Draft]:
    while True:
        yield [tuple(map(chance.choice, syllable)) for syllable in chance.choice(templates)]


def _list_all(syllabifier: Syllabifier, templates: list[_Template]) -> Iterator[Result]:
    for template in templates:
        for draft in product(*(product(*syllable) for syllable in template)):
            result = _validate(syllabifier, list(draft), is_attested=False)
            if result is not None:
                yield result


def _sample(
    syllabifier: Syllabifier, drafts: Iterator[Draft], count: int, corpus: SyllableInventory | None
) -> Iterator[Result]:
    """Yield `count` different valid drafts, none of which is a word of the corpus."""
    taken: set[str] = set()
    for made in range(count):
        for draft in islice(drafts, _MOST_TRIES):
            word = "".join(chain.from_iterable(draft))
            if word in taken or (corpus is not None and corpus.has_word(draft)):
                continue
            result = _validate(syllabifier, draft, is_attested=corpus is not None)
            if result is not None:
                taken.add(word)
                yield result
                break
        else:
            notice(
                f"Only {made} of {count} could be made: {_MOST_TRIES:,} more tries gave no new one."
            )
            return


def _validate(syllabifier: Syllabifier, draft: Draft, is_attested: bool) -> Result | None:
    """Return the draft's division if it gives back the draft's syllables, or else None."""
    pipeline = syllabifier.pipeline
    separator = " " if pipeline.vocabulary.separated else ""
    text = separator.join(chain.from_iterable(draft))
    try:
        transcript = pipeline.reader(text)
    except SylliError:
        return None
    if len(transcript.units) != 1:
        return None
    result = syllabifier.divide(transcript, text)
    if [tuple(segment.form for segment in syllable.segments) for syllable in result] != draft:
        return None
    # Most methods make one syllable of any consonants around a vowel. So a syllable that no
    # corpus attests must also be one by the sonority hierarchy.
    if not is_attested:
        for syllable in result:
            if minima([segment.sonority for segment in syllable.segments]):
                return None
    return result
