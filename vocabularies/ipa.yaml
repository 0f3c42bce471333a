format: 1
description: Any language in IPA
example: ˈbʌtn̩ ˈtaɪ̯ɡɐ kʰatʰa
extends: chart
alphabet: IPA
inventory_as_symbols: true

# Untied pairs such as ts are two segments here, since in many languages they are.
symbols: {
  g: ɡ, ε: ɛ, ǝ: ə, ʦ: t͡s, ʣ: d͡z, ʧ: t͡ʃ, ʤ: d͡ʒ, ʨ: t͡ɕ, ʥ: d͡ʑ,
  # Older letters, and letters of other scripts that look like IPA's
  ɩ: ɪ, ɷ: ʊ, ı: ɪ, ᴜ: ʊ, ∫: ʃ, ӡ: ʒ, ȝ: ʒ, ә: ə, ∂: ə, α: ɑ, γ: ɣ, λ: ʎ, φ: ɸ, ϕ: ɸ, ϑ: θ,
  δ: ð, đ: ð, ß: β, ꞵ: β, ꭓ: χ, ł: ɫ, ȵ: ɲ, ɿ: ɨ, ʅ: ɨ, ᴀ: a, ᴇ: e, ɂ: ʔ, Ɂ: ʔ,
}

stress: {ˈ: 1, "'": 1, ˌ: 2, (ˈ): 1, (ˌ): 2}
lookalikes: {’: "'", ‘: "'", ′: "'", ʹ: "'", ´: "'", ˊ: "'", ˏ: ˌ, ∶: ː, ：: ː, ꞉: ː, ᵸ: ʰ}
optional: "( )"
syllabic: "\u0329 \u030d"
nonsyllabic: "\u032f \u0311"
long: "ː :"  # of vowels and consonants alike
ties: "\u0361 \u035c \u200d"  # above, below, and eSpeak's joiner

# Marks stay with the segment before them.
marks: [
  # Half length, release and secondary articulation
  ˑ, ʰ, ʱ, ʷ, ʲ, ᶣ, ˠ, ˤ, ˁ, ˀ, ˡ, ᵊ, ˢ, ᶿ, ˣ, ʳ, ʴ, ʶ, ᵝ, ᵛ, ᶠ, ᶻ, ᶴ, ᶾ, ᵗ, ᵈ, ᵇ, ᵏ, ᶢ, ᵖ,
  ʼ, ˞, ˔, ˕, ˖, ˗, ˭, ᵚ, ᶤ, ᶦ, ᶷ, ⁱ, ᵘ, ᵡ,
  # The brackets of an optional mark, as in k⁽ʷ⁾
  ⁽, ⁾,
  # eSpeak may put a stress mark before Romanian's whispered i.
  ˈʲ, ˌʲ,
  # Combining diacritics
  "\u0325", "\u030a", "\u032c", "\u0324", "\u0330", "\u033c", "\u032a", "\u033a", "\u033b",
  "\u0339", "\u031c", "\u031f", "\u0320", "\u0308", "\u033d", "\u031d", "\u031e", "\u0318",
  "\u0319", "\u0303", "\u031a", "\u0334", "\u0306", "\u0348", "\u0349", "\u034d", "\u0357",
  "\u0351", "\u0323",
]
# At the start of a word these are preglottalisation, preaspiration, prestopping, or a click's
# back closure.
opening_marks: ˀ ʰ ʱ ᵖ ᵇ ᵗ ᵈ ᵏ ᶢ
# Before an obstruent these begin it (ᵐb). Elsewhere they are a nasal release.
prenasals: ᵐ ⁿ ᵑ ᶮ ᶬ ᶯ ᶰ

# Tone as accents, tone letters and numbers
tones: [
  "\u030b", "\u0301", "\u0304", "\u0300", "\u030f", "\u030c", "\u0302", "\u1dc4", "\u1dc5",
  "\u1dc6", "\u1dc7", "\u1dc8", "\u1dc9",
  ˥, ˦, ˧, ˨, ˩, ⁰, ¹, ², ³, ⁴, ⁵, ⁶, ⁷, ⁸, ⁹, ⁻, ꜒, ꜓, ꜔, ꜕, ꜖,
  "0", "1", "2", "3", "4", "5", "6", "7", "8", "9",
]
# These stay with the segment after them: steps and slopes of pitch.
prefixes: ꜛ ꜜ ↑ ↓ ↗ ↘

pauses: "‖ <...> , ; ! ? … — – ¿ ¡ \" “ ” „ « » 。 ， 、 ！ ？ । ، ؟ ؛"
full_stops: true  # a dot that ends a word is a pause
silences: "#"
boundaries: (.)
# Brackets, linking, the hyphen after a clitic, the plus between morphemes, and eSpeak's switches of language
ignore: >-
  / [ ] ‿ - + (af) (am) (ar) (bg) (bn) (ca) (cmn) (cs) (cy) (da) (de) (el) (en) (en-gb) (en-us) (eo)
  (es) (es-la) (et) (fa) (fi) (fr) (ga) (he) (hi) (hr) (hu) (hy) (id) (is) (it) (ja) (ka) (kn) (ko)
  (lt) (lv) (mk) (ml) (mr) (nb) (nl) (pl) (pt) (pt-br) (pt-pt) (ro) (ru) (sk) (sl) (sr) (sv) (sw)
  (ta) (te) (th) (tr) (uk) (ur) (vi) (yue)
