"""Chooses the encoding of a file that is not Unicode, and says how sure the choice is."""

from __future__ import annotations

import codecs
import re

import regex

from sylli.errors import OptionError, notice, quote_excerpt, warn_of_doubt
from sylli.util.file_options import get_file_options
from sylli.wording import advise, mention

_WESTERN = "cp1252"
#: In a code page, fewer than one in so many accented letters begin valid UTF-8.
_FAULTS_PER_CHANCE = 10
_LETTER = r"[^\W\d_²³¹¼½¾ˆˇ]"
#: What a word looks like in the wrong code page, whichever that is.
_GARBLED_IN_ANY = (
    rf"{_LETTER}[^\x00-\x7f\w\s\u00ad’‘‚“”„«»‹›´·–—…°ˆ]{_LETTER}",  # a sign inside a word
    rf"{_LETTER}[¹¾¼±¶ˆ•\ufffd]|[¹³¾¼±¶\ufffd]{_LETTER}|{_LETTER}{{3}}³",  # a sign for a letter
    r"[a-zß-ÿ][^\x00-\x7f\P{Lu}]|\b[а-я][А-Я]{3}",  # capitals after a small letter
)
_GARBLED_BY_CODE_PAGE = {
    # Cyrillic or Greek, the Turkish ı ş ğ, and the Czech ě and ý.
    "cp1252": (r"[À-ÿ]{4}|\b[À-ÿ]{3}\b", "[ðþýÐÞÝ]", r"ì[a-z]"),
    # A Western à, and the š and ž of ISO 8859-2 in a Czech word.
    "cp1250": (r"ŕ\b", r"[áéíýěřč]\w{0,12}ą|ą\w{0,12}[áéíýěřč]", r"[ěřů]\w{0,12}ľ|ľ\w{0,12}[ěřů]"),
    # Western accents. KOI8 has capitals for small letters, so it gives no small letter at all.
    "cp1251": ("[a-z]{2}[а-я]", r"\A[^а-я]*\Z"),
}
#: What two or three bytes of a code page give where they happen to be valid UTF-8: a character of
#: another script beside a Latin letter (`weiß…`), or a rare mark on a capital (`VĚŽ`).
_FOREIGN = "[\u0400-\u1cff\u3000-\ua6ff\uac00-\ufdff]"
#: It is slow to compile and seldom needed, so that is left to its first use.
_UTF8_BY_CHANCE = (
    rf"(?<=[A-Za-z\ufffd]){_FOREIGN}|{_FOREIGN}(?=[A-Za-z\ufffd])|(?<=[A-Z])[\u030a\u030e]|\ufffd"
)


def has_real_utf8(data: bytes) -> bool:
    """Return whether some bytes beyond ASCII are UTF-8, and are not so merely by chance."""
    text = data.decode("utf-8", "replace")
    real = re.sub(_UTF8_BY_CHANCE, "", text)
    real_count = len(real) - len(real.encode("ascii", "ignore"))
    return real_count * _FAULTS_PER_CHANCE > text.count("\ufffd")


def check_encoding(name: str) -> str:
    """Return Python's name for an encoding, and refuse one that does not exist."""
    try:
        b"\0\0\0\0".decode(name)
    except (LookupError, TypeError, ValueError):
        raise OptionError(
            f"{mention('encoding', name)} is no encoding. Try windows-1250 (Central European), "
            "windows-1251 (Cyrillic), windows-1252 (Western) or mac-roman."
        ) from None
    return codecs.lookup(name).name


def choose_code_page() -> str:
    """Return the encoding that the user named, or else that of the run's language."""
    options = get_file_options()
    suggest = options.suggest_code_page
    return check_encoding(options.encoding or (suggest and suggest()) or _WESTERN)


def report_guess(code_page: str, data: bytes, source: str) -> None:
    """Say which code page was guessed. If the text looks garbled in it, that is a warning."""
    if get_file_options().encoding:
        return
    message = f"{source}: not UTF-8, so read as {_describe(code_page)}"
    if example := _find_garbled(data.decode(code_page, "replace"), code_page):
        warn_of_doubt(f"{message}, which gives {quote_excerpt(example)}. {advise_encoding()}")
    else:
        notice(f"{message}.")


def advise_encoding() -> str:
    """Tell the user how to have a file read in the right encoding."""
    return (
        f"Save it as UTF-8, or {advise('pass', 'encoding', 'NAME')}, such as windows-1250, "
        "windows-1251 or mac-roman."
    )


def _describe(code_page: str) -> str:
    if code_page == _WESTERN:
        return "Windows-1252 (Latin-1)"
    return code_page.replace("cp125", "Windows-125")


def _find_garbled(text: str, code_page: str) -> str | None:
    """Return a word that no language of this code page would have, if there is one."""
    words = " ".join(word for word in re.split(r"[\s,;]+", text) if not word.isascii())
    patterns = (*_GARBLED_IN_ANY, *_GARBLED_BY_CODE_PAGE.get(code_page, ()))
    if not (any(map(str.isalpha, words)) and (match := regex.search("|".join(patterns), words))):
        return None
    start = words.rfind(" ", 0, match.start()) + 1
    return words[start:].partition(" ")[0]
