"""`train`, which learns a model from a gold list."""

from __future__ import annotations

from itertools import count
from typing import Any, Literal

from sylli.errors import check_choice, notice
from sylli.evaluation.alignment import AlignedList, align_gold_list
from sylli.evaluation.alphabet import infer_vocabulary
from sylli.evaluation.items import Item
from sylli.methods import LEARNED
from sylli.methods.learned import crf
from sylli.methods.learned.coding import Alphabet, Learned
from sylli.methods.learned.model import LONGEST_WORD, Example, Model, learn_model
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import GoldList, GoldSource, read_gold
from sylli.unused_options import warn_of_unused
from sylli.util.files import FilePath
from sylli.util.progress import Progress, no_progress
from sylli.vocabulary.languages import merge_lang
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise, mention

LearnedMethod = Literal["analogy", "lookup", "crf"]
DEFAULT_WEIGHTS = 10
_PROBLEMS_SHOWN = 100


@reads_files
def train(
    gold: GoldSource,
    method: LearnedMethod = "analogy",
    *,
    vocabulary: FilePath | Vocabulary | None = None,
    lang: str | None = None,
    weights: int = DEFAULT_WEIGHTS,
    progress: Progress = no_progress,
    encoding: str | None = None,
    sheet: str | int | None = None,
) -> Model:
    """Learn to divide words from words that are already divided.

    Rows that cannot be used are reported by their line, and left out.

    Args:
        gold: The path of a gold list, or divided words such as `"pa.sta"`, or pairs of a word and
            its division.
        method: The learned method to train.
        vocabulary: The vocabulary that the list is written in. By default it is a shipped one
            that fits, or else one made of the list's own symbols.
        lang: Another name for `vocabulary`, as in `lang="en"`.
        weights: Which of the 15 published weight vectors the method `lookup` uses.
        progress: Is called with the steps done and the steps in all.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.

    Returns:
        A model, to save or to pass as the option `model`.

    Raises:
        OptionError: The method is not a learned one.
        InputError: The list cannot be read or is too long, or none of its rows can be used.

    Example:
        >>> model = sylli.train("docs/examples/words.tsv", "analogy", vocabulary="it-sampa")
        >>> print(sylli.syllabify("kasta", model=model))
        ka.sta
    """
    check_choice("the method to train", method, LEARNED)
    vocabulary = merge_lang({"vocabulary": vocabulary, "lang": lang})["vocabulary"]
    gold_list = read_gold(gold)
    # Reading is one step and learning another, except that a CRF reports each iteration.
    total_steps = 2 + (crf.ITERATIONS if method == "crf" else 0)
    steps = count(1)

    def report_step() -> None:
        progress(next(steps), total_steps)

    progress(0, total_steps)
    warn_of_unused_weights(weights, [method])
    if vocabulary in (None, "auto"):
        vocabulary = infer_vocabulary(gold_list)
    pipeline = Syllabifier(vocabulary, method=make_untrained_method()).pipeline
    aligned = align_gold_list(gold_list, pipeline)
    report_problems(gold_list, aligned)
    report_step()
    examples = collect_examples(aligned.items)
    model = learn_model(method, pipeline.vocabulary, examples, weights, report_step)
    progress(total_steps, total_steps)
    return model


def make_untrained_method() -> Learned:
    """Return a stand-in that makes a pipeline read as it will for the trained method.

    In spelling, that is letter by letter and not by grapheme.
    """
    return Learned(Alphabet(()))


def warn_of_unused_weights(weights: int, methods: list[Any]) -> None:
    is_unused = weights != DEFAULT_WEIGHTS and "lookup" not in methods
    warn_of_unused(
        {"weights": is_unused},
        "only lookup is trained with them",
        advise("Pass", "method", "lookup"),
    )


def collect_examples(items: list[Item]) -> list[Example]:
    """Return the items' training examples, without those too long for a model to hold."""
    return [
        (symbols, boundaries)
        for item in items
        for symbols, boundaries in item.list_examples()
        if len(symbols) <= LONGEST_WORD
    ]


def report_problems(gold: GoldList, aligned: AlignedList) -> None:
    """Tell the user which rows of a list were left out."""
    problems = sorted(aligned.faulty + aligned.unread)
    for problem in problems[:_PROBLEMS_SHOWN]:
        notice(f"{gold.source or 'the gold list'}, {problem}")
    if problems:
        notice(
            f"Rows left out: {len(problems):,}. Correct them, or pass another "
            f"{mention('vocabulary')}."
        )
