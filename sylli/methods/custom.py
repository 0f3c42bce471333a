"""A user's own function, wrapped so that the pipeline can treat it like any other method."""

from __future__ import annotations

import operator

from sylli.errors import OptionError
from sylli.methods.base import BaseMethod, Method, Segments

_BOUNDARIES_SHOWN = 9


class CustomMethod(BaseMethod):
    """Calls a user's function and checks its answer.

    Nothing is known about the function, so it is assumed to use sonority and stress.
    """

    uses_sonority = True
    uses_stress = True

    def __init__(self, function: Method) -> None:
        self._function = function

    def __call__(self, segments: Segments) -> list[int]:
        indices = {operator.index(index) for index in self._function(segments)}
        # The edges of a unit are boundaries anyway, so a function may list them or not.
        boundaries = sorted(indices - {0, len(segments)})
        if any(not 0 < boundary < len(segments) for boundary in boundaries):
            raise OptionError(
                f"the method gave boundaries {boundaries[:_BOUNDARIES_SHOWN]} for {len(segments)} "
                "segments. Return the indices of the segments that begin a syllable."
            )
        return boundaries

    def explain(self, segments: Segments) -> dict[int, str]:
        return dict.fromkeys(self(segments), "your method put it here")
