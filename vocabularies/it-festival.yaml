format: 1
description: Italian as in Festival's lexicon, with 1 after a stressed vowel
example: l a p a1 s t a s t r a1 n a
extends: [italian, sampa-marks]
alphabet: SAMPA

symbols: {
  a: a, e: e, E: ɛ, i: i, o: o, O: ɔ, u: u,
  j: j, w: w, r: r, l: l, L: ʎ, m: m, n: n, J: ɲ, ng: ŋ, nf: ɱ,
  s: s, z: z, f: f, v: v, S: ʃ, Z: ʒ,
  ts: t͡s, dz: d͡z, tS: t͡ʃ, dZ: d͡ʒ,
  p: p, b: b, t: t, d: d, k: k, g: ɡ,
  p_h: p, t_h: t, k_h: k,
}

stress_digits: {"1": 1}
length: ":"  # lengthens a vowel, doubles a consonant
pauses: "# _"
pauses_first: true  # in running text, pane_vino has a pause, and not the diacritic _v
# SPPAS's Italian aligner uses this alphabet too, with these for pauses and noises.
silences: + * fp gb
