format: 1
description: A small German spelling with a dictionary, diphthongs and consonant nuclei
spelling: true
hyphenation: de_DE
method: onset
extrasyllabic: attach
segments:
  vowel: a e i o u ä ö ü
  rhotic: r
  consonant: b c d f g h j k l m n p q s t v w x z
diphthongs: ei au
nuclei:
  - {phones: r, after: consonant, before: consonant}
onsets: [consonant, rhotic]
word_prefixes:
  - {forms: lamp, before: e}
