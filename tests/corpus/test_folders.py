"""Whole folders, in one process and in many."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from helpers import evenly, output, read, refusal, run, textgrid, write
from samples import TIMED, WORDS

import sylli
from sylli.corpus.jobs import ordered_map


@pytest.fixture
def corpus():
    for number, word in enumerate(WORDS[:12]):
        phones = " ".join(word.replace(".", "").replace("c", "k"))
        write(f"in/{number % 3}/{number}.TextGrid", textgrid(("phones", evenly(phones))))
    write("in/0/0.wav", b"RIFF\0\0\0\0WAVE")
    write("in/notes.md", "Recorded in May.\n")


def tree(folder):
    return {str(p.relative_to(folder)): read(p) for p in Path(folder).rglob("*") if p.is_file()}


def test_a_folder_is_mirrored_and_one_bad_file_stops_no_other(corpus):
    write("in/1/bad.TextGrid", TIMED["a.TextGrid"][:-12])
    status, _, err = run("annotate in -o out")
    assert status == 1
    assert "bad.TextGrid, line " in err
    assert "12 done, 1 failed, 2 passed over" in err
    assert set(tree("out")) == {f"{n % 3}/{n}.TextGrid" for n in range(12)}


def test_an_output_is_replaced_only_with_force(corpus):
    write("out/0/0.TextGrid", "mine")
    assert "--force" in refusal("annotate in -o out")
    assert read("out/0/0.TextGrid") == "mine"
    output("annotate in -o out --force")
    assert "Syllables" in read("out/0/0.TextGrid")


@pytest.mark.parametrize("call", ["in -o in", "in/0/0.TextGrid -o in/0/../0/0.TextGrid"])
def test_an_input_is_never_overwritten(corpus, call):
    before = tree("in")
    assert "never overwritten" in run(f"annotate {call} --force").err
    assert tree("in") == before


def test_layers_of_one_name_get_outputs_of_their_own():
    write("in/a.phn", TIMED["a.phn"])
    write("in/a.std", "0 8820 vino\n")
    write("in/a.wrd", "0 8820 città\n")
    output("annotate in -v it-clips -o out")
    assert tree("out") == {
        "a.phn.syl": "0 4410 pa\n4410 8820 ne\n",
        "a.std.syl": "0 4410 vi\n4410 8820 no\n",
    }


def test_jobs_give_the_same_output(corpus):
    for call in ("annotate in --format tsv", "stats in --format json"):
        assert output(call + " --jobs 2") == output(call)
    output("annotate in -o one")
    output("annotate in -o two --jobs 2")
    assert tree("one") == tree("two")


def test_tasks_are_handed_out_as_results_are_taken():
    tasks = iter(range(100_000))
    with ThreadPoolExecutor(2) as pool:
        assert next(ordered_map(str, tasks, pool)) == "0"
    assert next(tasks) < 5000


def test_a_dask_cluster_runs_the_corpus_functions(corpus):
    distributed = pytest.importorskip("distributed", reason="needs dask[distributed]")
    folder = Path("in").resolve()
    settings = {"n_workers": 2, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**settings) as cluster, distributed.Client(cluster) as client:
        executor = client.get_executor(pure=False)
        assert sylli.stats(folder, executor=executor).rows() == sylli.stats(folder).rows()
        assert list(sylli.timed_rows(folder, executor=executor)) == list(sylli.timed_rows(folder))
        assert sylli.annotate(folder, Path("out").resolve(), executor=executor).done == 12
    assert len(tree("out")) == 12
