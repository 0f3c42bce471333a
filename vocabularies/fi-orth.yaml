# A syllable begins with the last consonant before its vowel. A long vowel or a diphthong is one
# nucleus. The parts of a compound are not seen.
format: 1
description: Finnish spelling
example: Hyvää huomenta
language: Finnish
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: a i t n e s l o k u ä m v r j h y p d ö g b f c
# The letters from which `generate` builds syllables.
native: a e i o u y ä ö p t d k s h v j m n l r
common_words: ja on ei se että oli hän mutta ovat kun myös niin sen kuin ole joka tai jos vain nyt

segments:
  vowel: >-
    a e i o u y ä ö å aa ee ii oo uu yy ää öö
    ai ei oi ui yi äi öi ou öy uo yö
  glide: j w
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v h x š ž
  stop: p b t d k g c q

sets:
  C: b c d f g h j k l m n p q r s t v w x z š ž
  V: a e i o u y ä ö

symbols:
  # These are diphthongs in a first syllable, and later only in an open one (ra-kas-tau-tu-a, but
  # rak-ka-us).
  au: &late [{class: vowel, after: "# #C #CC"}, {class: vowel, before: "CV #"}]
  eu: *late
  iu: *late
  ey: *late
  iy: *late
  äy: *late
  # ie is two syllables in endings (ko-ti-en).
  ie: [{class: vowel, after: "# #C #CC"}, {class: vowel, before: "l m r h t s d #"}]

onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,glide
