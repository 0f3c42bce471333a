format: 1
description: Polish in SAMPA
example: pan'i tSeka dz'is'aj
extends: [polish, sampa-marks]
alphabet: SAMPA

# Where several symbols stand for a phone, --to writes the first.
symbols: {
  i: i, I: ɨ, e: ɛ, a: a, o: ɔ, u: u,
  j: j, w: w, r: r, l: l, m: m, n: n, "n'": ɲ, N: ŋ,
  f: f, v: v, s: s, z: z, S: ʂ, Z: ʐ, "s'": ɕ, "z'": ʑ, x: x,
  ts: t͡s, dz: d͡z, tS: t͡ʂ, dZ: d͡ʐ, "ts'": t͡ɕ, "dz'": d͡ʑ,
  p: p, b: b, t: t, d: d, k: k, g: ɡ,
  # The extended alphabet, and allophones
  y: ɨ, c: c, J: ɟ, G: ɣ, "?": ʔ, "@": ə,
}
usual: a ɛ ɔ t i ɨ n j r m v k p u s ɲ d l w ʂ z b ɕ f ɡ t͡s ʐ t͡ɕ t͡ʂ x d͡ʑ ŋ c d͡z ʑ ɟ d͡ʐ ɔ̃ ɛ̃

marks: {"'": ʲ}  # an apostrophe softens a consonant, and marks no stress
ties: ^  # t^S is tS
stress: {'"': 1, "%": 2}
lookalikes: {“: '"', ”: '"', „: '"', ″: '"', ‘: "'", ’: "'"}
pauses: <...>
silences: "_ #"

# For --to: the other usual ways of writing these sounds in IPA
equivalents: {
  ʃ: S, ʒ: Z, tʃ: tS, dʒ: dZ, ɘ: I, ɪ: I, e: e, o: o, ç: "x'", ɾ: r, ɱ: m, h: x, ẽ: e~, õ: o~,
}
