"""Syllabification by Analogy (Marchand and Damper; Adsett and Marchand 2007, section 4.1).

Each substring of the word is looked up in the lexicon, and each way in which the lexicon divides
it becomes an arc. Arcs that agree on a shared symbol chain into paths across the word. The best
of the shortest paths gives the boundaries.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sylli.methods.learned.coding import EDGE, Alphabet, Learned, Word

#: So many paths are kept at each node. With the windows, this keeps the time linear.
_BEAM = 40
#: A long unit is divided in windows of this many symbols, with some context on each side.
_WINDOW, _CONTEXT = 40, 12
#: A step with no matching substring costs more than any path of matches.
_BRIDGE_COST = 1000

#: A position in the padded word, and the label there.
Node = tuple[int, str]
#: A substring's labels, and how often the lexicon has it so. A bridge has a frequency of 0.
Arc = tuple[str, int]
#: The arcs that start at each position.
Lattice = list[list[Arc]]


class Path(NamedTuple):
    """A chain of arcs from the start of the word. Paths compare by their fields, in this order."""

    #: The product of the arcs' frequencies.
    product: int
    #: The lowest frequency of any arc.
    weakest: float
    labels: str
    arcs: tuple[Arc, ...]


class _Substring:
    """A node in the index of the lexicon. It is expanded on first use, so loading is quick."""

    __slots__ = ("children", "labellings", "offsets")

    def __init__(self, offsets: Sequence[int]) -> None:
        #: Where the substring occurs in the lexicon's text.
        self.offsets = offsets
        self.children: dict[str, _Substring] | None = None
        self.labellings: Sequence[Arc] = ()


class Analogy(Learned):
    """Divides a word as the lexicon divides the longest substrings that they share."""

    def __init__(self, alphabet: Alphabet, words: Sequence[Word]) -> None:
        super().__init__(alphabet)
        self._text = "".join([f"{EDGE}{word.symbols}{EDGE}\n" for word in words])
        self._labels = "".join([f"0{word.labels}00" for word in words])
        self._labels_of_word: dict[str, list[str]] = defaultdict(list)
        for word in words:
            self._labels_of_word[f"{EDGE}{word.symbols}{EDGE}"].append(f"0{word.labels}0")
        self._root = _Substring(range(len(self._text)))

    def predict_labels(self, symbols: str, leave_out: bool = False) -> str:
        windows = self._divide_windows(symbols, leave_out)
        return "".join([path.labels[kept.start : kept.stop] for _, path, kept in windows])

    def list_evidence(self, symbols: str) -> list[str]:
        evidence = []
        for padded, path, kept in self._divide_windows(symbols, leave_out=False):
            matches = self._describe_matches(padded, path)
            evidence += ["the lexicon has " + " and ".join(matches[index]) for index in kept]
        return evidence

    def _describe_matches(self, padded: str, path: Path) -> list[list[str]]:
        """Return for each position the substrings of the path that cover it, as in `pa|s ×12`."""
        matches: list[list[str]] = [[] for _ in padded]
        start = 0
        for labels, frequency in path.arcs:
            pairs = zip(padded[start:], labels, strict=False)
            divided = "".join(code + "|" if label == "1" else code for code, label in pairs)
            for index in range(start, start + len(labels)):
                matches[index].append(f"{self.alphabet.decode(divided)} ×{frequency}")
            start += len(labels) - 1
        return matches

    def _divide_windows(self, symbols: str, leave_out: bool) -> Iterator[tuple[str, Path, range]]:
        """Yield each window's padded text, its best path, and the positions that are no context."""
        length = len(symbols)
        step = _WINDOW if length > _WINDOW + 2 * _CONTEXT else max(length, 1)
        for start in range(0, length, step):
            left = max(start - _CONTEXT, 0)
            padded = EDGE + symbols[left : start + step + _CONTEXT] + EDGE
            kept = range(start - left + 1, min(start + step, length) - left + 1)
            yield padded, self._find_best_path(padded, leave_out), kept

    def _find_best_path(self, padded: str, leave_out: bool) -> Path:
        lattice = self.build_lattice(padded, leave_out)
        paths = _find_shortest_paths(lattice)
        if not paths:
            _add_bridges(lattice)
            paths = _find_shortest_paths(lattice)
        return _choose_path(paths)

    def build_lattice(self, padded: str, leave_out: bool = False) -> Lattice:
        """Return the arcs from each position: every labelling of every substring in the lexicon."""
        left_out = self._labels_of_word.get(padded, ()) if leave_out else ()
        return [self._find_arcs(padded, start, left_out) for start in range(len(padded) - 1)]

    def _find_arcs(self, padded: str, start: int, left_out: Sequence[str]) -> list[Arc]:
        """Return the arcs from one position, less what the labellings in `left_out` contribute."""
        arcs: list[Arc] = []
        node = (self._root.children or self._expand(self._root, 0)).get(padded[start])
        # Where the word has these first two symbols once, it has each longer substring once.
        pair = padded[start : start + 2]
        occurs_once = len(left_out) == 1 and padded.find(pair) == padded.rfind(pair)
        end = start + 1
        while node is not None and end < len(padded):
            node = (node.children or self._expand(node, end - start)).get(padded[end])
            end += 1
            if node is None or (occurs_once and len(node.offsets) == 1):
                break
            labellings = node.labellings or self._count_labellings(node, end - start)
            if not left_out:
                arcs += labellings
            elif occurs_once:
                arcs += _subtract(labellings, [left_out[0][start:end]])
            else:
                arcs += _subtract(labellings, _find_labellings(padded, padded[start:end], left_out))
        return arcs

    def _expand(self, node: _Substring, length: int) -> dict[str, _Substring]:
        """Group a substring's occurrences by the symbol that follows."""
        text = self._text
        offsets_by_code = defaultdict(list)
        for offset in node.offsets:
            offsets_by_code[text[offset + length]].append(offset)
        offsets_by_code.pop("\n", None)
        node.children = {code: _Substring(offsets) for code, offsets in offsets_by_code.items()}
        return node.children

    def _count_labellings(self, node: _Substring, length: int) -> Sequence[Arc]:
        occurrences = [self._labels[offset : offset + length] for offset in node.offsets]
        distinct = dict.fromkeys(occurrences)
        node.labellings = tuple([(labels, occurrences.count(labels)) for labels in distinct])
        return node.labellings


def _find_labellings(padded: str, substring: str, word_labels: Sequence[str]) -> list[str]:
    """Return the labels of each occurrence of a substring in one word."""
    labellings = []
    offset = padded.find(substring)
    while offset >= 0:
        labellings += [labels[offset : offset + len(substring)] for labels in word_labels]
        offset = padded.find(substring, offset + 1)
    return labellings


def _subtract(arcs: Sequence[Arc], labellings: list[str]) -> list[Arc]:
    remaining = []
    for labels, frequency in arcs:
        frequency -= labellings.count(labels)
        if frequency:
            remaining.append((labels, frequency))
    return remaining


def _add_bridges(lattice: Lattice) -> None:
    """Join each two neighbouring positions by arcs that the lexicon does not attest."""
    for start, arcs in enumerate(lattice):
        # No boundary follows the last symbol.
        second_labels = "0" if start >= len(lattice) - 2 else "01"
        arcs += [(first + second, 0) for first in "01" for second in second_labels]


def _find_best_arcs(lattice: Lattice) -> dict[Node, list[Arc]]:
    """Return for each node the arcs that begin a shortest way from there to the word's end."""
    costs: dict[Node, int] = {(len(lattice), "0"): 0}
    best_arcs: dict[Node, list[Arc]] = {}
    for start in reversed(range(len(lattice))):
        for arc in lattice[start]:
            labels, frequency = arc
            cost = costs.get((start + len(labels) - 1, labels[-1]))
            if cost is None:
                continue
            cost += 1 if frequency else _BRIDGE_COST
            node = start, labels[0]
            if node not in costs or cost < costs[node]:
                costs[node] = cost
                best_arcs[node] = [arc]
            elif cost == costs[node]:
                best_arcs[node].append(arc)
    return best_arcs


def _find_shortest_paths(lattice: Lattice) -> list[Path]:
    best_arcs = _find_best_arcs(lattice)
    paths_to: dict[Node, list[Path]] = {(0, "0"): [Path(1, float("inf"), "0", ())]}
    for node in sorted(best_arcs):
        if node not in paths_to:
            continue
        position, _ = node
        paths = sorted(paths_to.pop(node), reverse=True)[:_BEAM]
        for arc in best_arcs[node]:
            labels, _ = arc
            target = position + len(labels) - 1, labels[-1]
            paths_to.setdefault(target, []).extend([_extend(path, arc) for path in paths])
    return paths_to.get((len(lattice), "0"), [])


def _extend(path: Path, arc: Arc) -> Path:
    labels, frequency = arc
    frequency = frequency or 1
    weakest = min(path.weakest, frequency)
    return Path(path.product * frequency, weakest, path.labels + labels[1:], (*path.arcs, arc))


def _choose_path(paths: list[Path]) -> Path:
    """Multiply each path's ranks by product, by votes for its labels, and by weakest link."""
    votes = Counter([path.labels for path in paths])
    if len(votes) == 1:
        return max(paths)
    strategies: list[list[float]] = [
        [path.product for path in paths],
        [votes[path.labels] for path in paths],
        [path.weakest for path in paths],
    ]
    points = [1] * len(paths)
    for scores in strategies:
        ordered = sorted(scores)
        for index, score in enumerate(scores):
            # This is twice the mean rank of the paths with this score.
            points[index] *= bisect_left(ordered, score) + bisect_right(ordered, score) + 1

    def merit(index: int) -> tuple[int, int, int, str]:
        # Ties go to the larger product, and then to fewer boundaries.
        path = paths[index]
        return points[index], path.product, -path.labels.count("1"), path.labels

    return paths[max(range(len(paths)), key=merit)]
