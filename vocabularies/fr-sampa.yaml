format: 1
description: French in SAMPA, with the symbols of SPPAS's aligner
example: e~stRyma~ d@ myzik
extends: [french, sampa-marks]
alphabet: SAMPA

# Where several symbols stand for a phone, --to writes the first.
symbols: {
  i: i, e: e, E: ɛ, a: a, A: ɑ, O: ɔ, o: o, u: u, y: y, "2": ø, "9": œ, "@": ə,
  e~: ɛ̃, a~: ɑ̃, o~: ɔ̃, 9~: œ̃, "3": ɜ, I: ɪ, U: ʊ, Y: ʏ,
  j: j, w: w, H: ɥ, R: ʁ, l: l, m: m, n: n, J: ɲ, N: ŋ,
  s: s, z: z, f: f, v: v, S: ʃ, Z: ʒ, x: x, h: h,
  p: p, b: b, t: t, d: d, k: k, g: ɡ, "?": ʔ,
  # Variants, and SPPAS's symbols for vowels that it does not tell apart
  r: ʁ, E~: ɛ̃, A~: ɑ̃, O~: ɔ̃, U~: ɛ̃, U~/: ɛ̃, A/: a, O/: o, E/: e, "&/": ø, EU: ø,
  p_h: p, t_h: t, k_h: k,
}

stress: {'"': 1, "%": 2}
lookalikes: {“: '"', ”: '"', „: '"', ″: '"'}
pauses: _ <...>
pauses_first: true  # in running text, wi_vu has a pause, and not the diacritic _v
# Pauses only when they stand alone: SPPAS's silence, noise, laughter, filled pause and garbage.
silences: "# + * @@ fp gb dummy noise laugh"
