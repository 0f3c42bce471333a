"""The engine's stretches as text spells them, so that a call need build no record.

One regex cuts a text after each nucleus. Each stretch is read and divided once, by the stages
themselves and after a vowel that stands in for the nucleus before it. A stretch for which that
could be wrong is joined to the next, and what is still in doubt is left to the pipeline.
"""

from __future__ import annotations

from sylli.fast_path.table import Table
from sylli.pipeline import Pipeline


def table_for(pipeline: Pipeline) -> Table | None:
    if pipeline.options.reader or pipeline.options.source_vocabulary:
        return None
    if pipeline.vocabulary.spelling:
        from sylli.fast_path.spelling import spelling_table

        return spelling_table(pipeline)
    from sylli.fast_path.phones import phone_table

    return phone_table(pipeline)
