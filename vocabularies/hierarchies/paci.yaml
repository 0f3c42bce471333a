format: 1
description: "Giulio Paci's scale, with the exceptions of his backward walk"
classes:
  vowel: 8
  glide: 7
  rhotic: 6
  sibilant: 5
  lateral: 4
  nasal: 3
  fricative: 2
  affricate: 2
  stop: 1
# Only the method paci reads these pairs. They are in spoken order.
split:
  - stop nasal
  - nasal sibilant
  - nasal lateral
  - lateral sibilant
  - stop affricate  # a geminate affricate
join:
  - glide glide
