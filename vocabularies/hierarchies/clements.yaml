format: 1
description: "Clements's scale: obstruent < nasal < liquid < glide < vowel"
classes:
  vowel: 5
  glide: 4
  rhotic: 3
  lateral: 3
  nasal: 2
  sibilant: 1
  fricative: 1
  affricate: 1
  stop: 1
