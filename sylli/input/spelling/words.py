"""Finding the words of running text, in any script."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from sylli.input.patterns import any_of, character_set
from sylli.util.memo import Memo
from sylli.util.unicode import clusters, is_letter, is_mark, nfc, nfd
from sylli.vocabulary.schema import Vocabulary

#: Tags, entities, and web and mail addresses.
_MARKUP = (
    r"(?<!<)</?[A-Za-z!?][^<>\n]*>(?!>)|&\w{2,9};|\b(?:https?://|www\.)[^\s<>]+"
    r"|(?<![\w.-])[\w.-]+@[\w-]+\.[\w.]+"
)
_ENTITY = re.compile(r"(&(?:\w{2,9}|#x?[0-9a-fA-F]{2,5});)")
#: In a key, a letter of another script.
_FOREIGN = "?"


class Words:
    """Makes a text's key: lower-case letters and elision marks, with a blank for all else."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.known = set(nfc(" ".join(vocabulary.with_role("segments")))) - {" "}
        signs = [mark for mark in vocabulary.with_role("marks") if len(mark) == 1]
        self._elision = vocabulary.options["elision"]
        self.marks = "".join(s for s in signs if not is_mark(s) and self._elision != "none")
        self.vowels = {
            nfc(symbol)
            for symbol, readings in vocabulary.symbols.items()
            for reading in readings
            if len(nfc(symbol)) == 1
            and any(vocabulary.phones[p].natural_class == "vowel" for p in reading.phones)
        }
        self._accents = vocabulary.hiatus.accents if vocabulary.hiatus else {}
        self._lookalikes = vocabulary.lookalikes
        self._keys = Memo[int, str | None](lambda code: self._regular(chr(code)))
        digits, endings = (vocabulary.lists[key] for key in ("numerals", "numeral_endings"))
        numeral = rf"\b{any_of(map(re.escape, digits))}*{any_of(map(re.escape, endings))}\b"
        self._verbatim = re.compile(f"{_MARKUP}|{numeral}")
        self._signs = ("<", "&", "://", "www.", "@", *(e for e in endings if e[:-1] not in endings))
        known, marks = character_set(self.known), character_set(self.marks)
        self._mixed = re.compile(f"[{known}{_FOREIGN}]+")
        self.word = re.compile(f"[{known}][{known}{marks}]*")
        self.part = re.compile(f"[{known}]+")
        if marks:
            inside = f"(?:[^{marks}\n]|[{marks}](?=[{known}])){{0,200}}"
            vowels = character_set(self.vowels) if self._elision == "consonant" else ""
            self._quoted = re.compile(
                f"[{marks}](?<![{known}].)[{known}]{inside}[{marks}](?![{known}])"
            )
            self._after_vowel = re.compile(f"([{character_set(self._accents)} ])([{marks}])")
            self._stray = re.compile(f"[{marks}](?:(?<![{known}].)|(?<=[{vowels} ].)(?=[{known}]))")

    def _fold(self, cluster: str) -> str:
        """The letters that a character with its marks is read as. Undeclared marks go."""
        cluster = self._lookalikes.get(cluster[0], cluster[0]) + cluster[1:8]
        whole = nfd(cluster.lower())
        for size in range(len(whole), 0, -1):
            if self.known.issuperset(found := nfc(whole[:size])):
                return found + "".join(filter(self.known.__contains__, whole[size:]))
        if cluster[0] in f"{self.marks}\n":
            return cluster[0]
        if not is_letter(cluster[0]):
            return " "
        # A ligature is its letters.
        parts = unicodedata.normalize("NFKC", cluster[0].lower())
        return parts if len(parts) > 1 and self.known.issuperset(parts) else _FOREIGN

    def _regular(self, char: str) -> str | None:
        """A character's key, if that is one character whatever its neighbours."""
        if is_mark(char):
            return char if char in self.known else None
        return folded if len(folded := self._fold(char)) == 1 else None

    def plain_key(self, text: str) -> str | None:
        """The key, if it has one character for each of the text's."""
        for sign in self._signs:
            if sign in text:
                if _ENTITY.search(text):
                    return None
                text = self._verbatim.sub(_blank, text)
                break
        key = text.translate(self._keys)
        if len(key) != len(text) or not unicodedata.is_normalized("NFC", text):
            return None
        return self._finished(key)

    def key(self, text: str) -> tuple[str, Sequence[int]]:
        """The key, and the offset in the text of each of its characters and of its end."""
        if (key := self.plain_key(text)) is not None:
            return key, range(len(text) + 1)
        from html import unescape

        pieces: list[tuple[str, int]] = []
        for index, part in enumerate(_ENTITY.split(text)):
            if index % 2:
                pieces.append((one if len(one := unescape(part)) == 1 else " ", len(part)))
            else:
                pieces += [(cluster, len(cluster)) for cluster in clusters(part)]
        # An entity is a letter or nothing, and never the start of a tag.
        bases = "".join([" " if c in "<>&" and size > 1 else c[0] for c, size in pieces])
        kept = self._verbatim.sub(_blank, bases)
        parts, offsets, at = [], list[int](), 0
        for (cluster, size), base in zip(pieces, kept, strict=True):
            parts.append(folded := " " if base == " " else self._fold(cluster))
            offsets += _offsets(cluster, folded, at, size)
            at += size
        return self._finished("".join(parts)), [*offsets, at]

    def _finished(self, key: str) -> str:
        if _FOREIGN in key:
            key = self._mixed.sub(lambda w: _blank(w) if _FOREIGN in w[0] else w[0], key)
        for mark in self.marks:
            if mark in key:
                return self._with_elisions(key)
        return key

    def _with_elisions(self, key: str) -> str:
        """An apostrophe is a quote, a typed accent after a vowel, or elision."""
        key = self._quoted.sub(lambda quote: f" {quote[0][1:-1]} ", key)
        key = self._after_vowel.sub(lambda m: self._accents.get(m[1], m[1]) + m[2], key)
        return self._stray.sub(" ", key)


def _offsets(cluster: str, folded: str, at: int, size: int) -> list[int]:
    """A declared mark has its own place. The letters of a ligature share one."""
    later = [max(cluster.find(char, 1), 0) if size == len(cluster) else 0 for char in folded[1:]]
    return [at + place for place in sorted([0, *later])]


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])
