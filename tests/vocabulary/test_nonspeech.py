"""What counts as a pause, as a noise and as speech."""

import pytest

from sylli.vocabulary.catalogue import read_index
from sylli.vocabulary.loading import load_vocabulary, parse_vocabulary
from sylli.vocabulary.nonspeech import classify_nonspeech

PAUSES = (
    "_ __ ___ # + SP sp sil SIL {SIL} [SIL] <SIL> <silence:> <sp> <lp> <p:> <pause> SIL_S sil_B "
    "sil1 sp1 .sil H# pau silB <eps>"
)
NOISES = (
    "% ˈ \" ' * @@ AP br exh {LG} {NS} <usb> <nib> spn SPN_S NSN oov oov_S <<fm>word> IVER "
    "VOCNOISE {B_TRANS} dummy laugh fp +NSN+ ++BREATH++ [noise]"
)
PHONETIC = [entry.name for entry in read_index() if not entry.name.endswith("-orth")]


@pytest.mark.parametrize("name", [None, *PHONETIC])
def test_the_labels_of_aligners_are_the_same_in_every_alphabet(name):
    vocabulary = name and load_vocabulary(name)
    expected = dict.fromkeys(PAUSES.split(), "pause") | dict.fromkeys(NOISES.split(), "noise")
    if name and vocabulary.phone_of("_"):
        assert name == "en-disc"
        expected |= {"_": None, "#": None}
    if name and vocabulary.with_role("pauses").count('"'):
        expected['"'] = "pause"
    found = {label: classify_nonspeech(label, vocabulary, True) for label in expected}
    assert found == expected


@pytest.mark.parametrize("label", ["a", "ap", "m=", "?", "s_j", "a_S", "a1", '"a', "[p]", "@", "{"])
def test_phones_are_speech(label):
    assert classify_nonspeech(label, None, True) is None
    assert classify_nonspeech(label, load_vocabulary("x-sampa"), True) is None


def test_on_a_tier_of_words_only_what_is_no_word_is_left_out():
    labels = ["pau", "noise", "pause", "# casa", "SP", "_", "# +", "AP", "+ *"]
    kinds = [classify_nonspeech(label, None, False) for label in labels]
    assert kinds == [None] * 4 + ["pause"] * 3 + ["noise"] * 2


def test_the_underscore_of_disc_is_a_phone_but_no_word():
    disc = load_vocabulary("en-disc")
    assert classify_nonspeech("_", disc, True) is None
    assert classify_nonspeech("_", disc, False) == "pause"


def test_a_vocabulary_s_own_pauses_and_stress_marks_count():
    text = "format: 1\nextends: it-sampa\npauses: ; (...)\nsilences: zzz\nstress: {'^': 1}"
    mine = parse_vocabulary(text, "mine")
    kinds = [classify_nonspeech(label, mine, True) for label in [";", ";;", "(2.5)", "zzz", "^"]]
    assert kinds == ["pause"] * 4 + ["noise"]
