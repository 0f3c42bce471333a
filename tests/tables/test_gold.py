"""One rule tells a gold list from text."""

import tracemalloc

import pytest
from helpers import output, refusal, run, write

import sylli
from sylli.util import limits

LISTS = {
    "plain.tsv": "pasta\tpa.sta\nfesta\tfe.sta\nkane\tka.ne\n",
    "swapped.tsv": "pa.sta\tpasta\nfe.sta\tfesta\nka.ne\tkane\n",
    "id.csv": "id,word,gold\n1,pasta,pa-sta\n2,festa,fe-sta\n3,kane,ka-ne\n",
    "wide.csv": "gold;n;pos;word\npa.sta;1.5;N;pasta\nfe.sta;2.5;N;festa\nka.ne;0.5;N;kane\n",
    "single.txt": "pa.sta\nfe.sta\nka.ne\n",
}


@pytest.mark.parametrize("name", LISTS)
def test_each_command_sees_the_same_list_and_says_so(name):
    write(name, LISTS[name])
    assert sylli.stats(name).tokens == 6
    assert sylli.evaluate(name).scores[0].correct == 1
    assert sylli.compare(name, sonority={"s": 0}).accuracy == (1 / 3, 1)
    for line in (f"stats {name}", f"compare {name} --sonority s=0", f"generate --corpus {name}"):
        assert "read as a gold list" in run(line).err, line


def test_a_table_that_is_no_gold_list_says_so():
    write("t.tsv", "kane\tdog\npane\tbred\n")
    assert "read as text, with all its columns" in run("stats t.tsv").err
    assert "For one column, pass --column" in run("split -f t.tsv").err
    unmarked, totals = run("stats", write("t.txt", "la kapra\nil kane\n")).err.splitlines()
    assert unmarked.startswith("Stress is not marked") and totals.startswith("Files: 1 done")


def test_a_gold_list_in_a_workbook():
    book = pytest.importorskip("openpyxl", reason="needs the extra `excel`").Workbook()
    sheet = book.create_sheet("gold")
    for number, row in enumerate(LISTS["plain.tsv"].splitlines()):
        sheet.append([number, *row.split("\t")])
    book.save("g.xlsx")
    assert "33.33%" in output("evaluate g.xlsx")
    assert sylli.stats("g.xlsx").tokens == 6


def test_too_many_rows(monkeypatch):
    monkeypatch.setattr(limits, "TRAINING_ROWS", 2)
    assert "most to learn from" in refusal("fit", write("g.tsv", LISTS["plain.tsv"]))
    monkeypatch.setattr(limits, "LIST_ROWS", 2)
    assert "has over 2 rows" in refusal("evaluate", write("g.tsv", LISTS["plain.tsv"]))


@pytest.mark.parametrize("call", [sylli.evaluate, sylli.compare])
def test_rule_methods_keep_no_word_that_they_have_scored(call):
    parts = [c + v for c in "ptkmn" for v in "aeiu"]
    words = [f"{a}.{b}.{c}" for a in parts for b in parts for c in parts[:10]]
    write("g.tsv", "\n".join(f"{word.replace('.', '')}\t{word}" for word in words))
    call(write("small.tsv", LISTS["plain.tsv"]), method=["sonority", "onset"])
    tracemalloc.start()
    call("g.tsv", method=["sonority", "onset"])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    # Keeping each word's segments would take over 2,000 bytes a word.
    assert peak < 700 * len(words)


@pytest.mark.parametrize("row", ["paura,pau-ra", "pau-ra,paura", '"pau-ra"\t"paura"'])
def test_the_columns_of_an_exception_list_in_either_order(row):
    assert output("split -v it-orth paura --exceptions", write("e.csv", row)) == "pau-ra"
