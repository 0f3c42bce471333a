# Dutch: the longest onset that can begin a word, within each word.
# The conventions are those of the English Wiktionary's transcriptions, which also follow
# the parts of compounds.
format: 1
extends: chart
language: Dutch
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  r t ə n s l k ɛ ɑ a i d o e b m p ɪ ɔ x v f ɣ z ʋ ŋ ɦ u ʏ œ y j ø ʃ ʒ ɡ w c
  ʌ ʊ ɵ ɾ ʁ χ h
# The phones from which `generate` builds syllables.
native: i ɪ y ʏ e ɛ ø a ɑ o ɔ u ə ɛ͡i œ͡y ɑ͡u p b t d k f v s z x ɣ ɦ m n ŋ l r j ʋ
common_words: >-
  de van het een en in is op ik dat voor je te met niet zijn die als er maar om aan hij ook ze
# Dictionaries mark the off-glide, and eSpeak does not.
diphthongs: ɛi ɛɪ œy œʏ ʌʊ ʌu ɑu ɔu aɪ oɪ uɪ eʊ iʊ yʊ

# Short vowels keep the first consonant of a cluster (pɑs.ta).
checked: ɪ ɛ ɑ ɔ ʏ ɵ
onsets:
  - obstruent,sonorant
  - p,b,t,d,k,ɡ,f,v,x,ɣ rhotic
  - p,b,k,ɡ,f,v,x,ɣ,s l
  - t,d,k,z ʋ,w
  - s p,t,x
  - s p,t,x rhotic
  - s p l
  - t j,s,ʃ
