# Modern Greek: a cluster is an onset if a Greek word can begin with it.
# The conventions are those of the English Wiktionary's transcriptions.
format: 1
extends: chart
language: Greek
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  a i o e s n m ɾ p t k l f u ð v θ z r c ɣ x ʝ d ŋ b ɡ ç ʎ ɱ ɲ ɟ t͡s d͡z ɔ ɛ j ɐ
# The phones from which `generate` builds syllables.
native: a e i o u p b t d k ɡ t͡s d͡z f v θ ð s z x ɣ m n l ɾ
common_words: >-
  και το να του η με την της για ο που τα από σε δεν θα τον είναι στο στην οι των μου τη τους
affricates: ts dz

onsets:
  - (obstruent,nasal,liquid) (glide)
  - (s) p,t,k,b,d,ɡ,f,v,θ,ð,x,ɣ rhotic
  - (s) p,k,b,ɡ,f,v,θ,x,ɣ l
  - p,k,θ,x,ɣ,m n
  - s p,t,k,c,f,θ,x,ç,m
  - z v,ɣ,ʝ,m
  - p,k s,t
  - f,x t,θ
  - v ð,ɣ
  - p,t,f,θ,s ç
  - b,d,v,ð,z,rhotic ʝ
  - m ɲ
