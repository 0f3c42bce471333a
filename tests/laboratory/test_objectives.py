"""The laboratory's quick scorers count exactly the words that the pipeline has right."""

import pytest
from helpers import read

from sylli import Syllabifier, fit
from sylli.errors import suppress_notices
from sylli.evaluation.alignment import align_gold_list
from sylli.laboratory.experiment import Experiment
from sylli.laboratory.searches.objective import Objective
from sylli.laboratory.searches.ranking_objective import RankingObjective
from sylli.tables.gold import parse_gold
from sylli.vocabulary import shipped

SCALES = [{}, {"stop": 4.5, "glide": 0.5}]
ORDERS = [["SSP", "ONSET", "NOCODA"], ["*COMPLEX-ONSET", "CONTACT"]]
OPTIONS = [
    {},
    {"min_distance": 3},
    {"extrasyllabic": "keep"},
    {"extrasyllabic": "attach"},
    {"extrasyllabic": "coda", "min_distance": 2},
    {"stress_marks": "boundary"},
]
# Model-labelled, and some of them wrongly, so that each scorer has words to refuse.
FIXTURES = {
    "nl-ipa": "ˈlɛi̯.ən ˈbɑu̯.ər ˈrœy̯.lən ˈzaːi̯.ən ˈrui̯.ən "
    "ˈɛks.traː paˈstɛi̯ pasˈtɔr ˈstrɑnt aˈprɪl ˈɑt.lɑs",
    "ipa": "bʌ.tn̩ bʌt.n̩.ɪŋ sto s.to psi.ko p.si.ko a.pla ap.la ka.i̯a fat.to fa.tːo aˈsta asˈta.re",
    "it-orth": "pa-sta a-tle-ta at-le-ti-ca sub-li-me psi-co a-iu-to s-to ca-pra ta-xi pa-u-ra",
}
EXCEPTIONS = ["at-le-ta", "sub-li-me", "s-to", "pas-ta"]


def assert_scorers_agree(rows, vocabulary, **options):
    def read_items(**more):
        pipeline = Syllabifier(vocabulary, **options, **more).pipeline
        items = align_gold_list(gold, pipeline).items
        return pipeline, items, sum(item.divide(pipeline) in item.answers for item in items)

    gold = parse_gold("\n".join(rows), "words.tsv")
    with suppress_notices():
        start, items, _ = read_items(method="sonority")
        objective, experiment = Objective(items, start), Experiment(items, start)
        for scale in SCALES:
            moved, _, right = read_items(method="sonority", sonority=scale)
            sonorities = objective.look_up_sonorities(moved.options.scale)
            assert objective.count_right(sonorities) == right, (vocabulary, options, scale)
            assert experiment.run(moved, 0).right == right, (vocabulary, options, scale)
        for order in ORDERS:
            pipeline, items, right = read_items(ranking=" >> ".join(order))
            objective = RankingObjective(items, pipeline, {})
            assert objective.count_right(order) == right, (vocabulary, options, order)


def as_rows(words):
    return [f"{word.replace('.', '').replace('-', '')}\t{word}" for word in words.split()]


@pytest.mark.parametrize("options", OPTIONS, ids=str)
@pytest.mark.parametrize("vocabulary", FIXTURES)
def test_each_scorer_counts_what_the_pipeline_has_right(vocabulary, options):
    assert_scorers_agree(as_rows(FIXTURES[vocabulary]), vocabulary, **options)


@pytest.mark.parametrize("vocabulary", FIXTURES)
def test_no_error_of_a_scorer_is_hidden_by_an_opposite_one(vocabulary):
    for row in as_rows(FIXTURES[vocabulary]):
        # A list must have some divided word, and every scorer has this one right.
        assert_scorers_agree([row, "mimi\tmi.mi"], vocabulary)


@pytest.mark.parametrize("options", OPTIONS, ids=str)
def test_each_scorer_follows_an_exception_list(options):
    assert_scorers_agree(as_rows(FIXTURES["it-orth"]), "it-orth", exceptions=EXCEPTIONS, **options)


def test_a_fitted_ranking_accounts_for_each_word_that_it_has_wrong():
    words = ["a.pra", "ap.ra.ta", "a.pri", "a.kra", "pas.ta", "a.pla.ta", "a.tla"]
    fitted = fit(words, test=["ka.pra"], method="constraints", min_distance=9)
    wrong = round(fitted.training_words * (1 - fitted.training[1]))
    assert wrong == len(fitted.unsatisfiable) + fitted.outvoted == 5
    assert "an option rules out" in fitted.unsatisfiable[0].cause


def test_the_scorers_agree_with_the_pipeline_on_every_gold_list(data):
    paths = sorted((data / "gold").glob("*.tsv"))
    assert paths
    for number, path in enumerate(paths):
        name = path.name.split(".")[0].replace("-words", "")
        if name not in shipped.names("vocabulary"):
            # A list may have no vocabulary. Most words fit Latin letters.
            name = "fr-orth"
        lines = read(path).splitlines()
        rows = lines[:: len(lines) // 200]
        options = dict(OPTIONS[1 + number % (len(OPTIONS) - 1)])
        if name.endswith("orth"):
            words = [row.split("\t")[0] for row in rows[::5]]
            options["exceptions"] = [f"{w[:2]}-{w[2:]}" for w in words if w.isalpha() and w[2:]]
        assert_scorers_agree(rows, name)
        assert_scorers_agree(rows, name, **options)
