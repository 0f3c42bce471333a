format: 1
spelling: true
segments: {vowel: a e i o u oe ë, stop: p t, fricative: v}
sets: {V: a e i o}
diaeresis: ë
read_as:
  - {letter: u, as: v, after: "#", before: V}
  - {letter: e, as: ë, after: po}
