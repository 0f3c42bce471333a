format: 1
description: English in SAMPA, as WebMAUS, SPPAS and emuR write it
example: '"sIst@ Ik"stri:m "taIg@'
extends: [x-sampa, english]

# English has no soft consonants, and this is the stress mark of eSpeak's own, different alphabet.
remove: "'"

# H is the aspiration that emuR labels apart from its stop.
symbols: {r: ɹ, R: ɹ, H: {phone: ʰ, class: consonant, sonority: 2}}
onsets:
  add: ["(s) stop,affricate ʰ (liquid,glide)"]

# For --to: many dictionaries write English r with the letter of the trill.
equivalents: {r: r, r̩: r=}
