# Standard Arabic: every syllable begins with exactly one consonant.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Arabic
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  a æ r i ɑ n m s b t j l ɪ u d ʔ q ʊ ʕ k d͡ʒ ħ w f ʃ z h ɣ ð χ x θ ɫ o ɡ e ʒ
# The phones from which `generate` builds syllables.
native: a i u b t d k q ʔ d͡ʒ f θ ð s z ʃ x ɣ ħ ʕ h m n l r j w
common_words: >-
  في من على أن لا إلى و ما عن هذا مع التي كل هذه أو هو كان الذي ذلك بعد لم بين كانت يا حتى
affricates: dʒ
geminates: {d͡ʒ: d}

onsets:
  - obstruent,sonorant
