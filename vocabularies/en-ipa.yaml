format: 1
description: English in IPA
example: ˈsɪstɚ ɪkˈstɹiːm ˈtaɪɡɚ
extends: [ipa, english]

# ISLEX writes θ with this letter. No common source has it as an English vowel.
symbols: {ɵ: θ}

# Where eSpeak separates its phones, each of these is one token with two syllables.
# Its stressed iə is left out, because that is also the one vowel of British "here".
hiatus_tokens: >-
  aɪə ˈaɪə ˌaɪə aɪɚ ˈaɪɚ ˌaɪɚ aʊə ˈaʊə ˌaʊə aʊɚ ˈaʊɚ ˌaʊɚ ɔɪə ˈɔɪə eɪə ˈeɪə əʊə ˈəʊə iə
