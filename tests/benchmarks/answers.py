"""`syllables` and `count` on a list of words, against `split_lines` on the same list.

It needs the package wordfreq, from whose frequencies it draws running text. Each call is timed in a
new process, after a call on one other word has loaded the vocabulary and its models.
"""

import json
import random
import subprocess
import sys

import wordfreq
from measure import gold, show

TOKENS = 100_000
TIMER = """
import json, sys, time, sylli
name, call = sys.argv[1:]
words = json.load(sys.stdin)
if call == "split_lines":
    split = sylli.Syllabifier(name)
    work = lambda words: list(split.split_lines(words))
else:
    work = lambda words: getattr(sylli, call)(words, name)
work([words[0] + words[1]] if name.endswith("-orth") else words[:1])
start = time.process_time()
work(words)
print(time.process_time() - start)
"""


def running_text(language):
    frequencies = wordfreq.get_frequency_dict(language)
    words = [word for word in wordfreq.top_n_list(language, 50_000) if "0" not in word]
    return random.Random(0).choices(words, [frequencies[word] for word in words], k=TOKENS)


def transcriptions(name):
    words = [line.split("\t")[0].replace(" ", "") for line in gold(name).open(encoding="utf-8")]
    return random.Random(0).choices(words, k=TOKENS)


def time_call(name, call, words):
    command = [sys.executable, "-c", TIMER, name, call]
    streams = {"input": json.dumps(words), "capture_output": True, "text": True}
    return min(float(subprocess.run(command, check=True, **streams).stdout) for _ in range(3))


def row(name, words):
    base = time_call(name, "split_lines", words)
    ratios = [f"{time_call(name, call, words) / base:.1f}" for call in ("syllables", "count")]
    return name, f"{len(set(words)):,}", f"{base:.2f}", *ratios


if __name__ == "__main__":
    rows = [row(f"{code}-orth", running_text(code)) for code in ("en", "it", "es", "fr", "de")]
    rows.append(row("it-ipa", transcriptions("it-ipa.wiktionary")))
    show((f"{TOKENS:,} words", "Distinct", "split_lines, s", "syllables ×", "count ×"), rows)
