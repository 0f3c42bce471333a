# The phones of Open JTalk's labels. These are syllables and not morae: N and cl close a syllable.
# The labels do not show which vowels in a row are one long vowel, so each is a nucleus.
format: 1
description: Japanese in the phones of Open JTalk, JSUT and Julius
example: k o N n i ch i w a
extends: features
language: Japanese
alphabet: Open JTalk
method: onset
hierarchy: sylli
spaced: true
separated: true

inventory:
  vowel: a i ɯ e o ḁ i̥ ɯ̥ e̥ o̥
  glide: j w
  rhotic: ɾ ɾʲ
  nasal: m n mʲ ɲ ɴ
  sibilant: s z zʲ
  fricative: ɸ v ɕ h ç ɸʲ vʲ
  affricate: t͡s t͡ɕ d͡ʑ
  stop: p b t d k ɡ pʲ bʲ tʲ dʲ kʲ ɡʲ kʷ ɡʷ ʔ

# A capital vowel is voiceless.
symbols: {
  a: a, i: i, u: ɯ, e: e, o: o, A: ḁ, I: i̥, U: ɯ̥, E: e̥, O: o̥,
  y: j, w: w, r: ɾ, ry: ɾʲ, m: m, n: n, my: mʲ, ny: ɲ, N: ɴ, s: s, z: z, f: ɸ, v: v, sh: ɕ, h: h,
  hy: ç, ts: t͡s, ch: t͡ɕ, j: d͡ʑ, p: p, b: b, t: t, d: d, k: k, g: ɡ, py: pʲ, by: bʲ, ty: tʲ,
  dy: dʲ, ky: kʲ, gy: ɡʲ, kw: kʷ, gw: ɡʷ, cl: ʔ, q: ʔ,
  # In the labels of singing, from Sinsy and NEUTRINO
  fy: ɸʲ, vy: vʲ, zy: zʲ, GlottalStop: ʔ,
}
long: ":"
silences: sil silB silE pau sp

onsets:
  - glide,rhotic,sibilant,fricative,affricate,m,n,my,ny
  - p,b,t,d,k,g,py,by,ty,dy,ky,gy,kw,gw
codas: [N, cl]
class_rules:
  general: {VXXV: 1, VXXXV: 2}

usual: a o i ɯ e k n t ɾ m ɴ ɕ s d ɡ w j ʔ h ɯ̥ b i̥ t͡s d͡ʑ t͡ɕ z ɸ p kʲ ɾʲ ɡʲ ç ɲ bʲ pʲ mʲ v tʲ dʲ
# The phones from which `generate` builds syllables.
native: a i ɯ e o p b t d k ɡ t͡s t͡ɕ d͡ʑ ɸ s z ɕ h ç m n ɲ ɾ j w kʲ ɡʲ pʲ bʲ mʲ ɾʲ
common_words: >-
  の に て は が た を で し と な ない も だ か ん から です する よ ます さ こと いる れ
