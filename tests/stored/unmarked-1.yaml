format: 1
segments: {vowel: a i ə, nasal: n, stop: t}
long: ː
marks: ᵊ
diphthongs: ai
short_diphthongs: true
hiatus_tokens: aiə
schwa_marks: ᵊ
word_nuclei:
  - {phones: n, after: stop, before: "#"}
