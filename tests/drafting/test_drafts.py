"""`vocab new --labels` drafts a vocabulary, and its advice leads to the right syllables."""

import re

import pytest
from helpers import evenly, output, read, refusal, run, table, textgrid, write

SPANISH = "p w e s ~ y o t e n g o u n a k a s a e n m a y o"
KOREAN = "b a n j a g o y eo n a m u d o y a j i"


def write_phones(labels, durations=None):
    """Write a tier in which a label lasts 0.1 s, unless `durations` gives it another length."""
    intervals = []
    start = 0
    for label in labels.split():
        end = round(start + (durations or {}).get(label, 0.1), 3)
        intervals.append((start, end, "" if label == "~" else label))
        start = end
    return write("a.TextGrid", textgrid(("phones", intervals)))


def draft(path, *options):
    """Draft mine.yaml, and return what the command says."""
    status, _, said = run("vocab new mine.yaml --labels", path, *options)
    assert status == 0, said
    return said


def follow_advice(said, *options):
    return output(re.search(r"then run `sylli (.*)`", said)[1], *options)


def list_syllables(said):
    rows = table(follow_advice(said, "--format", "tsv"))
    return ".".join(row["syllable"].replace(" ", "") for row in rows)


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (SPANISH, "pwes.yo.ten.go.u.na.ka.sa.en.ma.yo"),
        ("t y p a k y l m y n a s y t", "ty.pa.kyl.my.na.syt"),
        (KOREAN, "ban.ja.go.yeo.na.mu.do.ya.ji"),
        ("p a t j a m o k j e n a", "pa.tja.mo.kje.na"),
        ("M_n I_n N_n A_n G_v A_v D E", "M_nI_n.N_nA_n.G_vA_v.DE"),
    ],
)
def test_an_unedited_draft_gives_the_syllables(labels, expected):
    said = draft(write_phones(labels))
    assert "Warning" not in said
    assert list_syllables(said) == expected


@pytest.mark.parametrize(("labels", "expected"), [(KOREAN, "affricate"), ("j a m o j e", "glide")])
def test_j_is_a_glide_unless_y_is(labels, expected):
    draft(write_phones(labels))
    assert f'"j": {{class: {expected}}}' in read("mine.yaml")


def test_pauses_and_breaths_are_known_by_name():
    said = draft(write_phones("SP b a d a AP g eo r eu m exh n a m u SP"))
    assert "Pauses: 'SP'\nNoises: 'AP', 'exh'\n" in said
    assert list_syllables(said) == "ba.da.geo.reum.na.mu"


def test_a_pause_is_known_by_its_length_but_a_sung_vowel_is_none():
    labels = "quiet b a d o k quiet e m i n a t quiet u s i l a quiet"
    said = draft(write_phones(labels, {"quiet": 0.9, "a": 0.9}))
    assert "Pauses: 'quiet'\n" in said
    assert list_syllables(said) == "ba.dok.e.mi.nat.u.si.la"


def test_the_word_tier_shows_pauses_and_keeps_syllables_apart():
    words = [(0, 0.3, "bat"), (0.3, 0.6, "ami"), (0.6, 0.7, ""), (0.7, 1.1, "gbolo")]
    phones = evenly("b a t a m i zz gb o l o")
    said = draft(write("a.TextGrid", textgrid(("words", words), ("phones", phones))))
    # Elsewhere `gb` names a noise.
    assert "Pauses: 'zz'\n" in said
    assert list_syllables(said) == "bat.a.mi.gbo.lo"


def test_the_draft_says_how_to_join_a_diphthong():
    said = draft(write_phones("m a i n a t a u s o p e k u l i"))
    assert list_syllables(said) == "ma.i.na.ta.u.so.pe.ku.li"
    suggested_line = re.search(r"`(diphthongs: .*)`", read("mine.yaml"))[1]
    write("mine.yaml", read("mine.yaml") + suggested_line)
    assert list_syllables(said) == "mai.na.tau.so.pe.ku.li"


def test_labels_that_yaml_would_misread_are_kept():
    said = draft(write_phones('n "a t { r\\ o ? a: k @ no i s a m u'))
    assert list_syllables(said).replace(".", "") == 'n"at{r\\o?a:k@noisamu'


def test_the_advice_keeps_the_tier_that_was_named():
    tiers = ("first try", evenly("m a m a")), ("second try", evenly("t o k i"))
    said = draft(write("my talk.TextGrid", textgrid(*tiers)), "--tier", "second try")
    assert list_syllables(said) == "to.ki"


def test_the_advice_for_text_is_to_split_it():
    said = draft(write("words.txt", "k a s a\nm e n t o\n"))
    assert follow_advice(said) == "k a . s a\nm e n . t o"


@pytest.mark.parametrize(
    ("labels", "warning"),
    [("31 16 90 108 58 16 31 108", "are numbers"), ("p1 p2 p3 p4 p5 p2 p1 p4", "not written like")],
)
def test_codes_get_a_warning(labels, warning):
    assert re.search(f"^Warning: .*{warning}", draft(write_phones(labels)), re.MULTILINE)


@pytest.mark.parametrize(
    ("labels", "reason"),
    [
        ("ka sa bo ni ta me", "are words or syllables"),
        ("ak az and ob it em", "from one vowel to the next"),
        ("I T ~ I S ~ A ~ B I G ~ R E D ~ C A T", "are letters"),
        ("sil sp sil", "pauses or noises"),
    ],
)
def test_labels_that_are_no_phones_are_refused(labels, reason):
    assert reason in refusal("vocab new mine.yaml --tier phones --labels", write_phones(labels))


def test_the_phones_of_a_score_must_be_aligned_first():
    score = write("song.lab", "0 2000000 m\n0 2000000 a\n2000000 4000000 o\n")
    assert "Align the phones" in refusal("vocab new mine.yaml --labels", score)
