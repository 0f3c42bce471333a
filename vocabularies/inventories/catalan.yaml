# Catalan: an obstruent makes an onset with a liquid, and any consonant with a glide.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Catalan
method: onset
scope: phrase
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  ə a i s t ɾ n d e k o u l m p b r ɡ f z v ʎ ɛ ɔ ʒ d͡ʒ w ŋ ɲ d͡z j ʃ t͡ʃ ɫ ɐ ʊ β ð
  ɣ ɕ ʑ t͡s t͡ɕ d͡ʑ
# The phones from which `generate` builds syllables.
native: a e ɛ i o ɔ u ə p b t d k ɡ t͡s d͡z t͡ʃ d͡ʒ f s z ʃ ʒ m n ɲ l ʎ ɾ r j w
affricates: tʃ dʒ tɕ dʑ

onsets:
  - (obstruent,nasal,liquid) (glide)
  - p,b,β,t,d,ð,k,ɡ,ɣ,f rhotic (glide)
  - p,b,β,k,ɡ,ɣ,f l,ɫ (glide)
