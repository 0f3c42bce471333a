format: 1
description: Any language in X-SAMPA
example: '"bVtn= k_hat_ha'
extends: [chart, sampa-marks]
alphabet: SAMPA

# Vowels; sonorants; fricatives; stops, implosives and clicks
symbols: {
  i: i, y: y, '1': ɨ, '}': ʉ, M: ɯ, u: u, I: ɪ, Y: ʏ, U: ʊ, e: e, '2': ø, '@\': ɘ, '8': ɵ, '7': ɤ,
  o: o, '@': ə, E: ɛ, '9': œ, '3': ɜ, '3\': ɞ, V: ʌ, O: ɔ, '{': æ, '6': ɐ, a: a, '&': ɶ, A: ɑ,
  Q: ɒ, '@`': ɚ, '3`': ɝ, 'I\': ᵻ, 'U\': ᵿ,
  j: j, w: w, H: ɥ, 'M\': ɰ, P: ʋ, 'v\': ʋ, W: ʍ, r: r, '4': ɾ, 'r`': ɽ, 'r\': ɹ, 'r\`': ɻ,
  'R\': ʀ, R: ʁ, 'l\': ɺ, 'B\': ʙ, l: l, 'l`': ɭ, L: ʎ, 'L\': ʟ, '5': ɫ, m: m, F: ɱ, n: n,
  'n`': ɳ, J: ɲ, N: ŋ, 'N\': ɴ,
  s: s, z: z, 'p\': ɸ, B: β, f: f, v: v, T: θ, D: ð, S: ʃ, Z: ʒ, 's`': ʂ, 'z`': ʐ, 's\': ɕ,
  'z\': ʑ, C: ç, 'j\': ʝ, x: x, G: ɣ, X: χ, 'X\': ħ, '?\': ʕ, 'H\': ʜ, '<\': ʢ, h: h, 'h\': ɦ,
  'x\': ɧ, K: ɬ, 'K\': ɮ,
  p: p, b: b, t: t, d: d, 't`': ʈ, 'd`': ɖ, c: c, 'J\': ɟ, k: k, g: ɡ, q: q, 'G\': ɢ, '>\': ʡ,
  '?': ʔ, 'b_<': ɓ, 'd_<': ɗ, 'J\_<': ʄ, 'g_<': ɠ, 'G\_<': ʛ, 'O\': ʘ, '|\': ǀ, '!\': ǃ, '=\': ǂ,
  '|\|\': ǁ,
}

stress: {'"': 1, "%": 2}
lookalikes: {“: '"', ”: '"', „: '"', ″: '"'}
ties: _  # t_S is one segment

# X-SAMPA has no diacritics for breathy release and glottalisation, so these use its letters.
marks: {"'": ʲ, '_h\': ʱ, '_?': ˀ}
opening_marks: _h _h\ _?
tones: {
  '_T': "\u030b", '_H': "\u0301", '_M': "\u0304", '_L': "\u0300", '_B': "\u030f", '_R': "\u030c",
  '_/': "\u030c", '_F': "\u0302", '_\': "\u0302", '_H_T': "\u1dc4", '_B_L': "\u1dc5",
  '_R_F': "\u1dc8", '_1': ¹, '_2': ², '_3': ³, '_4': ⁴, '_5': ⁵, '_6': ⁶,
}
# These stay with the segment after them: steps and slopes of pitch.
prefixes: {^: ꜛ, "!": ꜜ, <R>: ↗, <F>: ↘}

optional: "( )"
pauses: "|| , ; …"
full_stops: true  # a dot that ends a word is a pause
silences: "#"
ignore: '/ [ ] - -\'
