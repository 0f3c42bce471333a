"""`sylli phonotactics` against `sylli stats`, on Festival's 440,000 Italian words."""

from lexicon import FESTIVAL
from measure import SYLLI, process, show

SCALES = ("--hierarchy", "sylli", "--hierarchy", "clements", "--hierarchy", "parker")

if __name__ == "__main__":
    stats, stats_memory = process(SYLLI, "stats", FESTIVAL)
    own, memory = process(SYLLI, "phonotactics", FESTIVAL, *SCALES)
    rows = [
        ("stats", f"{stats:.1f}", "1.00", f"{stats_memory:.0f}"),
        ("phonotactics, three scales", f"{own:.1f}", f"{own / stats:.2f}", f"{memory:.0f}"),
    ]
    show(("Command", "Seconds", "Ratio", "MB"), rows)
