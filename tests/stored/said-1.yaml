format: 1
description: A small spelling with loans, seams, regions, and the keys for numbers in context
spelling: true
hyphenation: de_DE
method: onset
extrasyllabic: attach
regions: {XX: ""}
segments:
  vowel: a e i o u y ä ö ü
  consonant: b c d f g h j k l m n p q r s t v w x z ß sch
diphthongs: ei au äu
onsets: [consonant]
seams_in_sounds:
  - {after: s, before: chen}
loans: {words: cake-walk game, endings: s, except: game}
spoken:
  hums: hm
  unsaid_endings: ·in
  letters: {h: ha, m: em}
  numbers:
    locale: de
    range: bis
    ordinals: {te: spellout-ordinal}
    round_ordinals: {200: zwohundertste}
    beside:
      - {before: mai, largest: 31, rules: spellout-ordinal}
      - {after: karl, roman: true, article: der, words: erste zwote}
      - {after: nummer, words: a b c d e f g h i j k l m n o p q r s t u, tens: zwanzig}
