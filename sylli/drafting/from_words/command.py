"""`draft_vocabulary`, which drafts a language's vocabulary and says how good the draft is."""

from __future__ import annotations

import random
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from sylli.drafting.from_words.learning import learn
from sylli.drafting.from_words.rules import Doubt
from sylli.drafting.from_words.sources import Language
from sylli.errors import OptionError, check_choice, check_type, suppress_notices
from sylli.evaluation.alignment import align_gold_list
from sylli.evaluation.report import join_sections
from sylli.evaluation.training import report_problems
from sylli.pipeline import Pipeline
from sylli.reading_files import reads_files
from sylli.resolving import load_files
from sylli.tables.gold import GoldList, GoldSource, read_gold
from sylli.util.files import FilePath, check_output, write_file
from sylli.util.notebook import ShownAsText
from sylli.util.terminal import align_columns
from sylli.util.unicode import nfc
from sylli.vocabulary.loading import parse_vocabulary
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import mention

SUGGESTIONS = 20
_FOLDS = 5
_QUESTIONS_SHOWN = 8
#: Once a word is chosen, what is left of the doubt about its own cluster, and about those like it.
_LEFT_OF_OWN = 0.25
_LEFT_OF_KIND = 0.7


@dataclass(frozen=True)
class DraftedVocabulary(ShownAsText):
    """A vocabulary that was drafted from words. It prints as a report on the draft.

    Attributes:
        text: The content of its YAML file.
        vocabulary: The draft, ready to pass as `vocabulary`.
        accuracy: The share of the divided words that it has right, each by a draft that was made
            without it. None if no divided words were given.
        general_accuracy: The share that the general vocabulary of its alphabet has right.
        alphabet: The name of that vocabulary.
        questions: What the words leave most in doubt.
        suggestions: The words that would teach it most once divided, each with its question.
    """

    text: str
    vocabulary: Vocabulary
    accuracy: float | None
    general_accuracy: float | None
    alphabet: str
    questions: tuple[str, ...]
    suggestions: tuple[tuple[str, str], ...]

    def __str__(self) -> str:
        if self.accuracy is None:
            sections = ["With no divided words, the accuracy is unknown."]
        else:
            rows = [
                ("The draft, by cross-validation", f"{self.accuracy:.1%}"),
                (self.alphabet, f"{self.general_accuracy:.1%}"),
            ]
            sections = [f"Divided words that are right:\n{align_columns(rows)}"]
        if self.questions:
            sections.append("\n  ".join(["It could not learn:", *self.questions]))
        if self.suggestions:
            heading = "These words would teach it most. Put a dot at each of their boundaries:"
            sections.append("\n".join([heading, *(word for word, _ in self.suggestions)]))
        return join_sections(sections)

    def save(self, path: FilePath, force: bool = False) -> None:
        """Write the vocabulary's file.

        Args:
            path: The file to write.
            force: Replace the file if it exists.

        Raises:
            SylliError: The file exists, or cannot be written.
        """
        check_output(path, force)
        write_file(path, self.text)


@reads_files
def draft_vocabulary(
    words: FilePath | Iterable[str],
    *,
    gold: GoldSource | None = None,
    extends: Literal["ipa", "x-sampa"] | None = None,
    suggest: int = SUGGESTIONS,
    encoding: str | None = None,
    sheet: str | int | None = None,
) -> DraftedVocabulary:
    """Draft a language's vocabulary from transcriptions of its words.

    Args:
        words: A file with an undivided word on each line, a dictionary, or the words themselves.
        gold: Some words that are divided, as for `evaluate`.
        extends: The alphabet. By default it is detected.
        suggest: How many words to suggest for dividing.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.

    Returns:
        The draft, with its accuracy if there are divided words, and the words to divide next.

    Raises:
        OptionError: The alphabet is neither `ipa` nor `x-sampa`.
        InputError: The words cannot be read, or are in spelling.

    Example:
        >>> draft = sylli.draft_vocabulary(["ˈprato", "ˈtreno", "ˈkapra", "ˈkanto"])
        >>> print(sylli.syllabify("ˈsopra ˈvento", draft.vocabulary))
        ˈso.pra ˈven.to
    """
    if extends is not None:
        check_choice(f"with {mention('words')}, {mention('extends')}", extends, ("ipa", "x-sampa"))
    check_type(suggest, int, "a whole number as suggest")
    if suggest < 0:
        raise OptionError(f"{mention('suggest')} must be 0 or more.")
    language = Language(words, extends)
    gold_list = None if gold is None else read_gold(gold)
    general = _build_pipeline(language.base)
    accuracy = general_accuracy = None
    if gold_list:
        report_problems(gold_list, align_gold_list(gold_list, general))
        right, scored = _score(gold_list, general)
        general_accuracy = right / scored
    learned = learn(language, gold_list)
    if gold_list:
        accuracy = _cross_validate(language, gold_list)
    divided = {_simplify(row.text) for row in gold_list.rows} if gold_list else set()
    doubts = sorted(learned.doubts, key=lambda doubt: -doubt.weight)
    return DraftedVocabulary(
        text=learned.text,
        vocabulary=parse_vocabulary(learned.text, "the draft"),
        accuracy=accuracy,
        general_accuracy=general_accuracy,
        alphabet=language.base.name,
        questions=tuple(map(_word_question, _list_open_doubts(doubts))),
        suggestions=tuple(_suggest_words(doubts, divided, suggest)),
    )


def _build_pipeline(vocabulary: Vocabulary) -> Pipeline:
    return Pipeline(load_files({"vocabulary": vocabulary}))


def _score(gold: GoldList, pipeline: Pipeline) -> tuple[int, int]:
    """Return how many of the words that can be read are right, and how many there are."""
    items = align_gold_list(gold, pipeline).items
    return sum(item.divide(pipeline) in item.answers for item in items), len(items)


def _cross_validate(language: Language, gold: GoldList) -> float:
    """Score each divided word by a draft that has seen none of that word's rows."""
    with suppress_notices():
        items = align_gold_list(gold, _build_pipeline(language.base)).items
        texts = sorted({_simplify(item.text) for item in items})
        random.Random(0).shuffle(texts)
        right = scored = 0
        for fold in range(min(_FOLDS, len(texts))):
            tested, others = set(texts[fold::_FOLDS]), set(texts) - set(texts[fold::_FOLDS])
            training = _select_rows(gold, others) if others else None
            draft = parse_vocabulary(learn(language, training).text, "the draft")
            fold_right, fold_size = _score(_select_rows(gold, tested), _build_pipeline(draft))
            right += fold_right
            scored += fold_size
    return right / scored


def _select_rows(gold: GoldList, texts: Collection[str]) -> GoldList:
    return gold._replace(rows=tuple(row for row in gold.rows if _simplify(row.text) in texts))


def _simplify(word: str) -> str:
    return nfc(word).replace(" ", "").replace(".", "")


def _list_open_doubts(doubts: Sequence[Doubt]) -> list[Doubt]:
    """Return the weightiest doubts, with room kept for those about nuclei, which are rarer."""
    unsettled = [doubt for doubt in doubts if doubt.is_open]
    about_nuclei = [doubt for doubt in unsettled if "nucleus" in doubt.question]
    shown = about_nuclei[: _QUESTIONS_SHOWN // 2]
    others = [doubt for doubt in unsettled if doubt not in about_nuclei]
    return shown + others[: _QUESTIONS_SHOWN - len(shown)]


def _word_question(doubt: Doubt) -> str:
    return f"whether {nfc(doubt.subject)} {doubt.question}, as in {doubt.words[0]}"


def _suggest_words(doubts: Sequence[Doubt], divided: set[str], count: int) -> list[tuple[str, str]]:
    """Choose words one at a time, each for the weightiest doubt that the earlier ones leave."""
    weights = {index: doubt.weight for index, doubt in enumerate(doubts)}
    chosen: dict[str, str] = {}

    def weigh_word(word: str) -> float:
        """A good word raises several doubts."""
        return sum(weight for index, weight in weights.items() if word in doubts[index].words)

    while weights and len(chosen) < count:
        index = max(weights, key=weights.__getitem__)
        doubt = doubts[index]
        unused = [
            text for text in doubt.words if text not in chosen and _simplify(text) not in divided
        ]
        if not unused:
            del weights[index]
            continue
        word = max(unused, key=weigh_word)
        chosen[word] = f"whether {nfc(doubt.subject)} {doubt.question}"
        for other in weights:
            if word in doubts[other].words:
                weights[other] *= _LEFT_OF_OWN
            elif doubts[other].kind == doubt.kind:
                weights[other] *= _LEFT_OF_KIND
    return list(chosen.items())
