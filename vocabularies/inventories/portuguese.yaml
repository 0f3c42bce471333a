# Portuguese, of Brazil and of Portugal: an obstruent makes an onset with a liquid or a glide.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Portuguese
method: onset
scope: phrase
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  a i ɐ s u e ɾ t o k m d p j l w n v x ʃ b t͡ʃ ɡ f z ɛ ɔ ɨ ʒ ʎ ʁ d͡ʒ ɲ ð h χ ɫ c
  ɣ ɻ β ɦ ɹ ɟ ʊ r ɪ ə æ y ŋ ɐ̃ ẽ ĩ õ ũ
# The phones from which `generate` builds syllables.
native: a ɐ e ɛ i o ɔ u p b t d k ɡ f v s z ʃ ʒ m n ɲ l ʎ ɾ ʁ j w
# As eSpeak writes them.
diphthongs: aɪ ɐɪ eɪ ɛɪ oɪ ɔɪ uɪ aʊ ɐʊ eʊ ɛʊ oʊ iʊ
affricates: tʃ dʒ

onsets:
  # A glide between vowels closes the first syllable (saj.a).
  - obstruent,nasal,liquid (glide)
  - p,b,β,t,d,ð,k,ɡ,ɣ,f,v ɾ,r,ɹ (glide)
  - p,b,β,t,k,ɡ,ɣ,f l,ʎ (glide)
