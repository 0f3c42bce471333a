"""Vocabularies that are drafted from words, and `--onsets`. The languages here are invented."""

from itertools import product
from statistics import fmean

import pytest
import yaml
from helpers import output, read, refusal, run, write

import sylli

PLAIN = [f"{a}{b}{c}ə" for a, b, c in product("ptkmnlɾs", "aiu", "ptkmnl")]
WITH_CLUSTERS = [*PLAIN, *(f"{a}{b}tə" for a, b in product(["pɾ", "tɾ", "kɾ", "pl", "kl"], "aiue"))]


def divide(draft, text):
    return str(sylli.syllabify(text, draft.vocabulary))


def test_the_clusters_that_begin_words_are_onsets_by_class():
    draft = sylli.draft_vocabulary(WITH_CLUSTERS)
    assert divide(draft, "apɾa abɾa antɾa aspa akta") == "a.pɾa a.bɾa an.tɾa as.pa ak.ta"
    assert "stop rhotic" in draft.text or "stop liquid" in draft.text


def test_a_gap_among_the_beginnings_of_words_is_no_onset():
    words = [*WITH_CLUSTERS, *(f"{a}l{b}nə" for a, b in product("pk", "aiueo")), "atlə"]
    assert divide(sylli.draft_vocabulary(words), "atla apla") == "at.la a.pla"


def test_a_language_whose_words_begin_with_no_cluster_divides_each():
    draft = sylli.draft_vocabulary([*PLAIN, "apɾə", "atɾə", "pɾatə"])
    assert divide(draft, "apɾa aβa") == "ap.ɾa a.βa"


def test_stress_marks_show_where_a_cluster_divides():
    words = [f"{a}aˈst{b}nə" for a, b in product("ptkm", "aiu")]
    assert divide(sylli.draft_vocabulary([*PLAIN, *words]), "ˈpasta") == "ˈpa.sta"


def test_a_mark_on_the_vowel_is_not_said_to_begin_its_syllable():
    assert "stress_marks" not in sylli.draft_vocabulary(["pˈata", "katˈa", "mˈinə"]).text


def test_divided_words_teach_diphthongs_onsets_and_codas():
    gold = ["pai.tə", "kai.lə", "mai.nə", "ta.u.lə", "pa.stə", "ki.stə", "taŋ.ə", "siŋ.ə", "luŋ.ə"]
    draft = sylli.draft_vocabulary([*PLAIN, "paŋ", "tiŋkə"], gold=gold)
    assert divide(draft, "naipa nausa masta laŋa") == "nai.pa na.u.sa ma.sta laŋ.a"
    assert "a+i  # one nucleus in 3 of 3 known cases, as in pai.tə" in draft.text


def test_words_with_no_vowel_show_a_syllabic_consonant():
    draft = sylli.draft_vocabulary([*PLAIN, "krk", "prst", "trh"])
    assert divide(draft, "prvi patra") == "pr.vi pat.ra"


def test_a_syllabic_consonant_takes_its_stress():
    draft = sylli.draft_vocabulary([*PLAIN, "ˈpata", "ˈkrk", "ˈsmrt"])
    assert divide(draft, "ˈprvi") == "ˈpr.vi"


def test_a_liquid_that_is_no_nucleus_in_the_divided_words_is_left_alone():
    draft = sylli.draft_vocabulary([*PLAIN, "tatr"], gold=["pa.tatr", "ka.matr"])
    assert "nuclei" not in draft.text


def test_x_sampa_is_detected_and_a_dictionary_gives_its_phones():
    write("a.dict", "".join(f'w{n}\t" t S {v} p r @\n' for n, v in enumerate("aeiouEO")))
    draft = sylli.draft_vocabulary("a.dict", gold=['"ka.pr@', '"tSa.kr@', '"ma.tr@'])
    assert (draft.alphabet, divide(draft, '"Sapr@')) == ("x-sampa", '"Sa.pr@')


def test_the_file_is_short_yaml_with_evidence_and_no_list_of_words():
    write("words.txt", "\n".join(WITH_CLUSTERS))
    output("vocab new mine.yaml --words words.txt")
    rules = yaml.safe_load(read("mine.yaml"))
    assert rules.keys() == {"format", "extends", "method", "scope", "onsets"}
    assert all("as in" in line for line in read("mine.yaml").splitlines() if line.startswith("  -"))
    assert "OK" in output("vocab check mine.yaml")
    assert "--force" in refusal("vocab new mine.yaml --words words.txt")
    refusal("vocab new words.txt --words words.txt --force", status=2)
    assert read("words.txt") == "\n".join(WITH_CLUSTERS)


def test_it_says_what_it_could_not_learn_and_asks_for_such_words():
    words = [*PLAIN, "paitə", "kailə", "pastə"]
    draft = sylli.draft_vocabulary(words, suggest=1)
    assert draft.accuracy is None
    assert "whether a i is one nucleus, as in paitə" in str(draft)
    assert draft.suggestions == (("paitə", "whether a i is one nucleus"),)
    again = sylli.draft_vocabulary(words, gold=["pai.tə", "kai.lə"])
    assert "a i" not in " ".join(again.questions)
    assert not {"paitə", "kailə"} & dict(again.suggestions).keys()


def test_no_word_is_scored_by_a_draft_that_has_seen_it():
    # Only these rows show that ai is one nucleus, and they are all one word.
    draft = sylli.draft_vocabulary(PLAIN, gold=["pai.tə"] * 5 + ["pa.tə"])
    assert divide(draft, "paitə") == "pai.tə"
    assert (draft.accuracy, draft.general_accuracy) == (0.5, 0.5)


@pytest.mark.parametrize(
    "words", ["the\nchild\nshould\nquickly\ncome\n", "Haus\nKind\nSchule\n", "дом\nвода\n"]
)
def test_a_list_in_spelling_is_told_what_to_do(words):
    write("words.txt", words)
    said = refusal("vocab new mine.yaml --words words.txt")
    assert "looks like spelling" in said and "docs/languages.md" in said


def test_plain_letters_are_taken_as_ipa_with_a_notice_and_a_bad_word_is_reported():
    write("words.txt", "pata\nkala\nmina\nsolo\ntapu\nka§a\n")
    status, _, err = run("vocab new mine.yaml --words words.txt")
    assert status == 0 and "each letter is taken for its sound" in err
    assert "Warning: words.txt, line 6" in err


def test_options_that_do_not_go_together():
    write("words.txt", "pətə\n")
    assert "--words" in refusal("vocab new a.yaml --gold words.txt", status=2)
    assert "x-sampa" in refusal("vocab new a.yaml --words words.txt --from it-orth", status=2)


@pytest.mark.parametrize("name", ["sv-orth", "sv", "fi-ipa", "swedish"])
def test_a_language_that_is_not_shipped_is_pointed_to_the_draft(name):
    said = refusal(f"split -v {name} hej", status=2)
    assert "sylli vocab new mine.yaml --words" in said
    assert "Did you mean es-orth" not in said


def test_onsets_allows_a_consonant_that_begins_no_word_unless_it_only_ends_syllables():
    words = [*PLAIN, "paβə", *(f"{a}aŋ" for a in "ptkmnl"), "paŋə"]
    assert str(sylli.syllabify("aβa aŋa aɣa", "ipa", onsets=words, scope="word")) == (
        "a.βa aŋ.a a.ɣa"
    )


def test_one_loan_does_not_make_an_onset_legal():
    words = [*WITH_CLUSTERS, "ptaɾə", "ptaɾə"]
    assert str(sylli.syllabify("apta apla", "ipa", onsets=words, scope="word")) == "ap.ta a.pla"


def test_the_languages_of_the_world(data):
    scores = []
    for path in sorted((data / "world").glob("*.tsv")):
        rows = [tuple(line.split("\t")) for line in read(path).splitlines()]
        test, others = rows[: len(rows) // 2][:500], rows[len(rows) // 2 :]
        words = [word for word, _ in others]
        drafts = [sylli.draft_vocabulary(words, gold=gold) for gold in (None, others[:150])]
        settings = [{"vocabulary": draft.vocabulary} for draft in drafts]
        settings += [{"vocabulary": "ipa"}, {"vocabulary": "ipa", "onsets": words}]
        scores.append([sylli.evaluate(test, **own).scores[0].word_accuracy for own in settings])
    undivided, divided, general, onsets = map(fmean, zip(*scores, strict=True))
    assert len(scores) == 36
    assert undivided >= 0.92 and divided >= 0.95 and onsets >= general


def test_a_list_of_several_languages_gets_a_warning():
    write("forms.csv", "Language_ID,Form,Segments\nA,x,k ə l a\nB,y,p a ɾ a\nB,z,t a ŋ\n")
    assert "has several languages" in run("vocab new a.yaml --words forms.csv").err


def test_arpabet_is_refused_by_its_name():
    with pytest.raises(sylli.InputError, match="this is ARPAbet"):
        sylli.draft_vocabulary(["B AE1 NG K ER0", "L EH1 M AH0 N"])
