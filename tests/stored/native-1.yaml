format: 1
description: A language with one loan phone, and a diphthong that is written as its parts
language: Invented
segments: {vowel: a i, stop: t, fricative: f}
diphthongs: ai
native: a a͡i t
