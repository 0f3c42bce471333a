format: 1
extends: it-sampa
segments: {vowel: à}
symbols:
  R: {class: rhotic, sonority: 3.5}
  K: [{phone: tS, before: i}, k]
onsets: {add: ["k t (j,w)"]}
method: onset
