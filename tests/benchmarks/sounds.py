"""Italian spelling to sound beside eSpeak: stress in running text, dictionary words, and speed.

It needs Debian's espeak-ng, festlex-ifd and fortunes-it.
"""

import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from lexicon import entries
from measure import SYLLI, gold, process, show

from sylli import Syllabifier

sys.path.insert(0, str(Path(__file__).parents[2] / "vocabularies/models"))
from train_it_sounds import read_list, score_pronunciation

ESPEAK = ("espeak-ng", "-q", "--ipa", "-v", "it")
# eSpeak's allophones and its way of writing length, in the list's notation.
NOTATION = str.maketrans({"ɪ": "i", "ʊ": "u", "ɾ": "r", "ŋ": "n", "ɱ": "m", "g": "ɡ", "ˌ": ""})


def fortunes():
    files = sorted(Path("/usr/share/games/fortunes/it").glob("*.u8"))
    return "\n".join(path.read_text("utf-8", "replace") for path in files)


def espeak(words):
    text = "".join(f"{word}.\n\n" for word in words)
    lines = subprocess.run(ESPEAK, input=text, capture_output=True, text=True, check=True).stdout
    return dict(zip(words, filter(None, map(str.strip, lines.split("\n"))), strict=True))


def place(phones):
    """The stressed group of vowels and glides, counted from the end. It is blind to glides."""
    tail = phones.translate(NOTATION).rpartition("ˈ")[2]
    return len(re.findall("[aeɛioɔujwyə]+", re.sub("[.ː ]", "", tail)))


def festival_places():
    places = defaultdict(set)
    for row in entries():
        phones = re.sub(r"(\w)1", r"ˈ\1", row.text).replace("E", "e").replace("O", "o")
        if "ˈ" in phones and len(re.findall("[aeiou]", phones)) > 1:
            places[row.headword.lower()].add(place(phones))
    return places


def prose_stress(tools):
    """The share of types and of tokens that are right, for words of two syllables or more."""
    places = festival_places()
    # A word before an apostrophe is elided, or has its accent typed so.
    tokens = re.findall(r"[^\W\d_]+\b(?!['`])", fortunes().lower())
    counts = Counter(word for word in tokens if word in places)
    for name, pronounce in tools.items():
        found = pronounce(list(counts))
        # A clitic has no stress, so there is none to score.
        right = [w for w in counts if place(found[w]) in places[w] or "ˈ" not in found[w]]
        wrong = Counter({word: counts[word] for word in counts.keys() - set(right)})
        yield name, len(counts), len(right) / len(counts), 1 - wrong.total() / counts.total(), wrong


def as_listed(phones):
    """Length, ties and falling diphthongs as the list writes them."""
    phones = re.sub("(?<=[aeɛoɔ])ɪ", "j", re.sub("(?<=[aeɛoɔ])ʊ", "w", phones)).translate(NOTATION)
    phones = re.sub("([td])([szʃʒ])ː", r"\1\1\2", phones)
    phones = re.sub("([^aeɛioɔu])ː", r"\1\1", phones)
    return re.sub("(?<=[aeɛioɔujw])(?:([ʎɲʃ])|([td])([sz]))(?=ˈ?[aeɛioɔujw])", _long, phones)


def _long(found):
    return found[0][0] + found[0]


if __name__ == "__main__":
    split = Syllabifier("it-orth", to="it-ipa", unknown="skip")
    tools = {"Sylli": lambda words: {w: str(split(w)) for w in words}, "eSpeak": espeak}
    rows = [(name, f"{n:,}", f"{a:.2%}", f"{b:.2%}") for name, n, a, b, _ in prose_stress(tools)]
    show(("Stress in fortunes-it", "Types", "Right", "Of tokens"), rows)
    words = read_list(gold("it-words-ipa.wiktionary"))
    found = espeak(sorted(words)[::5])
    scores = [score_pronunciation(as_listed(phones), words[word]) for word, phones in found.items()]
    shares = [f"{sum(column) / len(scores):.2%}" for column in zip(*scores, strict=True)]
    head = "Every fifth listed word", "Whole", "But for s", "Stress and syllables"
    show(head, [("eSpeak", *shares)])
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "prose.txt")).write_text(text := fortunes()[:600_000], "utf-8")
        ours = SYLLI, "split", "-v", "it-orth", "--to", "it-ipa", "--unknown", "pause"
        runs = {"Sylli": process(*ours, "-f", path), "eSpeak": process(*ESPEAK, "-f", path)}
    rows = [
        (name, f"{len(text.split()) / time:,.0f}", f"{runs['eSpeak'][0] / time:.1f}", f"{mb:.0f}")
        for name, (time, mb) in runs.items()
    ]
    show(("Running text", "Words a second", "× eSpeak", "MB"), rows)
