# The IPA chart, for any language, with rules that assume nothing but rising sonority.
format: 1
extends: features
method: sonority
hierarchy: sylli
# Consonants with no nucleus join the previous coda, so that no onset falls in sonority.
extrasyllabic: coda
offglides: true

inventory:
  vowel: i y ɨ ʉ ɯ u ɪ ʏ ʊ e ø ɘ ɵ ɤ o ə ɛ œ ɜ ɞ ʌ ɔ æ ɐ a ɶ ɑ ɒ ɚ ɝ ᵻ ᵿ
  glide: j w ɥ ɰ ʋ ʍ
  rhotic: r ɾ ɽ ɹ ɻ ʀ ʁ ɺ ʙ ⱱ
  lateral: l ɭ ʎ ʟ ɫ
  nasal: m ɱ n ɳ ɲ ŋ ɴ
  sibilant: s z  # the other hissing sounds rank with the fricatives, as in Italian
  fricative: ɸ β f v θ ð ʃ ʒ ʂ ʐ ɕ ʑ ç ʝ x ɣ χ ħ ʕ ʜ ʢ h ɦ ɧ ɬ ɮ
  affricate: t͡s d͡z t͡ʃ d͡ʒ t͡ɕ d͡ʑ
  stop: p b t d ʈ ɖ c ɟ k ɡ q ɢ ʡ ʔ ɓ ɗ ʄ ɠ ʛ ʘ ǀ ǃ ǂ ǁ

onsets:
  - (stop,affricate,fricative,sibilant,nasal,lateral,rhotic) (glide)
  - stop,fricative rhotic,lateral (glide)

# For the method legality: a consonant, or a cluster that does not rise in sonority.
codas:
  - (glide) (rhotic) (lateral,nasal) (stop,affricate,fricative,sibilant) (stop,sibilant)

class_rules:
  rising: true
  letters: {G: glide, L: rhotic lateral, N: nasal, F: sibilant fricative, O: stop affricate}
  general: {VV: 0, VXV: 0, VXXV: 1, VXXXV: 1, VXXXXV: 2, VXXXXXV: 2, VXXXXXXV: 3}
  exceptions: {VOGV: 0, VFGV: 0, VNGV: 0, VLGV: 0, VOLV: 0, VFLV: 0, VOLGV: 0, VFLGV: 0}

# The usual phones, commonest first. A file is known by them.
usual: >-
  a i t n s k o e m l ɛ u r ə p d ɪ ɑ j ɾ b ɔ ŋ z v f w ɐ ɡ ʋ ʃ t͡ɕ ʊ ɲ æ ʁ h ʎ
  x ʔ t͡ʃ ɨ c d͡ʒ ɫ ɤ ɹ t͡s ʌ ð y ɯ ɦ ʂ ʈ ʒ θ ɣ ɭ ɕ ɒ ɟ d͡ʑ ɓ ɗ ç ʐ ɖ ʉ ɳ ø q ɽ ɻ ɸ ʕ
  ʏ β œ ħ ʝ χ ɚ ɵ ɝ ʄ ɥ ɜ ɧ ɠ d͡z ɱ ʑ
