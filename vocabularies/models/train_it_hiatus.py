"""Build it-hiatus.json.gz from a list of Italian words with their IPA. It needs wordfreq.

python vocabularies/models/train_it_hiatus.py WORDS.tsv [--folds 10]
"""

from __future__ import annotations

import argparse
import math
import random
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from itertools import product
from pathlib import Path

from it_usage import frequency, importance, read_usual

from sylli.input.spelling.hiatus_model import KIND, HiatusModel
from sylli.util.files import read_text
from sylli.util.model_files import write_model_file
from sylli.vocabulary.models import group_by_weight

#: So many letters to the left of the weak vowel, and so many to the right.
WINDOWS = [
    (0, 1), (0, 2), (0, 3), (0, 4), (0, 6), (1, 0), (1, 1), (1, 2), (1, 3), (1, 5), (2, 0), (2, 1),
    (2, 2), (2, 4), (3, 1), (3, 2), (3, 3), (4, 0), (4, 2), (5, 1), (5, 4), (7, 1), (7, 2), (12, 1),
    (12, 12),
]  # fmt: skip
CREDIT = "Trained on data by Wiktionary's editors. CC BY-SA 4.0: see NOTICE.md."
#: The runs that are averaged, the passes in each, and AdaGrad's rate of learning.
RUNS, EPOCHS, RATE = 4, 12, 0.5
#: Weights are multiplied by this before they are rounded.
SCALE = 8
VOWELS = "aeiouyàèéìòóù"
#: A site is a weak vowel beside another vowel.
SITE = re.compile(f"[iu](?:(?=[{VOWELS}])|(?<=[{VOWELS}].))")
QUALITY = str.maketrans("àèéìòóùyɛɔ", "aeeioouieo")

#: For each word, whether each weak vowel beside another vowel is a nucleus, by index.
Labels = dict[str, dict[int, bool]]
#: A window's number, and the letters in it.
Feature = tuple[int, str]
Example = tuple[list[Feature], bool, float]

#: Endings whose stress falls after the stem, so that the stem's vowels stay as in the infinitive.
FUTURE = "rò rai rà remo rete ranno rei resti rebbe remmo reste rebbero"
CONJUGATIONS = {
    "are": "iamo ate ai asti ò ammo aste arono avo avi ava avamo avano ato ata ati ando assi asse "
    "atore atori atrice atrici abile " + re.sub(r"\br", "er", FUTURE),
    "ere": f"iamo ete evo evi eva evamo evano endo essi esse {FUTURE} "
    + re.sub(r"\br", "er", FUTURE),
    "ire": "iamo ite ii isti ì immo irono ivo ivi iva ivano ito ita iti endo issi isse "
    + re.sub(r"\br", "ir", FUTURE),
}
#: The subjunctive stems of essere, dare and stare, which keep their stress in the plural.
SUBJUNCTIVES = ("si", "di", "sti")
#: A noun that ends in its stressed i keeps that vowel in all that is made from it.
VOWEL_STEMS = ("sci",)


def align(word: str, ipa: str) -> dict[int, bool] | None:
    """The choice of nuclei that gives the transcription's vowels, if there is one."""
    heard = [char for char in re.sub(".\u032f", "", ipa).translate(QUALITY) if char in "aeiou"]
    sites = [site.start() for site in SITE.finditer(word)]
    for choice in product((True, False), repeat=len(sites)):
        labels = dict(zip(sites, choice, strict=True))
        kept = "".join(c for i, c in enumerate(word) if c in VOWELS and labels.get(i, True))
        if list(kept.translate(QUALITY)) == heard:
            return labels
    # No choice fits a loan such as routine. Its ou or ai is still one syllable.
    falling = {site.start(): False for site in re.finditer("(?<=[aeo])[iu]", word)}
    return falling if falling and len(falling) == len(sites) else None


def read_labels(path: str) -> Labels:
    by_word: Labels = {}
    # Common nouns come first, so that a name does not decide for the word that it spells.
    rows = sorted(read_text(path).split("\n"), key=lambda row: row[:1].isupper())
    common, in_stressed_ia = set(), {}
    for row in rows:
        spelling, _, ipa = unicodedata.normalize("NFC", row).partition("\t")
        # A suffix, such as -scopia, stands for the end of any word.
        word = re.sub("^-(?=....)", "xx", spelling.lower())
        if not word.isalpha() or (spelling != spelling.lower() and word in common):
            continue
        common.add(spelling)
        labels = align(word, ipa)
        # Of several pronunciations, the one with the diphthong is the everyday one.
        if labels is not None and (
            word not in by_word or sum(labels.values()) < sum(by_word[word].values())
        ):
            by_word[word] = labels
        if labels and word.endswith(("ia", "ie")) and re.search(r"ˈ[^.]*i\.[ae]/?$", ipa):
            in_stressed_ia[word] = labels
    # Except for a noun in -ìa, which is mostly commoner than its homograph.
    return by_word | in_stressed_ia


def usual_labels() -> Labels:
    """Return the labels of the usual readings, in which a nucleus has an accent or a diaeresis."""
    return {
        word: {site.start(): form[site.start()] not in "iu" for site in SITE.finditer(word)}
        for word, form in read_usual().items()
    }


def inflections(word: str, labels: dict[int, bool]) -> Iterator[tuple[str, dict[int, bool]]]:
    """Regular forms of a word, with the labels that follow from its own."""
    stem, ending = word[:-3], word[-3:]
    if ending in CONJUGATIONS and len(stem) > 2:
        for suffix in CONJUGATIONS[ending].split():
            if stem[-1] + suffix[0] == "ii" or (stem[-2:] in ("ci", "gi") and suffix[0] == "e"):
                continue
            needs_h = ending == "are" and stem[-1] in "cg" and suffix[0] in "ei"
            form = f"{stem}h{suffix}" if needs_h else stem + suffix
            derived = {}
            for site in SITE.finditer(form):
                index = site.start()
                # The i of -iamo, -ai and -ei is a glide. Both of -ii are nuclei.
                kept = index < len(stem) or (index == len(stem) and suffix != "iamo")
                derived[index] = labels.get(index, suffix == "ii") if kept else suffix == "ii"
            yield form, derived
    elif word[-1] in "oa" and labels:
        for final in "aeo" if word[-1] == "o" else "e":
            yield word[:-1] + final, labels
    if labels and re.search(f"[{VOWELS}][lnr][eo]$", word):
        yield word[:-1], labels


def derivations(word: str, labels: dict[int, bool]) -> Iterator[tuple[str, dict[int, bool]]]:
    """Words that are regularly made from this one, and whose new i is stressed or surely not."""
    if learned := re.fullmatch("(.{3,}(?:[eo][lmnp]|[ao][fg]|as|ur|tr))ico", word):
        for ending in ("ia", "ie"):
            yield learned[1] + ending, labels | {learned.end(1): True}
    if repeated := re.fullmatch("(.{2,}(?:[^aeiou]ol|[ei]ll|[eo]tt|[eio]gol))are", word):
        yield repeated[1] + "io", labels | {repeated.end(1): True}
    if compound := re.fullmatch("(.*v)enire|(.*t)enere", word):
        stem = compound[1] or compound[2]
        for ending in ("ien", "iene", "ieni"):
            yield stem + ending, labels | {len(stem): False}


def short_words(labels: Labels) -> Iterator[tuple[str, dict[int, bool]]]:
    """Each onset of the list before two final vowels, of which the first is then stressed."""
    onsets = Counter(re.split(f"[{VOWELS}]", word)[0] for word in labels)
    common_onsets = [onset for onset, count in onsets.items() if count >= 20]
    for onset in sorted({*"bdflmnprstvz", *common_onsets}):
        index = len(onset)
        for final in "aeo":
            yield f"{onset}{final}i", {index + 1: False}
            if onset not in ("q", "g"):
                yield f"{onset}u{final}", {index: True}
            if onset not in ("q", "c", "g", "sc", "gl"):
                yield f"{onset}i{final}", {index: True}
            if onset in ("q", "g"):
                yield f"{onset}u{final}i", {index: False, index + 2: False}
        yield f"{onset}ui", {index: onset != "q", index + 1: onset == "q"}
        yield from ((f"{onset}{ending}", {index: False}) for ending in ("iè", "uò", "iù"))


def list_examples(labels: Labels) -> list[tuple[str, int, bool, float]]:
    """Each site with its label and weight. A derived form counts for less than a listed one."""
    rows = [(word, i, label, 1.0) for word, sites in labels.items() for i, label in sites.items()]
    for form, sites in short_words(labels):
        rows += [(form, i, label, 0.5) for i, label in sites.items() if form not in labels]
    rows += [(stem + "ano", len(stem) - 1, True, 1.0) for stem in SUBJUNCTIVES]
    for stem in VOWEL_STEMS:
        verb = stem + "are", {len(stem) - 1: True}
        family = dict([verb, *inflections(*verb), (stem + "ante", verb[1])])
        for form, sites in list(family.items()) * 4:
            rows += [(form, i, label, 1.0) for i, label in sites.items() if form not in labels]
        # Any other word that begins so has a mute i.
        for word in [word for word in labels if word[0] in "aou" and len(word) > 3][::4]:
            forms = (stem + word, stem + word[:3] + word[-1])
            rows += [(form, len(stem) - 1, False, 0.5) for form in forms if form not in family]
    chance = random.Random(0)
    inflected = set()
    # A form of two words belongs to the commoner: batterie is from batteria, and not batterio.
    for word in sorted(labels, key=frequency, reverse=True):
        sites = labels[word]
        for form, derived in derivations(word, sites):
            rows += [(form, i, label, 0.3) for i, label in derived.items() if form not in labels]
        for form, derived in inflections(word, sites):
            is_sampled = word[-1] != "e" or chance.random() < (0.2 if sites else 0.05)
            is_common = min(frequency(form), frequency(word)) > 1
            if form not in labels and form not in inflected and (is_sampled or is_common):
                inflected.add(form)
                rows += [(form, index, label, 0.3) for index, label in derived.items()]
    return rows


def fit_regression(data: list[Example], seed: int) -> dict[Feature, float]:
    """Logistic regression by AdaGrad."""
    weights: dict[Feature, float] = defaultdict(float)
    squares: dict[Feature, float] = defaultdict(lambda: 0.1)
    order = random.Random(seed)
    for _ in range(EPOCHS):
        for features, label, weight in order.sample(data, len(data)):
            score = max(-30.0, min(30.0, sum(map(weights.__getitem__, features))))
            error = weight * (label - 1 / (1 + math.exp(-score)))
            if abs(error) > 0.002:
                for feature in features:
                    squares[feature] += error * error
                    weights[feature] += RATE * error / math.sqrt(squares[feature])
    return weights


def fit(labels: Labels, held: Collection[str] = ()) -> list[dict[str, int]]:
    """The mean of several runs, so that no one order of the words matters, as small integers.

    The words in `held` are kept out of the list, and out of the usual readings.
    """
    labels = {word: sites for word, sites in (labels | usual_labels()).items() if word not in held}
    list_ngrams = HiatusModel(WINDOWS, []).list_ngrams
    data = [
        (list(enumerate(list_ngrams(word, index))), label, weight * importance(word))
        for word, index, label, weight in list_examples(labels)
    ]
    runs = [fit_regression(data, seed) for seed in range(RUNS)]
    tables: list[dict[str, int]] = [{} for _ in WINDOWS]
    for window, ngram in sorted(runs[0]):
        if rounded := round(SCALE * sum(run[window, ngram] for run in runs) / RUNS):
            tables[window][ngram] = rounded
    return tables


def count_right_words(tables: list[dict[str, int]], labels: Labels) -> int:
    """How many of the words have every weak vowel right."""
    model = HiatusModel(WINDOWS, tables)
    return sum(
        all((model.score(word, index) > 0) == label for index, label in sites.items())
        for word, sites in labels.items()
    )


def cross_validate(labels: Labels, folds: int) -> float:
    words = sorted(labels)
    random.Random(0).shuffle(words)
    right = 0
    for fold in range(folds):
        held = {word: labels[word] for word in words[fold::folds]}
        right += count_right_words(fit(labels, held), held)
    return right / len(words)


def save(tables: list[dict[str, int]], path: str | Path) -> None:
    content = {"credit": CREDIT, "windows": WINDOWS, "weights": list(map(group_by_weight, tables))}
    write_model_file(path, KIND, content)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", help="two columns: a word, and its IPA")
    parser.add_argument("--folds", type=int, help="cross-validate, and write nothing")
    parser.add_argument("-o", "--output", default=Path(__file__).with_name("it-hiatus.json.gz"))
    arguments = parser.parse_args()
    labels = read_labels(arguments.words)
    if arguments.folds:
        print(f"{cross_validate(labels, arguments.folds):.2%} of {len(labels):,} held-out words")
        return
    tables = fit(labels)
    save(tables, arguments.output)
    share = count_right_words(tables, labels) / len(labels)
    print(f"{share:.2%} of the {len(labels):,} training words")


if __name__ == "__main__":
    main()
