# Spanish: an obstruent makes an onset with a liquid, and any consonant with a glide.
# The conventions are the Academies' for spelling, so s+C divides (pas.ta).
format: 1
extends: chart
language: Spanish
method: onset
scope: phrase
stress_marks: boundary

inventory: {affricate: ɟ͡ʝ}
# The usual phones, commonest first. A file is known by them.
usual: >-
  a o e i ɾ s n t ð l k m θ p j u r β d f b ɣ x t͡ʃ ɲ w ɡ ŋ ʎ ɛ c ʝ ç ʃ ɟ ɔ ɪ ʊ
  ɱ z χ ɟ͡ʝ
# The phones from which `generate` builds syllables.
native: a e i o u p b t d k ɡ t͡ʃ f θ s ʝ x m n ɲ l ʎ ɾ r j w
# As eSpeak writes them. Dictionaries mark the off-glide, or write j and w.
diphthongs: aɪ eɪ oɪ uɪ aʊ eʊ oʊ
affricates: tʃ ɟʝ

onsets:
  - (obstruent,nasal,liquid) (glide)
  - p,b,β,t,d,ð,k,ɡ,ɣ,f rhotic (glide)
  - p,b,β,k,ɡ,ɣ,f l,ʎ (glide)
