# The rule is the Türk Dil Kurumu's: of the consonants between two vowels, only the last begins the
# next syllable.
format: 1
description: Turkish spelling
example: İstanbul çok güzel
language: Turkish
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: a e i n r l ı k d m y u t s b o ü ş z g ç h ğ v c ö p f j â
# The letters from which `generate` builds syllables.
native: a e ı i o ö u ü p b t d k g ç c f v s z ş h ğ m n l r y
common_words: bir ve bu da de için çok ile ne o daha gibi ama ben en var mi her kadar sonra

segments:
  vowel: a e ı i o ö u ü â î û
  glide: y w ğ
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v ş j h x
  affricate: c ç
  stop: p b t d k g q

# The capitals of the two i's. An apostrophe parts a name from its suffix, and ends no word.
lookalikes: {I: ı, İ: i, ’: "'", ʼ: "'"}
marks: "'"
elision: letter

onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,glide
