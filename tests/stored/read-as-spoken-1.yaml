format: 1
description: A small spelling with a rule that holds only in speech
spelling: true
hyphenation: de_DE
method: onset
extrasyllabic: attach
segments:
  vowel: a e i o u
  glide: j
  consonant: n t
onsets: [consonant (glide)]
read_as:
  - {letter: i, as: j, after: t, before: on, spoken: true}
