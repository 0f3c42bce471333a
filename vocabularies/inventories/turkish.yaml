# Turkish: a syllable begins with one consonant, except in loans with three in a row.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Turkish
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  a e i ɾ n t m s ɯ d j k l ɫ u c ɑ ɔ b y ʎ ʃ ɛ o z v t͡ʃ h ɟ p d͡ʒ ø f ʒ œ ɨ ɡ ʊ
  ŋ ç æ r ɪ ɲ ʏ ɰ β ɣ
# The phones from which `generate` builds syllables.
native: a e i ɯ o ø u y p b t d k ɡ t͡ʃ d͡ʒ f v s z ʃ h m n l ɾ j
affricates: tʃ dʒ
geminates: {t͡ʃ: t, d͡ʒ: d}

checked: vowel
onsets:
  - obstruent,sonorant
  - stop rhotic,lateral
