"""Defines the `Vocabulary`, and with each of its attributes the key that sets it.

From a key's declaration come its parsing, its merging, whether a cache may serve it, its row in the
manual and its JSON Schema. The keys that define symbols are in `building/symbol_keys.py`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

from sylli.options import CHOICES
from sylli.phonology import CLASSES, TIE
from sylli.util.retired import RetiredRecord
from sylli.util.unicode import nfd
from sylli.vocabulary import keys, nodes, rules, spelling_rules
from sylli.vocabulary.hierarchy import HIERARCHY, Hierarchy
from sylli.vocabulary.keys import CACHE_SAFE, FLAG, MODEL, NAMES, TEXT, WORD_LIST, Key, Scope
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.rules import Allophone, ClassRules, Margins, Nucleus
from sylli.vocabulary.sound_rules import SOUNDS, Sounds
from sylli.vocabulary.spelling_rules import Clitics, Hiatus, LetterRule, Loans, Prefixes, Seam
from sylli.vocabulary.spoken_forms import SPOKEN, SpokenForms
from sylli.vocabulary.symbols import Phone, SymbolEntry

_HIGHEST_SAMPLE_RATE = 10_000_000


def _read_lookalike(typed: str, meant: Any, scope: Scope) -> tuple[str, str]:
    if not all(len(text) == 1 and not text.isspace() for text in (typed, nodes.text(meant))):
        raise error_at(typed, "a look-alike is one character that stands for one other.")
    return str(typed), str(meant)


def _read_equivalent(sound: str, symbols: Any, scope: Scope) -> tuple[str, str]:
    return nfd(sound).replace(TIE, ""), nodes.text(symbols)


def _read_label(class_name: str, label: Any, scope: Scope) -> tuple[str, str]:
    return nodes.choice(class_name, scope.inventory.class_names), nodes.text(label)


def _read_geminate(geminate: str, first_half: Any, scope: Scope) -> tuple[str, str]:
    return scope.inventory.resolve_phone(geminate), scope.inventory.resolve_phone(first_half)


def _read_letter_set(name: str, letters: Any, scope: Scope) -> tuple[str, frozenset[str]]:
    return str(name), frozenset(nodes.spellings(letters))


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Vocabulary:
    """An alphabet's symbols, the phones they stand for, and the data that methods need.

    Example:
        >>> vocabulary = sylli.Syllabifier("it-sampa").vocabulary
        >>> vocabulary.phones[vocabulary.phone_of("m")].natural_class
        'nasal'
    """

    #: The name of a shipped vocabulary, or the path of the file.
    name: str
    #: The content of the files, base first, so that a model or a pickle can carry its alphabet.
    layers: tuple[dict[str, Any], ...]
    #: Whether the caches are known to be right for every key that the files use.
    is_cache_safe: bool
    #: Each phone's natural class, and any sonority or label given to it.
    phones: Mapping[str, Phone]
    #: Each symbol in NFD, with its meanings in the order in which they are tried.
    symbols: Mapping[str, tuple[SymbolEntry, ...]]
    #: Each class that the vocabulary adds, with the natural class that it belongs to.
    classes: Mapping[str, str]
    #: Each feature or added class, with its phones.
    features: Mapping[str, frozenset[str]]
    #: Pairs of phones that form one segment when they are written together.
    compounds: frozenset[tuple[str, str]]

    # What it is

    description: Annotated[str, Key(TEXT, "A line that says what it is for.", CACHE_SAFE)] = ""
    language: Annotated[str, Key(TEXT, "Its language, if it has one.", CACHE_SAFE)] = ""
    alphabet: Annotated[str, Key(TEXT, "Its phonetic alphabet, such as `IPA`.", CACHE_SAFE)] = ""
    example: Annotated[str, Key(TEXT, "A text for the workbench to start with.", CACHE_SAFE)] = ""
    spelling: Annotated[
        bool, Key(FLAG, "It reads ordinary spelling, and not a transcription.", CACHE_SAFE)
    ] = False

    # The defaults of the options

    method: Annotated[str, Key(TEXT, "The default of `--method`.", CACHE_SAFE)] = ""
    model: Annotated[str | None, Key(MODEL, "The default of `--model`.", CACHE_SAFE)] = None
    hierarchy: Annotated[
        Hierarchy | None,
        Key(HIERARCHY, "The default of `--hierarchy`, or the keys of a hierarchy.", CACHE_SAFE),
    ] = None
    scope: Annotated[
        str, Key(keys.choice(CHOICES["scope"]), "The default of `--scope`.", CACHE_SAFE)
    ] = ""
    extrasyllabic: Annotated[
        str,
        Key(keys.choice(CHOICES["extrasyllabic"]), "The default of `--extrasyllabic`.", CACHE_SAFE),
    ] = ""
    stress_marks: Annotated[
        str,
        Key(keys.choice(CHOICES["stress_marks"]), "The default of `--stress-marks`.", CACHE_SAFE),
    ] = ""
    unknown: Annotated[
        str, Key(keys.choice(CHOICES["unknown"]), "The default of `--unknown`.", CACHE_SAFE)
    ] = ""
    output: Annotated[
        str, Key(keys.choice(CHOICES["output"]), "The default of `--output`.", CACHE_SAFE)
    ] = ""
    separator: Annotated[str | None, Key(TEXT, "The default of `--separator`.", CACHE_SAFE)] = None
    spaced: Annotated[bool, Key(FLAG, "The default of `--spaced`.", CACHE_SAFE)] = False
    sample_rate: Annotated[
        int,
        Key(keys.integer(1, _HIGHEST_SAMPLE_RATE), "The default of `--sample-rate`.", CACHE_SAFE),
    ] = 0

    # Reading a transcription

    separated: Annotated[
        bool, Key(FLAG, "Symbols must have spaces between them, as in ARPAbet.", CACHE_SAFE)
    ] = False
    run_together: Annotated[
        tuple[str, ...],
        Key(WORD_LIST, "Symbols that may still be typed as whole words, as in pinyin.", CACHE_SAFE),
    ] = ()
    ignore_case: Annotated[
        bool, Key(FLAG, "Capitals and small letters are the same.", CACHE_SAFE)
    ] = False
    lookalikes: Annotated[
        Mapping[str, str],
        Key(
            keys.table(_read_lookalike, keys.TEXT_SCHEMA),
            "Characters to read as another that looks the same, such as `’` for `'`.",
            CACHE_SAFE,
        ),
    ] = field(default_factory=dict)
    pauses_first: Annotated[
        bool,
        Key(
            FLAG,
            "In running text, `_v` is a pause and `v`, not a diacritic. In a phone's label it is "
            "still the diacritic.",
            CACHE_SAFE,
        ),
    ] = False
    full_stops: Annotated[bool, Key(FLAG, "A dot at the end of a word is a pause.", CACHE_SAFE)] = (
        False
    )
    offglides: Annotated[bool, Key(FLAG, "An off-glide stays with its nucleus.", CACHE_SAFE)] = (
        False
    )
    geminates: Annotated[
        Mapping[str, str],
        Key(
            keys.table(_read_geminate, keys.TEXT_SCHEMA),
            "The first half of a geminate, if it differs from the second: `{t͡s: t}`.",
            CACHE_SAFE,
        ),
    ] = field(default_factory=dict)
    short_diphthongs: Annotated[
        bool,
        Key(
            FLAG,
            "A long vowel does not begin a diphthong, except before a `vocalised` vowel.",
            CACHE_SAFE,
        ),
    ] = False
    vocalised: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "Vowels that stand for a consonant at the end of `diphthongs`, as German `ɐ` does.",
            CACHE_SAFE,
        ),
    ] = ()
    hiatus_tokens: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "Symbols that hold two nuclei even when written as one phone, such as `aɪə`.",
            CACHE_SAFE,
        ),
    ] = ()
    nuclei: Annotated[
        tuple[Nucleus, ...],
        Key(
            rules.NUCLEI,
            "Syllabic consonants, like `r` in Czech *smrt*. `#` is the edge of the unit.",
            CACHE_SAFE,
        ),
    ] = ()
    word_nuclei: Annotated[
        tuple[Nucleus, ...],
        Key(
            rules.NUCLEI,
            "As `nuclei`, with `#` as a word's edge, in text and on tiers.",
            CACHE_SAFE,
        ),
    ] = ()
    opening_marks: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "Those of the `marks` that begin the next segment if none comes before them, as in "
            "`ˀn`.",
            CACHE_SAFE,
        ),
    ] = ()
    schwa_marks: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST, "Marks that make the next nasal or liquid a nucleus, as in `ᵊl`.", CACHE_SAFE
        ),
    ] = ()
    allophones: Annotated[
        tuple[Allophone, ...],
        Key(
            rules.ALLOPHONES,
            "Phones that have another's sonority between certain neighbours.",
            CACHE_SAFE,
        ),
    ] = ()
    labels: Annotated[
        Mapping[str, str],
        Key(
            keys.table(_read_label, keys.TEXT_SCHEMA),
            "The letter that `--output class` prints for each class.",
            CACHE_SAFE,
        ),
    ] = field(default_factory=dict)

    # Writing another alphabet's sounds

    equivalents: Annotated[
        Mapping[str, str],
        Key(
            keys.table(_read_equivalent, keys.TEXT_SCHEMA),
            "For `--to`: the symbols to write for a sound of another accent of the language, "
            'which is given in IPA, as in `əʊ: OW`. A diacritic with `""` is left out.',
            CACHE_SAFE,
        ),
    ] = field(default_factory=dict)

    # Reading a tier

    whole_labels: Annotated[
        bool, Key(FLAG, "A label on a phone tier is always one phone.", CACHE_SAFE)
    ] = False
    pause_labels: Annotated[
        tuple[str, ...], Key(WORD_LIST, "The labels of silence on a tier.", CACHE_SAFE)
    ] = ()
    noise_labels: Annotated[
        tuple[str, ...], Key(WORD_LIST, "The labels of noise on a tier.", CACHE_SAFE)
    ] = ()
    tier_scope: Annotated[
        str,
        Key(
            keys.choice(("word",)),
            "With `word`, syllables keep to the words of a word tier, unless `--scope` is given.",
            CACHE_SAFE,
        ),
    ] = ""
    tier_nuclei: Annotated[
        tuple[Nucleus, ...],
        Key(rules.NUCLEI, "As `word_nuclei`, on a phone tier only.", CACHE_SAFE),
    ] = ()

    # Detecting and generating

    usual: Annotated[
        tuple[str, ...],
        Key(WORD_LIST, "For `-v auto`: the phones or letters, commonest first.", CACHE_SAFE),
    ] = ()
    common_words: Annotated[
        tuple[str, ...], Key(WORD_LIST, "For `-v auto`: the commonest words.", CACHE_SAFE)
    ] = ()
    telltales: Annotated[
        tuple[str, ...],
        Key(WORD_LIST, "For `-v auto`: labels that only this corpus uses.", CACHE_SAFE),
    ] = ()
    native: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "The phones or letters that `generate` uses, without those of loans and variants. By "
            "default, `usual`.",
            CACHE_SAFE,
        ),
    ] = ()

    # Data for methods

    onsets: Annotated[
        Margins | None,
        Key(rules.margins("onsets"), "The legal onsets, by phone or class.", CACHE_SAFE),
    ] = None
    codas: Annotated[
        Margins | None,
        Key(rules.margins("codas"), "The legal codas, by phone or class.", CACHE_SAFE),
    ] = None
    checked: Annotated[
        frozenset[str],
        Key(
            NAMES,
            "Vowels that take the first consonant of a following cluster as their coda, unless "
            "stress draws it into the next syllable.",
            CACHE_SAFE,
        ),
    ] = frozenset()
    class_rules: Annotated[
        ClassRules | None, Key(rules.CLASS_RULES, "The rules of the method `classes`.", CACHE_SAFE)
    ] = None
    letter_sets: Annotated[
        Mapping[str, frozenset[str]],
        Key(
            keys.table(_read_letter_set, keys.WORDS_SCHEMA),
            "The groups of letters that the methods `hall`, `cioni` and `stressed` refer to. "
            "`sylli vocab show it-orth` explains each.",
            CACHE_SAFE,
        ),
    ] = field(default_factory=dict)

    # Spelling

    elision: Annotated[
        str,
        Key(
            keys.choice(("consonant", "letter", "none")),
            "Where an apostrophe (listed under `marks`) joins two words, as in `l'amo`: after a "
            "`consonant`, after any `letter`, or `none`.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ""
    vowel_runs: Annotated[
        bool,
        Key(
            FLAG,
            "Adjacent vowel letters are one nucleus, as in French `eau`.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = False
    diaeresis: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "Letters that begin a new syllable after a vowel, as in `na-ïve`.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ()
    numerals: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "The capitals of Roman numerals, such as `XVIII`, which are not divided.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ()
    numeral_endings: Annotated[
        tuple[str, ...],
        Key(
            WORD_LIST,
            "The endings by which a word of those capitals is known for a numeral.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ()
    hyphenation: Annotated[
        str,
        Key(
            TEXT,
            "The name of one of Pyphen's dictionaries, whose hyphens become boundaries.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ""
    loans: Annotated[
        Loans,
        Key(
            spelling_rules.LOANS,
            "Foreign words with their syllables. `extends: international` gives the common ones.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = spelling_rules.NO_LOANS
    code_page: Annotated[
        str,
        Key(
            keys.TEXT,
            "The encoding of this language's files that are not Unicode, such as `windows-1250`.",
            CACHE_SAFE,
        ),
    ] = ""
    regions: Annotated[
        Mapping[str, str],
        Key(
            spelling_rules.REGIONS,
            "For a shipped language, the vocabulary for the regions of codes such as `es_MX`. It "
            "is empty for the region that this file describes.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = field(default_factory=dict)
    seams_in_sounds: Annotated[
        tuple[Seam, ...],
        Key(
            spelling_rules.SEAMS,
            "The only places where that dictionary may break a digraph or a diphthong, as in "
            "*Häus-chen*. Without this key it may do so anywhere.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ()
    word_prefixes: Annotated[
        tuple[Prefixes, ...],
        Key(
            spelling_rules.PREFIXES, "Prefixes that end a syllable.", CACHE_SAFE, for_spelling=True
        ),
    ] = ()
    clitics: Annotated[
        tuple[Clitics, ...],
        Key(
            spelling_rules.CLITICS,
            "Endings, such as `'s`, that are read separately from the word before them. The "
            "first entry that fits is used.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ()
    read_as: Annotated[
        tuple[LetterRule, ...],
        Key(
            spelling_rules.LETTER_RULES,
            "Rules that read a letter as another, like `u` in Latin `uita`. They apply in order, "
            "and the output keeps the original letter.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = ()
    hiatus: Annotated[
        Hiatus | None,
        Key(
            spelling_rules.HIATUS,
            "Letters that can be glides or nuclei, such as Italian `i` and `u`.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = None
    sounds: Annotated[
        Sounds | None,
        Key(
            SOUNDS,
            "The rules that turn spelling into phones, for `--to`.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = None
    spoken: Annotated[
        SpokenForms | None,
        Key(
            SPOKEN,
            "How numbers and abbreviations are read aloud, for `sylli count`, `--spoken` and "
            "`--to`.",
            CACHE_SAFE,
            for_spelling=True,
        ),
    ] = None

    def __repr__(self) -> str:
        return f"<Vocabulary {self.name}: {len(self.symbols)} symbols>"

    # The builder imports this module, so these two import what they need when they are called.

    def __getstate__(self) -> dict[str, Any]:
        from sylli.vocabulary.stored import describe_state

        return describe_state(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        from sylli.vocabulary.stored import rebuild

        vars(self).update(vars(rebuild(state)))

    @property
    def lacks_stress_rules(self) -> bool:
        """Whether this is a spelling whose stress is known only from written accents, if at all."""
        return self.spelling and not (self.sounds and (self.sounds.stress or self.sounds.model))

    def with_role(self, *roles: str) -> list[str]:
        """Return the symbols that have any of these roles, such as `pauses` or `length`."""
        return [symbol for symbol, entries in self.symbols.items() if entries[-1].role in roles]

    def phone_of(self, symbol: str) -> str | None:
        """Return the phone that a symbol stands for, or None unless there is exactly one."""
        entries = self.symbols.get(symbol)
        if not entries and self.ignore_case:
            entries = self.symbols.get(symbol.upper()) or self.symbols.get(symbol.lower())
        return entries[-1].phones[0] if entries and len(entries[-1].phones) == 1 else None

    def symbol_of(self, phone: str) -> str:
        """Return the first symbol that stands for this phone alone, or else the phone's name."""
        alone = (key for key, entries in self.symbols.items() if entries[-1].phones == (phone,))
        return next(alone, phone)

    def named(self, name: str) -> set[str] | None:
        """Return the phones that match every word of a name such as `voiced stop`.

        The result is None if a word is neither a class nor a feature.
        """
        phones = set(self.phones)
        for word in name.split():
            if word in CLASSES:
                phones &= {key for key, phone in self.phones.items() if phone.natural_class == word}
            elif word in self.features:
                phones &= self.features[word]
            else:
                return None
        return phones

    def label(self, phone: Phone) -> str:
        """Return the letter that stands for a phone in the `class` output."""
        natural_class = phone.natural_class
        return phone.label or self.labels.get(natural_class) or CLASSES[natural_class]


# Released pickles look for these names here, as they do for the records that are imported above.
Reading = Shift = Sound = StressRule = RetiredRecord
