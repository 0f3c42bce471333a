"""Compare the counts of eSpeak's IPA with those of the spelling, on the commonest words.

Each language that has both vocabularies is measured. Name some, as in `espeak.py it fr`, to see
the words on which their counts differ. It needs espeak-ng and wordfreq.
"""

import subprocess
import sys

import wordfreq

import sylli
from sylli.vocabulary.catalogue import catalogue

WORDS = 1000
#: The voices whose accent is the one that the spelling vocabulary describes.
VOICES = {"en": "en-us", "pt": "pt-br"}


def list_languages():
    names = set(catalogue())
    spelled = [name.removesuffix("-orth") for name in sorted(names) if name.endswith("-orth")]
    return [language for language in spelled if f"{language}-ipa" in names]


def list_common_words(language):
    return [word for word in wordfreq.top_n_list(language, 2 * WORDS) if word.isalpha()][:WORDS]


def transcribe(words, language):
    """eSpeak's IPA for each word. It reads its input line by line."""
    command = ["espeak-ng", "-q", "--ipa", "-v", VOICES.get(language, language)]
    text = "".join(f"{word}\n" for word in words)
    spoken = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True)
    return [line.strip() for line in spoken.stdout.splitlines()]


def count(text, vocabulary):
    try:
        return sylli.count(text, vocabulary)
    except sylli.SylliError:
        return "error"


def list_differences(language):
    words = list_common_words(language)
    for word, phones in zip(words, transcribe(words, language), strict=True):
        spelled, spoken = count(word, f"{language}-orth"), count(phones, f"{language}-ipa")
        if spelled != spoken or spoken == "error":
            yield f"{word} {spelled}, {phones} {spoken}"


def main(chosen):
    for language in chosen or list_languages():
        differences = list(list_differences(language))
        print(f"{language}\t{1 - len(differences) / WORDS:.1%}")
        if chosen:
            print(*differences, sep="\n")


if __name__ == "__main__":
    main(sys.argv[1:])
