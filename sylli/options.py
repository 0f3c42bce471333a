"""Declares each option once.

From a declaration come the command's flag and help, the attribute that the stages read, the loading
of its file, whether a cache may serve it, the workbench's control, and its row in the manual.
"""

import inspect
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple

if TYPE_CHECKING:
    from sylli.methods.base import Method
    from sylli.methods.learned.model import Model
    from sylli.methods.ranking import Ranking
    from sylli.phonology import Reader, Writer
    from sylli.util.files import WordList
    from sylli.vocabulary.hierarchy import Hierarchy
    from sylli.vocabulary.schema import Vocabulary

#: What an option's value is. A `switch` is off unless it is given, and a `yes or no` may be either.
#: The kinds from `vocabulary` to `dictionary` name a file, which is read once. Only Python can
#: give a `function`.
Kind = Literal[
    "switch", "yes or no", "integer", "number", "text", "choice", "method", "sonorities",
    "vocabulary", "hierarchy", "ranking", "model", "words", "dictionary", "function",
]  # fmt: skip
Stage = Literal["input", "method", "output", ""]


class Group(Enum):
    """The headings of a command's help, in order."""

    COMMON = "Common options"
    OWN = "Options of this command"
    ALIGNED = "Aligned files"
    SOUND = "Sound"
    BOUNDARIES = "Where boundaries fall"
    SPELLING = "Spelling"
    TRANSCRIPTIONS = "Reading transcriptions"
    PRINTING = "Printing"
    RUNNING = "Running"


class Option(NamedTuple):
    """All that is known of one option, but for its name."""

    kind: Kind
    #: For the command's help and the manual. `{names}` stands for the shipped names of its kind.
    help: str
    #: The stage that it sets. Commands that print no text leave out the options of `output`.
    stage: Stage = ""
    #: Its heading in the command's help.
    group: Group = Group.OWN
    #: What stands for its value in the help.
    metavar: str = ""
    #: Its flags besides the one that its name gives.
    flags: tuple[str, ...] = ()
    repeatable: bool = False
    #: For a `choice`, its values with the default first, each with its label in the workbench.
    choices: Mapping[str, str] = {}
    #: The caches have been shown to be right for it. If not, it takes the plain route.
    cache_safe: bool = False
    #: The label of its control in the workbench. Without one, the workbench does not offer it.
    label: str = ""
    #: The page of the manual that says more.
    page: str = ""


@dataclass(frozen=True, kw_only=True)
class Options:
    """The options of a `Syllabifier` as they are in force, which is what each stage is built from.

    `resolving.py` makes it from the keywords of a call, and fills in the vocabulary's defaults.
    """

    #: The hierarchy in force, with the changes from `sonority`.
    scale: "Hierarchy"
    #: The spelling of the input, where `to` turns it into phones. It is the phones that are then
    #: divided, so `vocabulary` is their alphabet. The writer has nothing left to convert, so `to`
    #: is None. Numbers must be read out to have phones, so `spoken` is true.
    source_vocabulary: "Vocabulary | None" = None

    vocabulary: Annotated[
        "Vocabulary",
        Option(
            "vocabulary",
            "Language and notation of the input, such as en or it-ipa, or your own file. "
            "`sylli vocab list` shows them all, and `auto` detects one. "
            "Default: it-sampa for text, detected for aligned files.",
            group=Group.COMMON,
            metavar="NAME",
            flags=("-v", "--lang"),
            cache_safe=True,
            label="Language and notation",
            page="vocabularies.md",
        ),
    ]

    method: Annotated[
        "str | Method",
        Option(
            "method",
            "How to place boundaries: {names}. Each vocabulary has a default.",
            stage="method",
            group=Group.BOUNDARIES,
            metavar="NAME",
            flags=("-m",),
            cache_safe=True,
            label="Method",
            page="methods.md",
        ),
    ] = "sonority"
    hierarchy: Annotated[
        "Hierarchy | None",
        Option(
            "hierarchy",
            "The sonority scale: {names}, a YAML file, or one written out, "
            'as in "stop < fricative < nasal < liquid < glide < vowel".',
            stage="method",
            group=Group.BOUNDARIES,
            metavar="SCALE",
            cache_safe=True,
            label="Hierarchy",
            page="vocabularies.md#hierarchies",
        ),
    ] = None
    sonority: Annotated[
        Mapping[str, float] | None,
        Option(
            "sonorities",
            "Change the sonority of a phone or a class, as in s=0.",
            stage="method",
            group=Group.BOUNDARIES,
            metavar="NAME=N",
            repeatable=True,
            cache_safe=True,
            label="Sonority scale",
        ),
    ] = None
    scope: Annotated[
        str,
        Option(
            "choice",
            "With phrase, a syllable may cross words (ko.na.mo.re). With word, it may not.",
            stage="input",
            group=Group.BOUNDARIES,
            choices={"phrase": "Across words", "word": "Within each word"},
            cache_safe=True,
            label="Domain",
        ),
    ] = "phrase"
    extrasyllabic: Annotated[
        str,
        Option(
            "choice",
            "Consonants left without a nucleus: keep them apart (s.tra.no), attach them to the "
            "next syllable (stra.no), or add them to the previous coda.",
            stage="method",
            group=Group.BOUNDARIES,
            choices={
                "keep": "Leave unattached",
                "attach": "Join the next onset",
                "coda": "Join the previous coda",
            },
            cache_safe=True,
            label="Extrasyllabic consonants",
        ),
    ] = "keep"
    min_distance: Annotated[
        float | None,
        Option(
            "number",
            "Split an onset whose consonants differ in sonority by less than N.",
            stage="method",
            group=Group.BOUNDARIES,
            metavar="N",
            cache_safe=True,
            label="Minimum sonority distance",
        ),
    ] = None
    onsets: Annotated[
        "WordList | None",
        Option(
            "dictionary",
            "A word list or a dictionary, whose initial and final clusters are the legal ones.",
            stage="method",
            group=Group.BOUNDARIES,
            metavar="FILE",
            cache_safe=True,
            page="methods.md#onset-and-legality",
        ),
    ] = None
    ranking: Annotated[
        "Ranking | None",
        Option(
            "ranking",
            "Ranked constraints, as in 'SSP >> ONSET >> NOCODA', or a file.",
            stage="method",
            group=Group.BOUNDARIES,
            metavar="TEXT",
            cache_safe=True,
            label="Constraint ranking",
            page="methods.md#constraints",
        ),
    ] = None
    model: Annotated[
        "Model | None",
        Option(
            "model",
            "Use a model from `sylli train`, with its own method and alphabet.",
            stage="method",
            group=Group.BOUNDARIES,
            metavar="FILE",
            cache_safe=True,
            label="Trained model",
            page="learning.md",
        ),
    ] = None

    unknown: Annotated[
        str,
        Option(
            "choice",
            "A symbol that the vocabulary lacks is an error, is skipped, or is a pause.",
            stage="input",
            group=Group.TRANSCRIPTIONS,
            choices={"error": "Report an error", "skip": "Ignore them", "pause": "Treat as pauses"},
            cache_safe=True,
            label="Unknown symbols",
        ),
    ] = "error"
    stress_marks: Annotated[
        str,
        Option(
            "choice",
            "With boundary, a stress mark begins its syllable, as in IPA. With free, it only "
            "stresses the next vowel.",
            stage="input",
            group=Group.TRANSCRIPTIONS,
            choices=dict.fromkeys(("free", "boundary"), ""),
            cache_safe=True,
        ),
    ] = "free"
    word_separator: Annotated[
        str | None,
        Option(
            "text",
            "What separates words, such as |, if spaces separate phones.",
            stage="input",
            group=Group.TRANSCRIPTIONS,
            metavar="TEXT",
            cache_safe=True,
        ),
    ] = None
    phone_separator: Annotated[
        str | None,
        Option(
            "text",
            "What separates the phones of a word, such as _.",
            stage="input",
            group=Group.TRANSCRIPTIONS,
            metavar="TEXT",
            cache_safe=True,
        ),
    ] = None

    exceptions: Annotated[
        "WordList | None",
        Option(
            "words",
            "Words to divide your own way, one on each line, as in vi-o-la.",
            stage="input",
            group=Group.SPELLING,
            metavar="FILE",
            cache_safe=True,
            page="spelling.md",
        ),
    ] = None
    lexicon: Annotated[
        "WordList | None",
        Option(
            "dictionary",
            "A pronouncing dictionary, in which --to and --lexical-stress look words up first.",
            stage="input",
            group=Group.SPELLING,
            metavar="FILE",
            page="dictionaries.md#sounds-for-any-spelling",
        ),
    ] = None
    lexicon_vocabulary: Annotated[
        "Vocabulary | None",
        Option(
            "vocabulary",
            "The alphabet of --lexicon. Default: detected.",
            stage="input",
            group=Group.SPELLING,
            metavar="NAME",
        ),
    ] = None
    doubling: Annotated[
        bool,
        Option(
            "switch",
            "With --to, apply Italian syntactic doubling, as in a casa [akˈkaza].",
            stage="input",
            group=Group.SPELLING,
            cache_safe=True,
            label="Syntactic doubling",
            page="spelling.md",
        ),
    ] = False
    no_hiatus_model: Annotated[
        bool,
        Option(
            "switch",
            "Decide Italian hiatus and stress by accents and rules alone.",
            stage="input",
            group=Group.SPELLING,
            cache_safe=True,
            page="spelling.md",
        ),
    ] = False

    output: Annotated[
        str,
        Option(
            "choice",
            "What to print: form (the syllables), count, cv (CV.CVC), class (class letters), "
            "tsv (a row for each syllable) or json.",
            stage="output",
            group=Group.COMMON,
            metavar="KIND",
            choices=dict.fromkeys(("form", "class", "cv", "tsv", "json", "count"), ""),
            cache_safe=True,
        ),
    ] = "form"
    spoken: Annotated[
        bool,
        Option(
            "switch",
            "Divide spelling as it is said: with numbers, titles and initials read out.",
            stage="input",
            group=Group.COMMON,
            cache_safe=True,
            label="Read as spoken",
            page="spelling.md#counting-what-is-said",
        ),
    ] = False
    to: Annotated[
        "Vocabulary | None",
        Option(
            "vocabulary",
            "Print in this phonetic alphabet, such as it-ipa. It works on spelling too.",
            stage="output",
            group=Group.COMMON,
            metavar="NAME",
            cache_safe=True,
            label="Show result in",
            page="spelling.md#from-spelling-to-sound",
        ),
    ] = None
    separator: Annotated[
        str | None,
        Option(
            "text",
            "What marks a boundary. Default: . for phones, - for spelling.",
            stage="output",
            group=Group.PRINTING,
            metavar="TEXT",
            cache_safe=True,
        ),
    ] = None
    spaced: Annotated[
        bool | None,
        Option(
            "yes or no",
            "Put spaces between phones, or leave them out.",
            stage="output",
            group=Group.PRINTING,
            cache_safe=True,
        ),
    ] = None
    no_stress: Annotated[
        bool,
        Option(
            "switch",
            "Leave out stress marks.",
            stage="output",
            group=Group.PRINTING,
            cache_safe=True,
        ),
    ] = False

    reader: Annotated["Reader | None", Option("function", "Your own input stage.")] = None
    writer: Annotated[
        "Writer | None", Option("function", "Your own output stage.", cache_safe=True)
    ] = None

    @property
    def method_name(self) -> str:
        """The method's name, or the name of the user's function."""
        if isinstance(self.method, str):
            return self.method
        return getattr(self.method, "__name__", "custom")


@dataclass(frozen=True, kw_only=True)
class TierOptions:
    """The options that say how timed files are read. Each function that reads them takes these."""

    tier: Annotated[
        tuple[str, ...],
        Option(
            "text",
            "The phone tier, by name or number.",
            group=Group.ALIGNED,
            metavar="NAME",
            repeatable=True,
            label="Tier to syllabify",
        ),
    ] = ()
    word_tier: Annotated[
        str | None,
        Option(
            "text",
            "The word tier, if Sylli does not find it.",
            group=Group.ALIGNED,
            metavar="NAME",
            label="Word tier",
        ),
    ] = None
    sample_rate: Annotated[
        float | None,
        Option(
            "number",
            "The sampling rate, for times that are given in samples.",
            group=Group.ALIGNED,
            metavar="HZ",
            label="Sample rate",
        ),
    ] = None
    syllable_tier: Annotated[
        str | None,
        Option(
            "text",
            "Keep the boundaries of this tier, such as syllables that you have corrected.",
            group=Group.ALIGNED,
            metavar="NAME",
            label="Syllable tier",
            page="corpora.md#corrected-syllables",
        ),
    ] = None
    speaker_tier: Annotated[
        str | None,
        Option(
            "text",
            "The tier that says who speaks, where speakers share a phone tier.",
            group=Group.ALIGNED,
            metavar="NAME",
            label="Speaker tier",
            page="corpora.md#speakers-and-other-tiers",
        ),
    ] = None
    carry: Annotated[
        tuple[str, ...],
        Option(
            "text",
            "Add this tier's label at each nucleus to the table of syllables.",
            group=Group.ALIGNED,
            metavar="TIER",
            repeatable=True,
            page="corpora.md#speakers-and-other-tiers",
        ),
    ] = ()
    lexical_stress: Annotated[
        bool,
        Option(
            "switch",
            "Where the phones mark no stress, take it from the word tier.",
            group=Group.ALIGNED,
            label="Lexical stress",
            page="corpora.md#stress-from-the-words",
        ),
    ] = False


def list_declarations(record: type) -> dict[str, Any]:
    """Return what each field of a record is annotated with, leaving out those that have nothing."""
    annotated = inspect.get_annotations(record).items()
    return {name: hint.__metadata__[0] for name, hint in annotated if hasattr(hint, "__metadata__")}


OPTIONS: dict[str, Option] = list_declarations(Options)
TIER_OPTIONS: dict[str, Option] = list_declarations(TierOptions)
#: The values of each option that takes one of a few words.
CHOICES = {name: tuple(option.choices) for name, option in OPTIONS.items() if option.choices}
