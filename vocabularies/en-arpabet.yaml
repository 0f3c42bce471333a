format: 1
extends: features
language: English
alphabet: ARPAbet
description: English in ARPAbet, as in CMUdict, the Montreal Forced Aligner and TIMIT
example: EH1 K S T R AH0 S IH1 L AH0 B AH0 L Z
method: onset
hierarchy: sylli
extrasyllabic: attach
tier_scope: word
spaced: true
separated: true
ignore_case: true
sample_rate: 16000

inventory:
  vowel: ɑ æ ʌ ɔ a͡ʊ a͡ɪ ɛ ɝ e͡ɪ ɪ i o͡ʊ ɔ͡ɪ ʊ u ə ɚ ɨ ʉ ə̥ l̩ m̩ n̩ ŋ̍ ɒ ɪ͡ə ɛ͡ə ʊ͡ə
  glide: j w ʍ
  rhotic: ɹ ɾ
  lateral: l
  nasal: m n ŋ ɾ̃
  sibilant: s z
  fricative: f v θ ð ʃ ʒ h ɦ
  affricate: t͡ʃ d͡ʒ
  stop: p b t d k ɡ ʔ

symbols: {
  AA: ɑ, AE: æ, AH: ʌ, AO: ɔ, AW: a͡ʊ, AY: a͡ɪ, EH: ɛ, ER: ɝ, EY: e͡ɪ, IH: ɪ, IY: i,
  OW: o͡ʊ, OY: ɔ͡ɪ, UH: ʊ, UW: u,
  Y: j, W: w, R: ɹ, L: l, M: m, N: n, NG: ŋ, S: s, Z: z,
  F: f, V: v, TH: θ, DH: ð, SH: ʃ, ZH: ʒ, HH: h, CH: t͡ʃ, JH: d͡ʒ,
  P: p, B: b, T: t, D: d, K: k, G: ɡ,
  AH0: ə, ER0: ɚ,
  # TIMIT's reduced vowels, syllabic consonants and allophones
  AX: ə, AXR: ɚ, IX: ɨ, UX: ʉ, AX-H: ə̥, EL: l̩, EM: m̩, EN: n̩, ENG: ŋ̍,
  DX: ɾ, NX: ɾ̃, HV: ɦ, Q: ʔ, WH: ʍ,
  # BEEP's British vowels
  OH: ɒ, IA: ɪ͡ə, EA: ɛ͡ə, UA: ʊ͡ə,
  # Buckeye's glottalised t and nasalised vowels
  TQ: ʔ, AAN: ɑ, AEN: æ, AHN: ʌ, AON: ɔ, AWN: a͡ʊ, AYN: a͡ɪ, EHN: ɛ, ERN: ɝ, EYN: e͡ɪ, IHN: ɪ,
  IYN: i, OWN: o͡ʊ, OYN: ɔ͡ɪ, UHN: ʊ, UWN: u,
  # A closure makes one segment with its release, and is a stop without it.
  PCL: {phone: p, joins: P}, TCL: {phone: t, joins: T CH}, KCL: {phone: k, joins: K},
  BCL: {phone: b, joins: B}, DCL: {phone: d, joins: D JH}, GCL: {phone: ɡ, joins: G},
}

stress_digits: {"0": 0, "1": 1, "2": 2}
silences: H# PAU SIL SP SPN
pauses: <...>
# TIMIT's epenthetic silence lies inside words, as in s-epi-m. Commas may separate phones.
ignore: "EPI ,"
# Braces enclose a word.
boundaries: "{ }"

# What can begin an English word. Commas separate alternatives; brackets mark what is optional.
onsets:
  - stop,affricate,fricative,sibilant,glide,lateral,rhotic,M,N,NX
  - P,B,T,D,K,G,F,TH,SH R
  - P,B,K,G,F,S L
  - T,D,K,G,S,TH W
  - P,B,K,G,F,V,M,HH,HV Y
  - S P,T,K,F,M,N
  - S P,T,K R
  - S P,K L,Y
  - S K W

# For the method legality
codas:
  - (glide) (rhotic) (lateral,nasal) (stop,affricate,fricative,sibilant) (stop,sibilant,TH)

class_rules:
  letters: {G: glide, L: rhotic lateral, N: nasal, S: sibilant, F: fricative affricate, O: stop}
  general: {VV: 0, VXV: 0, VXXV: 1, VXXXV: 1, VXXXXV: 1, VXXXXXV: 2, VXXXXXXV: 3}
  exceptions: {
    VOLV: 0, VOGV: 0, VSOV: 0, VSOLV: 0, VSOGV: 0,
    VNOOV: 2, VNOFV: 2, VNONV: 2, VLOOV: 2, VLOFV: 2, VLONV: 2, VSOOV: 2, VSOFV: 2, VSONV: 2,
  }
  shifts:
    - ANY ANY ANY V NG 1
    - ANY ANY ANY T L 1
    - ANY ANY ANY D L 1

# The usual phones, commonest first. A file is known by them.
usual: >-
  ə n ɪ s l t ɹ k d i m ɛ z ɑ ɚ æ p b o͡ʊ f e͡ɪ ɡ a͡ɪ v ɔ ŋ u w h ʃ ʌ d͡ʒ j t͡ʃ ɝ a͡ʊ θ ʊ
  ɔ͡ɪ ʒ ð ɨ ʉ ə̥ l̩ m̩ n̩ ŋ̍ ʍ ɾ ɾ̃ ɦ ʔ
# The phones from which `generate` builds syllables.
native: >-
  i ɪ ɛ æ ɑ ɔ ʊ u ʌ ɝ ə ɚ e͡ɪ a͡ɪ ɔ͡ɪ a͡ʊ o͡ʊ p b t d k ɡ t͡ʃ d͡ʒ f v θ ð s z ʃ ʒ h m n ŋ l ɹ j w

# For --to: British vowels, other dictionaries' ways of writing diphthongs, and MFA's allophones
equivalents: {
  ː: "", ˑ: "", ʰ: "", ʲ: "", ʷ: "", "\u032a": "", "\u031a": "", "\u0303": "", "\u0325": "",
  ɒ: AA, a: AE, ɐ: AH, ɜ: ER, e: EH, o: OW, ᵻ: IH, ᵿ: UH, ə˞: ER, ɜ˞: ER,
  əʊ: OW, əʉ: OW, əw: OW, ou: OW, ow: OW, ei: EY, ej: EY, ɛɪ: EY, ɑɪ: AY, ai: AY, aj: AY, ʌɪ: AY,
  ɑʊ: AW, au: AW, aw: AW, æʊ: AW, ɔi: OY, ɔj: OY, oɪ: OY, ɪə: IH R, eə: EH R, ɛə: EH R, ʊə: UH R,
  r: R, ɻ: R, ɹ̩: ER, r̩: ER, ɫ: L, ɫ̩: EL, ʎ: L, ɲ: N, ɱ: M, c: K, ɟ: G, ç: HH, x: K, ʈ: T, ɖ: D, ʋ: V,
}
