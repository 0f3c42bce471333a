format: 1
description: "Iacoponi and Savy (2011), Table 1: s and z rank with the sonorants (pas.ta)"
classes:
  vowel: 5
  glide: 4
  rhotic: 3
  lateral: 3
  nasal: 3
  sibilant: 3
  fricative: 2
  affricate: 1
  stop: 1
# With equal glides the table gives aj.wO.la. The paper's a.jwO.la needs w above j.
segments:
  j: 4.25
  w: 4.5
