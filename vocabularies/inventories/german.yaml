# German: the longest onset that can begin a word, within each word.
# The conventions are those of the English Wiktionary's transcriptions, and of DFKI's lexicon.
# Both also follow the parts of compounds, which phones do not show.
format: 1
extends: chart
language: German
method: onset
scope: word
stress_marks: boundary

inventory: {affricate: p͡f}
# The usual phones, commonest first. A file is known by them.
usual: >-
  a n t ə ʁ l s ɛ i k ɪ m o f ʔ ʃ b d ɐ t͡s p ɡ ʊ e h ɔ z v ç ŋ j u y ʏ x ø p͡f t͡ʃ
  r ʒ œ χ ɑ ʀ d͡ʒ ɜ ɾ c ɟ ɲ ã
# The phones from which `generate` builds syllables.
native: i ɪ y ʏ e ɛ ø œ a o ɔ u ʊ ə ɐ a͡ɪ a͡ʊ ɔ͡ʏ p b t d k ɡ p͡f t͡s f v s z ʃ ç x h m n ŋ l ʁ j
common_words: >-
  die der und in das ich ist nicht zu den von mit es ein auf für im sie eine sich auch dem des als
  er wir
# The second row is a vowel with a vocalised r.
diphthongs: >-
  aɪ aʊ ɔʏ ɔɪ ɔø ʊɪ eɪ ɛɪ ɔʊ ai au ɔy ɔi oy oi
  aɐ ɛɐ eɐ iɐ ɪɐ oɐ ɔɐ uɐ ʊɐ yɐ ʏɐ øɐ œɐ
short_diphthongs: true  # fɛː.ɪç
affricates: pf ts tʃ dʒ

# ɐ after a vowel is its off-glide, and a syllabic consonant may have no mark (hat.n).
# After l or r a nasal is a coda (Helm, gern), and before a glide it may begin a word.
vocalised: ɐ
word_nuclei:
  - {phones: nasal lateral, after: obstruent nasal, before: "obstruent nasal liquid #"}
schwa_marks: ᵊ

# Short vowels keep the first consonant of a cluster.
checked: ɪ ɛ ɔ ʊ ʏ œ
onsets:
  - obstruent,sonorant
  - p,b,t,d,k,ɡ,f,ʃ,p͡f rhotic
  - p,b,k,ɡ,f,ʃ,p͡f l
  - k,t͡s,ʃ v,ʋ
  - ɡ,ʃ n
  - ʃ m,p,t
  - ʃ p,t rhotic
  - ʃ p l
  - obstruent j
