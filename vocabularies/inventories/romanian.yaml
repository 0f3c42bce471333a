# Romanian: an obstruent makes an onset with a liquid, and any consonant with a glide.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Romanian
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  a e i r t n o l ə s u k m p d b ɡ t͡ʃ z v ʃ j ɨ f t͡s d͡ʒ ʒ h w ɾ ŋ ɪ ʊ c ɟ
# The phones from which `generate` builds syllables.
native: a e i o u ə ɨ p b t d k ɡ t͡s t͡ʃ d͡ʒ f v s z ʃ ʒ h m n l r j w
common_words: >-
  de în și a la să din o pe cu nu mai un este că care pentru se au ce fost ca al am sunt şi
# As eSpeak writes them.
diphthongs: aɪ eɪ oɪ uɪ əɪ ɨɪ iɪ aʊ eʊ oʊ əʊ iʊ ɨʊ
affricates: ts tʃ dʒ

onsets:
  - (obstruent,nasal,liquid) (glide)
  - p,b,t,d,k,ɡ,f,v,h rhotic (glide)
  - p,b,t,k,ɡ,f,v l (glide)
