format: 1
description: Portuguese in IPA
example: ˈpɾajɐ ʒɐˈnɛlɐ
extends: [ipa, portuguese]

# After a nasal vowel these are its end, and not the next stop's beginning.
marks: ᵐ ⁿ ᵑ

# eSpeak writes the release of a ɾ that closes a syllable as ə (pˈaɾətʃy), and the glide of "mãe"
# as y.
sets:
  V: a ɐ æ e ɛ i o ɔ u ʊ y
  C: p b t d k ɡ f v s z ʃ ʒ m n l ɾ r w j
  S: ˈ ˌ
symbols:
  ɾə: {phone: ɾ, after: V, before: CV CC CS}
diphthongs: ɐy
