format: 1
separated: true
segments: {vowel: a an, nasal: n, stop: t}
tones: {"\u0304": "1"}
run_together: a an n t
