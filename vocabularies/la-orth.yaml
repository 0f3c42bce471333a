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
  V: a e i o u y æ œ á é í ó ú ý ǽ
  A: a e o u æ á é ó ú ǽ
  C: b c d f g h j l m n p q r s t v x z

symbols:
  á: {phone: a, stress: 1}
  é: {phone: e, stress: 1}
  í: {phone: i, stress: 1}
  ó: {phone: o, stress: 1}
  ú: {phone: u, stress: 1}
  ý: {phone: y, stress: 1}
  ǽ: {phone: æ, stress: 1}
  áu: {phone: au, stress: 1}
  qu: {phone: k, before: V}
  gu: {phone: g, after: n, before: V}
  su: {phone: s, after: "#", before: av áv ad ád as ás esc ésc et ét ev év}
  eu: {phone: e, after: "#", before: C}
  # i is a consonant before a vowel, at the start or after a vowel.
  i: [{phone: i, after: qu gu}, {phone: j, after: "# A", before: A}, {phone: j, after: A, before: i}, i]

diaeresis: ë

word_prefixes:
  - {forms: ab ad ob sub in per ex, before: V}

# Commas part alternatives; brackets mark what may be absent.
onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,consonant,glide
  - (s) p,b,t,d,c,g,f,ch,ph,th r
  - (s) p,b,c,g,f,ch,ph l
  - s p,t,c,k,ch,ph,th
