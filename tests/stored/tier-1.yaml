format: 1
segments: {vowel: a i ɐ, nasal: n, stop: t}
pauses: _
marks: _t _0
pauses_first: true
diphthongs: ai iɐ
vocalised: ɐ
tier_nuclei:
  - {phones: n, after: stop, before: "#"}
