"""Word accuracy on the lists of phones: each vocabulary, then each rule method and scale.

With `--learned`, also five folds of a CRF on each list, and of analogy and look-up on two.
"""

import sys
from concurrent.futures import ProcessPoolExecutor

from measure import gold, show

from sylli import evaluate
from sylli.errors import suppress_notices

LISTS = [
    *(f"{code}-ipa.wiktionary" for code in "it ca pt ro pl nl de el ar hi tr".split()),
    "fr-sampa.lexique", "en-ipa.isle", "en-arpabet.cmudict", "de-sampa.marytts",
]  # fmt: skip
SCALES = "sylli", "tautosyllabic", "clements", "parker", "davis", "zec"
#: Algorithm 1 with each scale, and then each other method with the vocabulary's own data.
THEORIES = {
    **{s: {"method": "sonority", "hierarchy": s, "extrasyllabic": "attach"} for s in SCALES},
    **{
        m: {"method": m} for m in ("paci", "cutugno", "constraints", "legality", "classes", "onset")
    },
}
THEORIES["davis"]["min_distance"] = 4


def score(name, **options):
    with suppress_notices():
        return evaluate(gold(name), vocabulary=name.split(".")[0], **options).scores[0]


def percent(name, **options):
    return f"{100 * score(name, **options).word_accuracy:.2f}"


def own(name):
    found = score(name)
    learned = [percent(name, method="crf", folds=5)] if "--learned" in sys.argv else []
    return name, f"{found.words:,}", found.method, f"{100 * found.word_accuracy:.2f}", *learned


def theories(name):
    shares = (score(name, **options).word_accuracy for options in THEORIES.values())
    return name.split(".")[0], *(f"{100 * share:.1f}" for share in shares)


def memories(name):
    return name, *(percent(name, method=method, folds=5) for method in ("analogy", "lookup"))


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        head = "List", "Words", "Method", "Right", *["CRF"] * ("--learned" in sys.argv)
        show(head, pool.map(own, LISTS))
        show(("", *THEORIES), pool.map(theories, LISTS))
        if "--learned" in sys.argv:
            names = "fr-sampa.lexique", "en-arpabet.cmudict"
            show(("Five folds", "analogy", "lookup"), pool.map(memories, names))
