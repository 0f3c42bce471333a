"""Draws the uploaded corpus's consonant clusters, judged by the scale as the sliders have it."""

from __future__ import annotations

from sylli.corpus.sources import Source
from sylli.corpus.summary import Summary
from sylli.errors import error_location
from sylli.gui.call import Call, Reply, make_corpus
from sylli.gui.corpus import check_size
from sylli.laboratory.phonotactics.collecting import Collector
from sylli.laboratory.phonotactics.command import build_report
from sylli.measures.word_table import Columns
from sylli.unused_options import suppress_option_notices


def show_clusters(call: Call) -> Reply:
    """Reply with the grid and the shares that `sylli phonotactics` gives for the upload."""
    collector = call.upload.compute_once("clusters", call.settings, lambda: _collect(call))
    keywords = call.build_adjusted().pipeline.keywords
    scale = {name: keywords[name] for name in ("hierarchy", "sonority")}
    report = build_report(collector, [scale], Summary(), [call.upload.name])
    return {"picture": report.svg() if report.rows() else "", "shares": report.shares()}


def _collect(call: Call) -> Collector:
    """Count the clusters. Words are never divided by the scale that is being tested."""
    check_size(call.upload)
    name = call.upload.name
    with suppress_option_notices(), error_location(name):
        syllabifier = call.build_baseline().replace(hierarchy=None)
        collector = Collector(make_corpus(syllabifier), Columns())
        collector.add_file(Source(name, name, is_named=True))
    return collector
