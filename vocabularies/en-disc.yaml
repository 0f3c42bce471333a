format: 1
description: English in CELEX's DISC, with one character for each phone
example: '''sIst@ ''t2g@'
extends: english
alphabet: DISC

inventory: {vowel: e͡ɪ a͡ɪ ɔ͡ɪ ə͡ʊ a͡ʊ ɪ͡ə ɛ͡ə ʊ͡ə æ̃ ɑ̃ ɒ̃ m̩ n̩ ŋ̍ l̩}
symbols: {
  I: ɪ, E: ɛ, "{": æ, V: ʌ, Q: ɒ, U: ʊ, "@": ə, i: i, "#": ɑ, $: ɔ, u: u, "3": ɜ,
  "1": e͡ɪ, "2": a͡ɪ, "4": ɔ͡ɪ, "5": ə͡ʊ, "6": a͡ʊ, "7": ɪ͡ə, "8": ɛ͡ə, "9": ʊ͡ə,
  c: æ̃, q: ɑ̃, "0": æ̃, "~": ɒ̃, F: m̩, H: n̩, C: ŋ̍, P: l̩,
  j: j, w: w, r: ɹ, R: ɹ, l: l, m: m, n: n, N: ŋ, s: s, z: z, f: f, v: v, T: θ, D: ð, S: ʃ, Z: ʒ,
  x: x, h: h, J: t͡ʃ, _: d͡ʒ, p: p, b: b, t: t, d: d, k: k, g: ɡ,
}
stress: {"'": 1, '"': 2}
boundaries: "-"

# For --to: American vowels, other ways of writing diphthongs, and allophones. R is a linking r.
equivalents: {
  iː: i, ɑː: "#", ɔː: $, uː: u, ɜː: "3",
  ː: "", ˑ: "", ʰ: "", ʲ: "", ʷ: "", "\u032a": "", "\u031a": "", "\u0303": "", "\u0325": "",
  ɚ: "@R", ɝ: 3R, ə˞: "@R", ɜ˞: 3R, ɹ̩: "@R", r̩: "@R",
  a: "{", ɐ: V, e: E, o: $, ɨ: I, ᵻ: I, ᵿ: U, ʉ: u, ə̥: "@",
  oʊ: "5", əʉ: "5", əw: "5", ou: "5", ow: "5", ei: "1", ej: "1", ɛɪ: "1", ɑɪ: "2", ai: "2", aj: "2",
  ʌɪ: "2", ɑʊ: "6", au: "6", aw: "6", æʊ: "6", ɔi: "4", ɔj: "4", oɪ: "4", eə: "8",
  r: r, ɻ: r, ɫ: l, ɫ̩: P, ʎ: l, ɲ: n, ɱ: m, ɾ̃: n, c: k, ɟ: g, ç: h, ɦ: h, ɾ: t, ʔ: t, ʈ: t, ɖ: d,
  ʋ: v, ʍ: w,
}
