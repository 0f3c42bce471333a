"""The accuracy targets, on outside data. docs/figures.md has the figures themselves."""

import pytest
from helpers import pairs

from sylli import Syllabifier, compare, evaluate, fit


@pytest.mark.parametrize(
    ("name", "options", "target"),
    [
        ("it-ipa.wiktionary", {"hierarchy": "tautosyllabic", "extrasyllabic": "attach"}, 0.994),
        ("fr-sampa.lexique", {}, 0.992),
        ("en-arpabet.cmudict", {}, 0.925),
        ("it-orth.wiktionary", {}, 0.98),
        ("es-orth.edfu", {}, 0.997),
        ("pt-orth.portal", {}, 0.995),
        ("ca-orth.gdlc", {}, 0.99),
        ("de-orth.mxrn", {}, 0.95),
        ("nl-orth.pagebot", {}, 0.98),
        ("uk-orth.wiktionary", {}, 0.9),
        ("cs-orth.ujc", {}, 0.96),
        *((f"{code}-ipa.wiktionary", {}, 0.995) for code in ("ca", "ar")),
        *((f"{code}-ipa.wiktionary", {}, 0.95) for code in ("ro", "tr")),
        *((f"{code}-ipa.wiktionary", {}, 0.9) for code in ("nl", "pl")),
        ("pt-ipa.wiktionary", {}, 0.98),
        ("hi-ipa.wiktionary", {}, 0.93),
        ("el-ipa.wiktionary", {}, 0.92),
        ("en-ipa.isle", {}, 0.9),
        ("de-ipa.wiktionary", {}, 0.88),
        ("de-sampa.marytts", {}, 0.85),
    ],
)
def test_word_accuracy(data, name, options, target):
    found = evaluate(data / f"gold/{name}.tsv", vocabulary=name.split(".")[0], **options)
    assert found.scores[0].word_accuracy >= target


@pytest.mark.parametrize(("language", "target"), [("cs", 0.997), ("pl", 0.996)])
def test_slavic_counts_by_token(data, language, target):
    split = Syllabifier(language, spoken=True)
    right = total = 0
    for word, counts, frequency in pairs(data / "counts" / f"{language}.tsv"):
        total += float(frequency)
        if str(split(word).count) in counts.replace(",", " ").split():
            right += float(frequency)
    assert right / total >= target


def test_the_two_italian_hierarchies_differ_in_s_plus_consonant(data):
    path = data / "gold/it-ipa.wiktionary.tsv"
    found = compare(path, vocabulary="it-ipa", hierarchy=["sylli", "tautosyllabic"])
    assert found.differences[0].divisions == ["s.t", ".st"]
    assert all(set("sz") & set(one.divisions[0]) for one in found.differences[:10])


def test_fit_finds_the_sibilants_at_the_bottom(data):
    path = data / "gold/it-ipa.wiktionary.tsv"
    found = fit(path, held_out=0.8786, vocabulary="it-ipa", extrasyllabic="attach")
    assert found.training_words == 6000
    assert found.held_out[0] < 0.9
    assert found.held_out[1] >= 0.996
    classes = found.hierarchy.classes
    lowest = {name for name in classes if classes[name] == min(classes.values())}
    # The list divides z.d͡ʒ, which can draw the affricates down too.
    assert lowest - {"affricate"} == {"sibilant"}


def test_french_spelling_where_the_list_divides(data):
    """The list leaves out boundaries, as in `taxi`, so only its full divisions can be compared."""
    rows = pairs(data / "gold/fr-orth.lexique.tsv")
    split = Syllabifier("fr-orth")
    full = [row for row in rows if row[1].count(".") + 1 >= split(row[0]).count]
    assert len(full) > 0.9 * len(rows)
    found = evaluate(full, vocabulary="fr-orth")
    assert found.scores[0].word_accuracy >= 0.99


def test_a_ranking_is_learned_for_italian(data):
    found = fit(data / "gold/it-ipa.wiktionary.tsv", vocabulary="it-ipa", method="constraints")
    assert found.held_out[1] >= 0.99
    assert len(found.ranking.strata) < 12
