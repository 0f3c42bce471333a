format: 1
description: Italian in SAMPA
example: str"ano kw"esto dZ"Esto
extends: [italian, sampa-marks]
alphabet: SAMPA

# symbol: the phone of the inventory that it stands for
symbols: {
  a: a, e: e, E: ɛ, i: i, o: o, O: ɔ, u: u,
  j: j, w: w, r: r, l: l, L: ʎ, m: m, n: n, J: ɲ,
  s: s, z: z, f: f, v: v, S: ʃ,
  ts: t͡s, dz: d͡z, tS: t͡ʃ, dZ: d͡ʒ,
  p: p, b: b, t: t, d: d, k: k, g: ɡ,
  # Allophones, and sounds of loans and dialects
  N: ŋ, F: ɱ, M: ɱ, H: ɥ, "@": ə, y: y, "2": ø, Z: ʒ, h: h, x: x, T: θ, D: ð, "?": ʔ,
  p_h: p, t_h: t, k_h: k,
}

stress: {'"': 1, "'": 1, "%": 2}
# A word processor turns straight quotes into these.
lookalikes: {“: '"', ”: '"', „: '"', ″: '"', ‘: "'", ’: "'"}
length: ":"  # lengthens a vowel, doubles a consonant
pauses: _ <...>
pauses_first: true  # in running text, pane_vino has a pause, and not the diacritic _v
# Pauses only when they stand alone: SPPAS's silence, short pause, noise, filled pause, garbage.
silences: "# + * fp gb"
