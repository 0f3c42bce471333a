# The conventions are those of liturgical books, as the Gregorio project lists them: prefixes keep
# their boundary, and s with a consonant begins a syllable. A model divides, since only the verb
# tells prod-it from pro-dit. The onsets below are for -m onset.
format: 1
description: Latin spelling, divided as in liturgical books
example: Glória in excélsis Deo
language: Latin
spelling: true
model: la-syllables
hierarchy: tautosyllabic
extrasyllabic: attach

usual: i e u t a s r n o m c l p d b q g v f h x æ œ j y z
# The letters from which `generate` builds syllables.
native: a e i o u p b t d c g f v s x h m n l r
common_words: et in est non ad ut cum qui quod sed a de quae quam ex si per me te ab enim autem sunt

segments:
  vowel: a e i o u y æ œ ae oe au ë
  glide: j w
  rhotic: r rh
  lateral: l
  nasal: m n gn
  sibilant: s
  fricative: f v x z ph
  stop: p b t d k c g q ch th
  consonant: h

sets:
  V: a e i o u y æ œ á é í ó ú ý ǽ ē ë
  A: a e o u æ á é ó ú ǽ ē
  N: a e i o y æ œ á é í ó ý ǽ ē  # any vowel but u
  C: b c d f g h j l m n p q r s t v x z

symbols:
  á: {phone: a, stress: 1}
  é: {phone: e, stress: 1}
  í: {phone: i, stress: 1}
  ó: {phone: o, stress: 1}
  ú: {phone: u, stress: 1}
  ý: {phone: y, stress: 1}
  ǽ: {phone: æ, stress: 1}
  ē: e
  ö: o
  áu: {phone: au, stress: 1}
  qu: {phone: k, before: V}
  gu: {phone: g, after: n, before: V}
  su: {phone: s, after: "#", before: av áv ad ád as ás esc ésc et ét ev év}
  eu: {phone: e, after: "#", before: C}
  # i is a consonant before a vowel, at the start or after a vowel.
  i: [{phone: i, after: qu gu}, {phone: j, after: "# A", before: A}, {phone: j, after: A, before: i}, i]

diaeresis: ë ö

# The rules apply in order. The first write u and v as a modern book does, whatever the text has.
read_as:
  # Inscriptions have V for u (POPVLVS, QVI, FVIT).
  - {letter: v, as: u, before: C}
  - {letter: v, as: u, after: "b c d f g h m n p q r s t a e", before: "#"}
  - {letter: v, as: u, after: "c f g h p q #s #d #l #r #n #m #t at it ut rt ct hab deb mon ten pos ann"}
  # Many editions have u for v: at the start, after a vowel, and after a prefix (uita, amaui, aduenio).
  - {letter: u, as: v, after: "# N u", before: "N uC úC u#"}
  - {letter: u, as: v, after: "#ad #ob #sub #in #con #per circum inter super quam animad",
     before: N uC}
  - {letter: u, as: v, after: trans, before: ers ert eh ect ol}
  # After l and r only the stem tells. Where it is also a perfect in -ui (uoluit), u is the vowel.
  - {letter: u, as: v, after: "sol sal #ser cur cer ner fer pul ful cater proter #hel #lar", before: N uC}
  - {letter: u, as: v, after: "sil par #ar #al #cal #cor #tor vol", before: "a á æ o ó uC is# e#"}
  - {letter: u, as: v, after: ser, before: a á o et em en}
  - {letter: u, as: v, after: sil, before: est ic}
  - {letter: u, as: v, after: "#par", before: "i#"}
  - {letter: u, as: v, after: vol, before: en eb}
  # Between o and a vowel, i is a consonant (Tro-iae).
  - {letter: i, as: j, after: o, before: A}
  # Here ae and oe are two vowels, and so are any ao and the ie of hiems.
  - {letter: o, as: ö, after: a}
  - {letter: ē, as: ë, after: a o}
  - {letter: e, as: ë, after: "#po", before: t m s}
  - {letter: e, as: ë, after: "#a", before: "r# rem# riA"}
  - {letter: e, as: ë, after: "#co", before: rc o g m unt}
  - {letter: e, as: ë, after: "#hi", before: m}

word_prefixes:
  - {forms: ab ad ob sub in per ex, before: V}

# Commas separate alternatives; brackets mark what is optional.
onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,consonant,glide
  - (s) p,b,t,d,c,g,f,ch,ph,th r
  - (s) p,b,c,g,f,ch,ph l
  - s p,t,c,k,ch,ph,th
