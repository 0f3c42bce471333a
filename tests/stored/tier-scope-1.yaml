format: 1
language: Invented
segments: {vowel: a, nasal: n}
tier_scope: word
