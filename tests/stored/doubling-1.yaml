format: 1
description: Italian with a smaller rule of syntactic doubling, and another name for a last b
extends: it-orth
sounds:
  doubling: {after: ogni e, after_stressed_vowel: false, except: e+poi}
spoken:
  last_letters: {b: bè}
