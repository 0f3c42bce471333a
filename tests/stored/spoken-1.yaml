format: 1
description: A small spelling with every key of `spoken`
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
    years: spellout-numbering-year
    decimal_mark: "."
    point: dot
    minus: less
    whole_decimals: 2
    ordinals: {th: spellout-ordinal}
    roman_ordinals: 5
    roman_beside: act
    currencies: {$: [a buck, bucks]}
    units: {m: [a rod, rodi, rods]}
    scales: {k: grand}
    clock: {full: sharp, between: and, zero: nil}
  letters: {b: ba, k: ka, t: ta}
  abbreviations: {abb.: abba}
  titles: {Mt.: mata}
  plurals: {s: s}
  initialisms: bat
  words: k
  spelled_shapes: VC
  onsets: bt
  silent_endings: e
  sounded_endings: "#cafe"
