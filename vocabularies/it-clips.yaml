# CLIPS's own symbol tables were not available. These meanings come from Iacoponi and Savy
# (2011), the original program's files and its samples, and the tables of its forerunner AVIP.
format: 1
description: Italian as in the STD and PHN layers of the CLIPS corpus
example: __ la p"asta <sp> str"ana
extends: it-sampa
sample_rate: 22050
whole_labels: false  # a label may hold several phones, even two nuclei

remove: '2 _" _e _N _+ _-'
symbols:
  # What the original program reads in the PHN layer
  "0": {phone: ɔ, form: O}
  Q: vowel
  y: j
  c: k
  "4": r
  R: r
  H: {phone: ʰ, class: stop}  # aspiration
  # From AVIP: the approximants of b and g, and a central vowel. D is that of d.
  B: {phone: β, class: fricative}
  G: {phone: ɣ, class: fricative}
  "6": {phone: ɐ, class: vowel}

# From AVIP too: fricativised, and X-SAMPA's diacritics. So _ is a pause only when it stands alone.
marks: {
  _f: "", "~": "", _~: "", _0: "", _h: "", _v: "", _t: "", _k: "", _j: "", _w: "", _d: "", _a: "",
  _m: "", _r: "", _o: "", _n: "", _l: "", _x: "", _c: "", _O: "", _X: "", _G: "", "_}": "",
}
silences: _
telltales: __

# Silences, pauses and non-verbal events; the end of a fragment; a false start
pauses: __ <...> + /
# Uncertain edges, elision, other marks, and comments
ignore: "% - ! * # { } [...]"
