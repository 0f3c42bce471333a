"""How much English prose `-v en-orth --to` can pronounce.

Usage: python tests/benchmarks/english_coverage.py TEXT_FILE...
"""

import re
import sys
from collections import Counter
from pathlib import Path

import sylli

#: A word or a number. A hyphen separates two words.
TOKEN = re.compile(r"[^\W_]+(?:['’][^\W_]+)*")


def main(paths):
    split = sylli.Syllabifier("en-orth", to="en-ipa", unknown="pause")
    unknown = Counter()
    total = 0
    for path in paths:
        for line in Path(path).read_text(encoding="utf-8").splitlines():
            total += len(TOKEN.findall(line))
            unknown.update(filter(TOKEN.search, split.reader(line).unknown))
    print(f"{total:,} tokens, {1 - unknown.total() / total:.2%} pronounced")
    print("Commonest unknown:", *(word for word, _ in unknown.most_common(30)))


if __name__ == "__main__":
    main(sys.argv[1:])
