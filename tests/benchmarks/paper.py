"""Tables 5 and 6 of Adsett and Marchand (2007), rebuilt. With `--quick`, without the CRF."""

import random
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

from lexicon import REDUCED, full_lexicon, matched_sample
from measure import gold, show

from sylli import evaluate
from sylli.evaluation.significance import chi_squared
from sylli.methods.learned.lookup import VECTORS
from sylli.tables.gold import GoldList, read_gold

TABLE_5 = {
    "cioni": (86.59, 97.78), "hall": (81.59, 97.24), "stressed": (89.77, 97.89),
    "analogy": (97.70, 99.67), "lookup 10": (96.43, 99.54), "lookup 11": (96.04, 99.49),
    "lookup 8": (96.02, 99.49), "lookup 13": (95.93, 99.48), "lookup 15": (95.82, 99.46),
}  # fmt: skip
TABLE_6 = {
    "analogy": "95.33, 85.43, 764.0",
    "lookup": "91.60, 73.53, 1541.6",
    "rules": "89.77, 36.88, 8186.0",
}


def scored(words, method, vocabulary="it-orth", **options):
    """A score, and the words a second of the whole call, with reading and training."""
    start = time.perf_counter()
    options["leave_one_out"] = method in ("analogy", "lookup")
    [score] = evaluate(words, method, vocabulary=vocabulary, **options).scores
    return score, score.words / (time.perf_counter() - start)


def table_5(plain, stressed):
    found = {name: scored(plain, name) for name in ("cioni", "hall")}
    found |= {"stressed": scored(stressed, "stressed"), "analogy": scored(plain, "analogy")}
    lookups = {f"lookup {n}": scored(plain, "lookup", weights=n) for n in VECTORS}
    best = sorted(lookups, key=lambda name: -lookups[name][0].correct)[:5]
    found |= {name: lookups[name] for name in dict.fromkeys([*best, *TABLE_5]) if name in lookups}
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000:.0f} MB")
    if "--quick" not in sys.argv:
        with ProcessPoolExecutor() as pool:
            found["crf, ten folds"] = scored(plain, "crf", folds=10, executor=pool)
    rows = [
        (
            name,
            f"{100 * s.word_accuracy:.2f}",
            f"{100 * s.juncture_accuracy:.2f}",
            *TABLE_5.get(name, ("", "")),
            f"{rate:,.0f}",
        )
        for name, (s, rate) in found.items()
    ]
    show(("Table 5", "Word", "Juncture", "Paper: word", "Juncture", "Words a second"), rows)


def table_6(plain, stressed):
    moby = {row.text: row for row in read_gold(gold("en-orth.moby")).rows}
    english = GoldList("English", tuple(random.Random(0).sample(list(moby.values()), REDUCED)))
    chosen = matched_sample(plain.rows, english.rows)
    italian, marked = (
        GoldList("Reduced", tuple(one.rows[i] for i in chosen)) for one in (plain, stressed)
    )
    both = {
        name: (scored(italian, name), scored(english, name, None)) for name in ("analogy", "lookup")
    }
    # en-orth was trained on these words, so the same Italian rules stand in.
    both["rules"] = scored(marked, "stressed"), scored(english, "stressed")
    rows = []
    for name, ((a, _), (b, _)) in both.items():
        value, _ = chi_squared(a.correct, a.words, b.correct, b.words)
        rows.append(
            (
                name,
                f"{100 * a.word_accuracy:.2f}",
                f"{100 * b.word_accuracy:.2f}",
                f"{value:.1f}",
                TABLE_6[name],
            )
        )
    show(("Table 6", "Italian", "English", "χ²", "Paper"), rows)


if __name__ == "__main__":
    *lexicons, dropped = full_lexicon()
    print(f"Full: {len(lexicons[0].rows):,} words. The length filter drops {dropped:,} more.")
    table_5(*lexicons)
    table_6(*lexicons)
