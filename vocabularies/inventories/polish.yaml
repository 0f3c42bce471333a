# Polish: a cluster divides after its first consonant, or later so that the onset rises.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Polish
method: classes
scope: word
stress_marks: boundary

inventory: {affricate: t͡ʂ d͡ʐ}
# The usual phones, commonest first. A file is known by them.
usual: >-
  a ɔ ɛ k i ɨ r n j t s v m u p l ɲ t͡ɕ d w b t͡ʂ ɡ ʂ z t͡s x f ɕ ʐ ŋ d͡ʑ ʑ d͡z d͡ʐ ʎ ʃ ʒ
  ç t͡ʃ d͡ʒ c ɟ ʔ ɔ̃ ɛ̃
# The phones from which `generate` builds syllables.
native: a ɛ i ɨ ɔ u p b t d k ɡ t͡s d͡z t͡ʂ d͡ʐ t͡ɕ d͡ʑ f v s z ʂ ʐ ɕ ʑ x m n ɲ l r j w
common_words: >-
  w i nie na się to z do jest że o jak a ale co tak za od po dla tym czy przez tego są ma
affricates: tɕ dʑ tʃ dʒ ts dz

onsets:
  - obstruent,sonorant (j)
class_rules:
  general: {VXXV: 1, VXXXV: 1, VXXXXV: 1, VXXXXXV: 1, VXXXXXXV: 2}
  rising: true
  letters: {J: j, S: t͡s d͡z sibilant}
  # A consonant with j is a soft consonant. An obstruent with a liquid divides.
  exceptions: {VOJV: 0, VFJV: 0, VNJV: 0, VLJV: 0, VOLV: 1, VFLV: 1, VOGV: 1, VFGV: 1, VLGV: 1}
