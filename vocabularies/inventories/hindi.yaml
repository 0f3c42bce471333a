# Hindi: a cluster leaves one consonant to the next syllable, or a stop with r or j after a coda.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Hindi
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  ə ɑ a ɾ n k t ɪ i s m l d p b ʊ ʋ j d͡ʒ ɡ ɦ e ʃ o t͡ʃ ʈ u ɳ ɽ ŋ ɛ ɖ ɔ z q f x ʂ
  w ɣ æ ʌ r ɲ h c ɟ ɑ̃
# The phones from which `generate` builds syllables.
native: ə ɑ ɪ i ʊ u e ɛ o ɔ p b t d ʈ ɖ k ɡ t͡ʃ d͡ʒ s ʃ ɦ m n l ɾ ɽ j ʋ
common_words: >-
  के है में की से और को का हैं पर भी एक तो नहीं ने कर ही हो लिए कि इस था यह गया किया
affricates: tʃ dʒ
geminates: {t͡ʃ: t, d͡ʒ: d}

checked: vowel
onsets:
  - obstruent,sonorant
  - stop rhotic,j
