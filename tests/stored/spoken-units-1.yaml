format: 1
description: A small spelling with `before_number` and `singular_after_one`
spelling: true
method: onset
extrasyllabic: attach
segments:
  vowel: a e i o u y
  consonant: b c d f g h j k l m n p q r s t v w x z
onsets: [consonant]
spoken:
  numbers:
    locale: en
    singular_after_one: true
    units: {m: [a rod, rods]}
  before_number: {no.: numero}
