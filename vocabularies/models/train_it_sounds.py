"""Build it-sounds.json.gz from a list of Italian words with their IPA.

It needs NumPy and wordfreq.

python vocabularies/models/train_it_sounds.py WORDS.tsv VERBS.tsv [--folds 5]
"""

from __future__ import annotations

import argparse
import random
import re
import tempfile
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from itertools import count
from pathlib import Path

import it_forms
import numpy as np
import train_it_hiatus as hiatus
from it_forms import ACCENTED, plain
from it_readings import Lexicon, choose_readings
from it_usage import importance, read_usual

from sylli import Syllabifier
from sylli.input.spelling.sound_model import CANDIDATES, KIND, STRESS, Features, SoundModel
from sylli.util.files import read_text
from sylli.util.model_files import write_model_file
from sylli.vocabulary.models import group_by_weight
from sylli.vocabulary.sound_rules import PRETONIC

SHAPES = {"V": "aeoàèéìòóùy", "I": "iu", "R": "lr", "C": "bcdfghjkmnpqstvwxz"}
EPOCHS = 8
#: Weights are multiplied by this before they are rounded.
SCALE = 30
#: The weight of a derived form, where a listed word has 1.
DERIVED = 0.6
MEDIAL_S = re.compile(f"(?<=[{hiatus.VOWELS}])[sş](?=[{hiatus.VOWELS}])")
#: Where only the Tuscan tradition has a voiceless s: in these endings and stems.
TUSCAN = re.compile(
    "(?<=[oóeéiìuù])ş(?=(?:[ìi]ssim|amént|it)?[aeioà]$)|(?<=[cn][aàoò])ş|(?<=[eéoó])ş(?=[aàiì])"
)
#: The examples that are scored together. More would be faster, and learn less well.
BATCH = 16
#: The features of each candidate, whether each is right, and the example's weight.
Example = tuple[list[list[str]], list[bool], float]


def respell(word: str, ipa: str) -> str | None:
    """Return a word as `it_forms` writes it, or None if its transcription does not fit it."""
    labels, sounds = hiatus.align(word, ipa), re.sub("[/.ˌ]", "", ipa)
    if labels is None or sounds.count("ˈ") != 1:
        return None
    nuclei = [i for i, c in enumerate(word) if c in hiatus.VOWELS and labels.get(i, True)]
    heard = re.findall("[aeɛioɔu]", sounds)
    place = len(re.findall("[aeɛioɔu]", sounds.split("ˈ")[0]))
    if len(heard) != len(nuclei) or place == len(heard) or re.search("[^a-zàèéìòóù]", word):
        return None
    letters = list(word.translate(hiatus.QUALITY).replace("y", "i") if "y" not in word else word)
    letters[nuclei[place]] = "àéèìóòù"["aeɛioɔu".index(heard[place])]
    sounds = sounds.replace("ˈ", "")
    medial = re.findall("(?<=[aeɛioɔujw])[sz](?=[aeɛioɔujw])", sounds)
    for pattern, phones, marked in (
        (re.compile("z+"), re.findall("t͡s|d͡z", sounds), {"d͡z": "ẓ"}),
        (MEDIAL_S, medial, {"s": "ş"}),
    ):
        sites = list(pattern.finditer(word))
        if len(sites) == len(phones):
            for site, phone in zip(sites, phones, strict=True):
                letters[site.start()] = marked.get(phone, site[0][0])
    return TUSCAN.sub("s", "".join(letters))


def read_list(path: str) -> dict[str, list[str]]:
    """Each word's transcriptions. A name counts only where no common word spells it."""
    common, names = defaultdict(list), defaultdict(list)
    for row in unicodedata.normalize("NFC", read_text(path)).split("\n"):
        word, _, ipa = row.partition("\t")
        if word.isalpha():
            (common if word.islower() else names)[word.lower()].append(ipa)
    return dict(names | common)


def read_stems(path: str) -> dict[str, str]:
    """Return the stressed stem of each infinitive, where it is a respelling of the plain one."""
    rows = (row.split("\t") for row in read_text(path).splitlines())
    return {
        verb: stem
        for verb, stem in rows
        if plain(stem + "are") == verb and stem != it_forms.unstressed(stem)
    }


def encode(examples: Iterable[Example]) -> tuple[list[str], np.ndarray, np.ndarray, np.ndarray]:
    """Return the features, their numbers in each example, the candidates' signs, and the weights.

    A sign is 1 for a right candidate, -1 for a wrong one, and 0 for padding. Feature 0 is padding
    too, and a question of yes or no has it as the rival of its one candidate.
    """
    numbers: dict[str, int] = defaultdict(count().__next__)
    padding = numbers[""]
    flat, signs, weights = array("i"), [], []
    for rows, right, weight in examples:
        missing = CANDIDATES - len(rows)
        for row in rows:
            flat.extend(map(numbers.__getitem__, row))
        flat.extend([padding] * (missing * len(rows[0])))
        answers = [right[0], not right[0]] if len(rows) == 1 else right
        signs.append([1 if answer else -1 for answer in answers])
        signs[-1] += [0] * (CANDIDATES - len(answers))
        weights.append(weight)
    data = np.frombuffer(flat, np.intc).reshape(len(signs), CANDIDATES, -1)
    return list(numbers), data, np.array(signs), np.array(weights)


def learn(examples: Iterable[Example]) -> dict[str, int]:
    """An averaged passive-aggressive ranker. Of several right candidates it backs the best."""
    features, data, signs, importances = encode(examples)
    weights, lagged = np.zeros(len(features)), np.zeros(len(features))
    # An example is seen as many times in an epoch as its weight says.
    epoch = np.repeat(np.arange(len(data)), np.maximum(importances.astype(int), 1))
    order, step = np.random.default_rng(0), 0
    for _ in range(EPOCHS):
        for batch in np.array_split(order.permutation(epoch), len(epoch) // BATCH + 1):
            step += 1
            scores = weights[data[batch]].sum(2)
            right = np.where(signs[batch] > 0, scores, -np.inf)
            wrong = np.where(signs[batch] < 0, scores, -np.inf)
            losses = 1 - right.max(1) + wrong.max(1)
            for row in np.flatnonzero(losses > 0.05):
                example = batch[row]
                good, bad = data[example, right[row].argmax()], data[example, wrong[row].argmax()]
                size = min(
                    losses[row] / (np.count_nonzero(good) + np.count_nonzero(bad)),
                    0.03 * importances[example],
                )
                for changed, change in ((good, size), (bad, -size)):
                    weights[changed] += change
                    lagged[changed] += change * step
            weights[0] = lagged[0] = 0
    rounded = np.rint(SCALE * (weights - lagged / step)).astype(int).tolist()
    return {feature: weight for feature, weight in zip(features, rounded, strict=True) if weight}


def learn_tables(*parts: tuple[Lexicon, float]) -> dict[str, dict[str, int]]:
    """Learn the table of stress and one for each doubtful letter, from weighted lexicons."""
    features = Features(SHAPES)
    entries = [
        (word, forms, weight * importance(word))
        for lexicon, weight in parts
        for word, forms in lexicon.items()
    ]

    def stress_examples():
        for word, forms, weight in entries:
            vowels = [i for i, c in enumerate(word) if c in hiatus.VOWELS][-CANDIDATES:]
            # A glide is no candidate, and an unstressed i before a last vowel is one.
            if re.search("i[aeo]$", word) and not any(form[-2] == "ì" for form in forms):
                vowels.remove(len(word) - 2)
            right = [any(form[i] in ACCENTED for form in forms) for i in vowels]
            if word[-1] not in ACCENTED and 0 < sum(right) < len(right):
                yield [features(word, i) for i in vowels], right, weight

    def letter_examples(letter, sites, second):
        for word, forms, weight in entries:
            seen = {(s.start(), s[0][0] == second) for f in forms for s in re.finditer(sites, f)}
            for at, is_second in sorted(seen):
                # Where the list has both, only s has a standard: voiced.
                if word[at] == letter and (
                    (at, not is_second) not in seen or (letter == "s" and not is_second)
                ):
                    yield [features(word, at)], [is_second], weight

    doubts = (("e", "[èé]", "è"), ("o", "[òó]", "ò"), ("z", "[zẓ]+", "ẓ"), ("s", MEDIAL_S, "ş"))
    tables = {STRESS: learn(stress_examples())}
    for letter, sites, second in doubts:
        tables[letter] = learn(letter_examples(letter, sites, second))
    return tables


def learn_pretonic_tables(words: dict[str, list[str]]) -> dict[str, dict[str, int]]:
    """Whether an e or o well before the stress is open, as in the first part of a compound."""
    features, seen = Features(SHAPES), defaultdict(set)
    for word, transcriptions in words.items():
        for ipa in transcriptions:
            vowels, labels = re.findall("[aeɛioɔu]", ipa), hiatus.align(word, ipa)
            nuclei = [
                i for i, c in enumerate(word) if c in hiatus.VOWELS and (labels or {}).get(i, True)
            ]
            early = len(re.findall("[aeɛioɔu]", ipa.rpartition("ˈ")[0])) - 1
            for at, vowel in zip(nuclei[: max(early, 0)], vowels, strict=False):
                if len(nuclei) == len(vowels):
                    seen[word, at].add(vowel in "ɛɔ")
    tables = {}
    for letter in "eo":
        # Where the list has both, the closed vowel will do.
        examples = (
            ([features(word, at)], [all(are_open)], importance(word))
            for (word, at), are_open in seen.items()
            if word[at] == letter
        )
        tables[f"{letter} {PRETONIC}"] = {
            feature: weight for feature, weight in learn(examples).items() if abs(weight) > 1
        }
    return tables


def fit(words: dict[str, list[str]], stems: dict[str, str], held: set[str], path: Path) -> None:
    """Train and write the model. No word in `held` is learned, even if it can be derived."""
    words = {word: transcriptions for word, transcriptions in words.items() if word not in held}
    stems = {verb: stem for verb, stem in stems.items() if verb not in held}
    usual = {word: form for word, form in read_usual().items() if word not in held}
    usual = {word: form.replace("ï", "i").replace("ü", "u") for word, form in usual.items()}
    lexicon = {
        word: sorted(forms)
        for word, transcriptions in words.items()
        if (forms := {respell(word, ipa) for ipa in transcriptions} - {None})
    }
    first = SoundModel(SHAPES, learn_tables((lexicon, 1.0)))
    lexicon, derived = choose_readings(lexicon, usual, stems, first)
    derived = {word: forms for word, forms in derived.items() if word not in held}
    tables = learn_tables((lexicon, 1.0), (derived, DERIVED)) | learn_pretonic_tables(words)
    weights = {name: group_by_weight(table) for name, table in tables.items()}
    write_model_file(path, KIND, {"credit": hiatus.CREDIT, "shapes": SHAPES, "weights": weights})


def parse_ipa(ipa: str) -> tuple[str, tuple[int, int]]:
    """The phones with the stress at its vowel, and the stress's place among so many syllables."""
    phones = re.sub("[^\\wˈ]|ˌ|ː", "", ipa)
    head, _, tail = phones.rpartition("ˈ")
    head, vowels = head.replace("ˈ", ""), len(re.findall("[aeɛioɔu]", phones))
    place = len(re.findall("[aeɛioɔu]", head))
    mark = "ˈ" if vowels > 1 else ""
    return head + re.sub("(?=[aeɛioɔu])", mark, tail, count=1), (place, vowels)


def score_pronunciation(predicted: str, right: list[str]) -> tuple[bool, bool, bool]:
    """Wholly right; so but for the voicing of s between vowels; right in stress and syllables."""

    def voiced(phones: str) -> str:
        return re.sub("(?<=[aeɛioɔujw])s(?=ˈ?[aeɛioɔujw])", "z", phones)

    (phones, stress), answers = parse_ipa(predicted), list(map(parse_ipa, right))
    return (
        any(phones == answer for answer, _ in answers),
        any(voiced(phones) == voiced(answer) for answer, _ in answers),
        any(stress == answer for _, answer in answers),
    )


def score_fold(task: tuple[str, str, list[str]]) -> list[tuple[bool, bool, bool]]:
    """Train both Italian models without some words, and pronounce those."""
    path, verbs, held = task
    words, labels, out = read_list(path), hiatus.read_labels(path), set(held)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        fit(words, read_stems(verbs), out, folder / "s.gz")
        hiatus.save(hiatus.fit(labels, out), folder / "h.gz")
        lines = "format: 1\nextends: it-orth\nhiatus: {model: h.gz}\nsounds: {model: s.gz}\n"
        (folder / "fold.yaml").write_text(lines)
        split = Syllabifier(folder / "fold.yaml", to="it-ipa", unknown="skip")
        return [score_pronunciation(str(split(word)), words[word]) for word in held]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", help="two columns: a word, and its IPA")
    parser.add_argument("verbs", help="two columns: an infinitive, and its stressed stem")
    parser.add_argument("--folds", type=int, help="cross-validate, and write nothing")
    arguments = parser.parse_args()
    words = read_list(arguments.words)
    if not (folds := arguments.folds):
        path = Path(__file__).with_name("it-sounds.json.gz")
        fit(words, read_stems(arguments.verbs), set(), path)
        return
    order = random.Random(0).sample(sorted(words), len(words))
    with ProcessPoolExecutor() as pool:
        tasks = [(arguments.words, arguments.verbs, order[n::folds]) for n in range(folds)]
        shares = np.mean(
            [scores for fold in pool.map(score_fold, tasks) for scores in fold], axis=0
        )
    names = "wholly right", "but for s between vowels", "in stress and syllables"
    print(
        f"{len(words):,} held-out words:",
        *(f"{s:.2%} {n};" for s, n in zip(shares, names, strict=True)),
    )


if __name__ == "__main__":
    main()
