format: 1
description: Italian in IPA, as dictionaries, eSpeak and keyboards write it
example: ˈstrano ˈkwesto ˈd͡ʒɛsto
extends: italian
alphabet: IPA
inventory_as_symbols: true

sets:
  V: a e ɛ i o ɔ u
  A: a e ɛ o ɔ
  C: p b t d k ɡ f v s z ʃ ʒ m n ɲ l ʎ r ɾ j w ː
  S: ˈ ˌ

symbols: {
  # Affricates: untied, as ligatures, tied below, and joined by eSpeak's U+200D
  ts: t͡s, dz: d͡z, tʃ: t͡ʃ, dʒ: d͡ʒ,
  ʦ: t͡s, ʣ: d͡z, ʧ: t͡ʃ, ʤ: d͡ʒ,
  t͜s: t͡s, d͜z: d͡z, t͜ʃ: t͡ʃ, d͜ʒ: d͡ʒ,
  "t\u200ds": t͡s, "d\u200dz": d͡z, "t\u200dʃ": t͡ʃ, "d\u200dʒ": d͡ʒ,
  t̪s̪: t͡s, d̪z̪: d͡z, t̪͡s̪: t͡s, d̪͡z̪: d͡z,
  # Long affricates with the length mark on the closure
  tːs: t t͡s, dːz: d d͡z, tːʃ: t t͡ʃ, dːʒ: d d͡ʒ,
  # Characters that look like IPA's: Latin g, Greek epsilon and lambda, turned e, ezh's twin
  g: ɡ, ε: ɛ, λ: ʎ, ǝ: ə, ӡ: ʒ, ∫: ʃ, t∫: t͡ʃ, dӡ: d͡ʒ,
  # Allophones
  ɐ: a, ɑ: a, ä: a, œ: ø, ɾ: r, ɹ: r, ʁ: r, ʀ: r, ɫ: l, ʋ: v, c: k, ɟ: ɡ,
  i̯: j, ɪ̯: j, u̯: w, ʊ̯: w,
  # eSpeak's ɪ and ʊ are glides beside a vowel, unless they are stressed (ˈaʊto, nʊˈɔvo, paˈʊra).
  ɪ: [{phone: i, after: S}, {phone: j, after: A Aː}, {phone: j, before: A SA}, i],
  ʊ: [{phone: u, after: S}, {phone: w, after: A Aː}, {phone: w, before: V SV}, u],
  # Plain vowels are in hiatus. But eSpeak, whose stress mark stands just before the vowel, also
  # writes i for the glide after the stress (pˈɔi, stˈɔria) and in -zione (natsiˈone).
  i: [
    {phone: j, after: CˈA CˈAː Cˈu ʊˈA},
    {phone: j, after: ˈVC ˈVCC ˈVCCC, before: A},
    {phone: j, after: ts z, before: ˈon onˈ},
    i,
  ],
}

stress: {ˈ: 1, "'": 1, ˌ: 2}
lookalikes: {’: "'", ‘: "'", ʼ: "'", ′: "'"}
length: "ː :"  # lengthens a vowel, doubles a consonant
nonsyllabic: "\u032f \u0311"
# Phonetic detail that prints as typed, and that --to leaves out: half length, dental, apical,
# laminal, advanced, retracted, raised, lowered, voiceless, nasal, unreleased, aspirated, palatal.
marks: {
  ˑ: "", "\u032a": "", "\u033a": "", "\u033b": "", "\u031f": "", "\u0320": "", "\u031d": "",
  "\u031e": "", "\u0325": "", "\u0303": "", "\u031a": "", ʰ: "", ʲ: "",
}
pauses: "‖ _ <...> , ; ! ? … — – « »"
full_stops: true
silences: "#"
# Brackets, the linking tie, the sign of syntactic doubling, eSpeak's switches of language
ignore: "/ [ ] ‿ * (it) (en)"
