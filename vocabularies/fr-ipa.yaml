format: 1
description: French in IPA
example: ɛ̃stʁymɑ̃ də myzik
extends: french
alphabet: IPA
inventory_as_symbols: true

sets:
  V: i e ɛ a ɑ ɔ o ø œ
  O: p b t d k ɡ g f v
  L: ʁ r ʀ l
  S: ˈ ˌ '

symbols: {
  g: ɡ, ε: ɛ, ε̃: ɛ̃, ǝ: ə, r: ʁ, ʀ: ʁ, χ: ʁ, ã: ɑ̃, õ: ɔ̃, ẽ: ɛ̃, æ̃: ɛ̃, i̯: j, u̯: w, y̯: ɥ,
  # eSpeak writes y for ɥ (nyˈi), and at times i for j (ʁiˈɛ̃). After an obstruent with a liquid
  # they are vowels (kʁyˈɛl, pʁiˈe), except in ɥi (bʁyˈi).
  y: [
    {phone: y, after: S, before: V SV},
    {phone: ɥ, before: i Si},
    {phone: y, after: OL, before: V SV},
    {phone: ɥ, before: V SV},
    y,
  ],
  i: [{phone: i, after: OL, before: Sɛ}, {phone: j, after: L, before: Sɛ}, i],
}

# What the Montreal Forced Aligner writes before front vowels, and the sounds of loans
segments:
  vowel: æ ʌ ɐ ɒ
  rhotic: ɹ ɾ
  lateral: ʎ
  fricative: θ ð
  affricate: t͡s t͡ʃ d͡ʒ
  stop: c ɟ
onsets:
  add: ["affricate (glide)", "c,ɟ ʁ,l,ʎ (glide)", "p,b,k,ɡ,f ʎ (glide)"]
class_rules:
  letters: {O: affricate}

stress: {ˈ: 1, "'": 1, ˌ: 2}
lookalikes: {’: "'", ‘: "'"}
long: "ː :"
marks: {ˑ: "", "\u0325": "", "\u032a": "", ʲ: "", ʰ: "", ʷ: "", "\u0303": ""}
optional: "( )"
nonsyllabic: "\u032f"
pauses: "‖ _ <...> , ; ! ? … — – « »"
full_stops: true
silences: "#"
# Brackets, liaison, and eSpeak's hyphen after a clitic and its switches of language
ignore: "/ [ ] ‿ - (fr) (en) (de) (es) (it) (el) (ru) (pl) (pt) (nl)"
