# English: the longest onset that can begin a word, within each word.
# The conventions are those of ISLEX. Diphthongs are also as eSpeak, MFA and WebMAUS write them.
format: 1
extends: chart
language: English
method: onset
scope: word
stress_marks: boundary

# The usual phones, commonest first. A file is known by them.
usual: >-
  ə ɪ t n s ɹ k l i d m ɛ p a ɑ z b e f æ v ŋ ʃ o ɒ ɡ ɚ d͡ʒ ɫ u h ʌ ɐ ɔ w ʎ ɲ j
  t͡ʃ ɾ ɜ c ʊ ʉ θ ᵻ ɝ ɟ ʒ ç ð ʔ r ɦ ɱ ʈ ɖ ʋ k͡p ɡ͡b
# The phones from which `generate` builds syllables.
native: >-
  i ɪ ɛ æ ɑ ɒ ɔ ʊ u ʌ ɜ ə e͡ɪ a͡ɪ ɔ͡ɪ a͡ʊ ə͡ʊ p b t d k ɡ t͡ʃ d͡ʒ f v θ ð s z ʃ ʒ h m n ŋ l ɹ j w
diphthongs: eɪ ei ɛɪ aɪ ai ɑɪ ʌɪ ɔɪ ɔi oɪ aʊ au ɑʊ æʊ oʊ ou əʊ əʉ ɪə eə ɛə ʊə
short_diphthongs: true  # dɹɔː.ɪŋ
affricates: tʃ dʒ

# A syllabic consonant may have no mark (bʌ.tn), also after a flap or an aspiration.
# After l or r it is a coda (film, barn, girl), and before a glide it may begin a word (new).
word_nuclei:
  - phones: nasal lateral
    after: obstruent nasal ɾ consonant
    before: "obstruent nasal liquid #"
schwa_marks: ᵊ  # bæ.rᵊl

# These keep the first consonant of a cluster (sɪs.tɚ), unless only the next vowel is stressed.
checked: ɪ ɛ æ ʌ ʊ ɑ ɒ
onsets:
  - obstruent,glide,liquid,m,n,ɲ,ɱ
  - p,b,t,d,k,ɡ,c,ɟ,ʈ,ɖ,f,θ,ʃ rhotic
  - p,b,k,ɡ,c,ɟ,f,s lateral
  - t,d,k,ɡ,c,ɟ,s,θ w,ʋ
  - p,b,k,ɡ,c,ɟ,f,v,m,h,ç j
  - s p,t,k,c,ʈ,f,m,n,ɲ
  - s p,t,k,c,ʈ rhotic
  - s p,k,c lateral,j
  - s k,c w
