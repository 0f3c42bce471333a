"""Scores peaks against recordings that have the start and end of each nucleus in a file beside."""

from typing import NamedTuple

#: A peak may lie so many seconds outside its nucleus.
TOLERANCE = 0.05


class Score(NamedTuple):
    right: int
    peaks: int
    nuclei: int

    @property
    def f_score(self):
        return 2 * self.right / (self.peaks + self.nuclei)

    @property
    def count_error(self):
        return self.peaks / self.nuclei - 1


def score_folder(folder, find_times):
    """Match the times that `find_times` gives for each sound with its nuclei, one to one."""
    scores = []
    for path in sorted(folder.glob("*.flac")):
        lines = path.with_suffix(".nuclei").read_text().splitlines()
        spans = [tuple(map(float, line.split())) for line in lines]
        times = find_times(str(path))
        scores.append(Score(count_matches(times, spans), len(times), len(spans)))
    return pool(scores)


def count_matches(times, spans):
    unmatched = list(spans)
    for time in times:
        for start, end in unmatched:
            if start - TOLERANCE <= time <= end + TOLERANCE:
                unmatched.remove((start, end))
                break
    return len(spans) - len(unmatched)


def pool(scores):
    return Score(*map(sum, zip(*scores, strict=True)))
