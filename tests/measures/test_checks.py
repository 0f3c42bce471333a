"""The warnings about pooled alphabets and very long syllables."""

from helpers import evenly, run, textgrid, write

ENGLISH = "DH AH0 K AE1 T S AE1 T AA1 N DH AH0 M AE1 T"
IN_IPA = "ð ə k æ t s æ t ɑ n ð ə m æ t"


def write_phones(name, intervals):
    return write(name, textgrid(("phones", intervals)))


def test_files_in_two_alphabets_get_a_warning():
    write_phones("a.TextGrid", evenly(ENGLISH))
    write_phones("b.TextGrid", evenly(ENGLISH))
    write_phones("c.TextGrid", evenly(IN_IPA))
    pooled = run("stats a.TextGrid b.TextGrid c.TextGrid -v en")
    assert pooled.status == 0
    assert "Warning: files in different alphabets are pooled: 2 in en-arpabet, 1 in" in pooled.err
    assert run("stats a.TextGrid c.TextGrid -v en --strict").status == 1
    assert run("stats a.TextGrid b.TextGrid -v en --strict").status == 0


def test_a_syllable_of_several_seconds_gets_a_warning():
    write_phones("long.TextGrid", [*evenly("k a s a p"), (0.5, 4.4, "a")])
    warned = run("stats long.TextGrid -v it-sampa")
    assert warned.status == 0
    assert "Warning: long.TextGrid: 1 syllable lasts over 2 s" in warned.err
    assert "'pa', 4.0 s from 0.40 s" in warned.err
    assert run("stats long.TextGrid -v it-sampa --strict").status == 1


def test_a_hesitation_and_a_long_pause_get_none():
    write_phones("slow.TextGrid", [*evenly("k a s a"), (0.4, 9, ""), (9, 10.5, "e")])
    assert run("stats slow.TextGrid -v it-sampa --strict").status == 0
