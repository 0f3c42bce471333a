# Every vocabulary starts from this file, and may set any of its keys otherwise.
format: 1

# On a phone tier or in a list, a label is one phone.
whole_labels: true

# Labels that aligners give to silence and to noise, in lower case or in capitals. A phone of that
# name wins. `...` is any text. On a tier of words, one that could be a word is a word.
# A pause's name counts in brackets too, as in `{SIL}`, and any name with Kaldi's `_S` and the like.
pause_labels: >-
  sil sp pau pause silence h# .sil !sil silB silE ssil # ## + ... <p:> <p> <lp> <eps> <s> </s>
noise_labels: >-
  spn nsn oov unk ns lg br cg ls fp gb dummy noise laugh iver vocnoise unknown garbage
  AP exh breath laughter cough * @@ .bn <...> <<... [...] {...} +...+ ++...++

# Spelling: an apostrophe among the `marks` joins two words after a consonant.
elision: consonant

# Spelling: a word of these capitals with one of these endings is a number, and stays whole.
numerals: M D C L X V
numeral_endings: II III
