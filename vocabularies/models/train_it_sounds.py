"""Build it-sounds.json.gz from a list of Italian words with their IPA. It needs NumPy.

python vocabularies/models/train_it_sounds.py WORDS.tsv [--folds 5]
"""

from __future__ import annotations

import argparse
import random
import re
import tempfile
import unicodedata
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from itertools import count
from pathlib import Path

import it_forms
import numpy as np
import train_it_hiatus as hiatus
from it_forms import ACCENTED, plain

from sylli import Syllabifier
from sylli.input.spelling.sound_model import CANDIDATES, KIND, STRESS, Features, SoundModel
from sylli.util.files import read_text
from sylli.util.model_files import write_model_file
from sylli.vocabulary.schema import PRETONIC

SHAPES = {"V": "aeoàèéìòóùy", "I": "iu", "R": "lr", "C": "bcdfghjkmnpqstvwxz"}
EPOCHS, SCALE, DERIVED = 8, 30, 0.6
MEDIAL_S = re.compile(f"(?<=[{hiatus.VOWELS}])[sş](?=[{hiatus.VOWELS}])")
#: Where only the Tuscan tradition has a voiceless s: in these endings and stems.
TUSCAN = re.compile(
    "(?<=[oóeéiìuù])ş(?=(?:[ìi]ssim|amént|it)?[aeioà]$)|(?<=[cn][aàoò])ş|(?<=[eéoó])ş(?=[aàiì])"
)
#: Of common words the list also has rare or regional vowels. These are the usual (model-labelled).
USUAL = (
    "óra nóme fósse fóssi pósto pósti rispósta velóce ròsa scòpo féde segréto débba chièse mésse"
)
#: Each word, with its respellings.
Lexicon = dict[str, list[str]]


def respelled(word: str, ipa: str) -> str | None:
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
        for site, phone in zip(sites, phones, strict=False) if len(sites) == len(phones) else ():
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


def derive(lexicon: Lexicon, first: SoundModel, listed: set[str]) -> Lexicon:
    """`first` has learned the listed words, and places the stress in a stem that none shows."""

    def stressed(stem: str, theme: str) -> str | None:
        for ending in ("ano", "ino", "a", "o", "i", "e"):
            for word in lexicon.get(plain(stem + ending), ()):
                if re.search(f"[{ACCENTED}].", word[: len(stem)]) or (
                    ending == "ano" and word[-3] == "a"
                ):
                    return word[: len(stem)]
        word = plain(stem + "a")
        if not (vowels := [found.start() for found in re.finditer("[aeiou](?=.*[^aeiou])", word)]):
            return None
        at = first.find_stressed(word, vowels) if theme == "a" else vowels[-1]
        is_open = first.score(word[at], word, at) > 0
        return (
            stem[:at] + ("àèìòù" if is_open else "àéìóù")["aeiou".index(word[at])] + stem[at + 1 :]
        )

    chance, words = random.Random(0), [word for found in lexicon.values() for word in found]
    forms = list(it_forms.short_verbs())
    for stem, theme in sorted(set(filter(None, map(it_forms.infinitive, words)))):
        forms += it_forms.verb_forms(stem, theme, stressed, chance)
    verbal = set(forms) | {form[:-3] + "ino" for form in forms if form.endswith("ano")}
    for word in words:
        if word not in verbal or not word.endswith("no"):
            forms += it_forms.other_forms(word, chance)
    forms += [form for word in words[::8] for form in it_forms.with_initial_z(word)]
    derived: Lexicon = defaultdict(list)
    for form in forms:
        if (word := plain(form)) not in listed and form not in derived[word]:
            derived[word].append(form)
    return dict(derived)


def learn(examples: list[tuple[list[list[str]], list[bool], float]]) -> dict[str, int]:
    """An averaged passive-aggressive ranker. Of several right candidates it backs the best."""
    ids: dict[str, int] = defaultdict(count().__next__)
    data = [
        (np.array([[ids[f] for f in one] for one in rows], np.int32), np.array(right), weight)
        for rows, right, weight in examples
    ]
    weights, lagged = np.zeros(len(ids)), np.zeros(len(ids))
    order, step = random.Random(0), 0
    for _ in range(EPOCHS):
        for rows, right, weight in order.sample(data, len(data)):
            scores, step = weights[rows].sum(1), step + 1
            if len(rows) == 1:
                sign = 1 if right[0] else -1
                loss, changes = 1 - sign * scores[0], [(rows[0], sign)]
            else:
                good, bad = (
                    np.where(right, scores, -1e9).argmax(),
                    np.where(right, -1e9, scores).argmax(),
                )
                loss, changes = 1 - scores[good] + scores[bad], [(rows[good], 1), (rows[bad], -1)]
            if loss > 0.05:
                size = min(loss / rows.shape[1] / len(changes), 0.03 * weight)
                for row, sign in changes:
                    weights[row] += sign * size
                    lagged[row] += sign * size * step
    rounded = np.rint(SCALE * (weights - lagged / step)).astype(int)
    return {feature: int(rounded[number]) for feature, number in ids.items() if rounded[number]}


def tables_of(*parts: tuple[Lexicon, float]) -> dict[str, dict[str, int]]:
    features = Features(SHAPES)
    entries = [
        (word, forms, weight) for lexicon, weight in parts for word, forms in lexicon.items()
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
    return {STRESS: learn(stress_examples())} | {d[0]: learn(letter_examples(*d)) for d in doubts}


def pretonic_tables(words: dict[str, list[str]]) -> dict[str, dict[str, int]]:
    """Whether an e or o well before the stress is open, as in the first part of a compound."""
    features, seen = Features(SHAPES), defaultdict(set)
    for word, found in words.items():
        for ipa in found:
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
        own = (([features(w, at)], [all(y)], 1.0) for (w, at), y in seen.items() if w[at] == letter)
        tables[f"{letter} {PRETONIC}"] = {f: w for f, w in learn(own).items() if abs(w) > 1}
    return tables


def fit(words: dict[str, list[str]], listed: set[str], path: Path) -> None:
    """`listed` has every word of the list, so that no derived form is one that is held out."""
    lexicon = {
        word: sorted(forms)
        for word, found in words.items()
        if (forms := {respelled(word, ipa) for ipa in found} - {None})
    }
    lexicon |= {plain(form): [form] for form in USUAL.split() if plain(form) in lexicon}
    derived = derive(lexicon, SoundModel(SHAPES, tables_of((lexicon, 1.0))), listed)
    tables = tables_of((lexicon, 1.0), (derived, DERIVED)) | pretonic_tables(words)
    weights = {name: hiatus.by_weight(table) for name, table in tables.items()}
    write_model_file(path, KIND, {"credit": hiatus.CREDIT, "shapes": SHAPES, "weights": weights})


def heard(ipa: str) -> tuple[str, tuple[int, int]]:
    """The phones with the stress at its vowel, and the stress's place among so many syllables."""
    phones = re.sub("[^\\wˈ]|ˌ|ː", "", ipa)
    head, _, tail = phones.rpartition("ˈ")
    head, vowels = head.replace("ˈ", ""), len(re.findall("[aeɛioɔu]", phones))
    place = len(re.findall("[aeɛioɔu]", head))
    return head + re.sub("(?=[aeɛioɔu])", "ˈ" * (vowels > 1), tail, count=1), (place, vowels)


def marks(found: str, right: list[str]) -> tuple[bool, bool, bool]:
    """Wholly right; so but for the voicing of s between vowels; right in stress and syllables."""

    def voiced(phones: str) -> str:
        return re.sub("(?<=[aeɛioɔujw])s(?=ˈ?[aeɛioɔujw])", "z", phones)

    (phones, stress), answers = heard(found), list(map(heard, right))
    return (
        any(phones == one for one, _ in answers),
        any(voiced(phones) == voiced(one) for one, _ in answers),
        any(stress == one for _, one in answers),
    )


def held_out(task: tuple[str, list[str]]) -> list[tuple[bool, bool, bool]]:
    """Train both Italian models without some words, and pronounce those."""
    path, held = task
    words, labels, out = read_list(path), hiatus.read_labels(path), set(held)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        fit({w: found for w, found in words.items() if w not in out}, set(words), folder / "s.gz")
        hiatus.save(hiatus.fit({w: s for w, s in labels.items() if w not in out}), folder / "h.gz")
        lines = "format: 1\nextends: it-orth\nhiatus: {model: h.gz}\nsounds: {model: s.gz}\n"
        (folder / "fold.yaml").write_text(lines)
        split = Syllabifier(folder / "fold.yaml", to="it-ipa", unknown="skip")
        return [marks(str(split(word)), words[word]) for word in held]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", help="two columns: a word, and its IPA")
    parser.add_argument("--folds", type=int, help="cross-validate, and write nothing")
    arguments = parser.parse_args()
    words = read_list(arguments.words)
    if not (folds := arguments.folds):
        fit(words, set(words), Path(__file__).with_name("it-sounds.json.gz"))
        return
    order = random.Random(0).sample(sorted(words), len(words))
    with ProcessPoolExecutor() as pool:
        tasks = [(arguments.words, order[n::folds]) for n in range(folds)]
        shares = np.mean([one for fold in pool.map(held_out, tasks) for one in fold], axis=0)
    names = "wholly right", "but for s between vowels", "in stress and syllables"
    print(
        f"{len(words):,} held-out words:",
        *(f"{s:.2%} {n};" for s, n in zip(shares, names, strict=True)),
    )


if __name__ == "__main__":
    main()
