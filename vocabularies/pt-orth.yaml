# The conventions are those of the Portal da Língua Portuguesa. A rising sequence is two syllables,
# at a word's end too (his-tó-ri-a, sé-ri-e), where Brazilian schools often write one (his-tó-ria).
format: 1
description: Portuguese spelling, with two syllables in final -ia
example: O carro chegou à praia.
language: Portuguese
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: a e o s r i n d m u t c l p v g h q b f z ã ç é j á x í ó ê õ à ú â ô
# The letters from which `generate` builds syllables.
native: a e i o u p b t d c g ch f v s z ç j x m n nh l lh r
common_words: de a o que e do da em um para é com não uma os no se na por mais as dos como mas ao

segments:
  vowel: a e i o u y ã õ
  glide: w
  rhotic: r
  lateral: l lh
  nasal: m n nh
  sibilant: s z ç
  fricative: f v j x ch sh
  stop: p b t d k c g q th ph
  consonant: h

sets:
  A: a e o u á à â é ê ó ô ú ã õ  # what makes a glide of an i after it
  E: a e o i á à â é ê ó ô í      # what makes a glide of a u after it
  V: a e o i u á à â é ê ó ô í ú ã õ
  C: b c ç d f g j k l m n p q s t v x z

symbols:
  á: {phone: a, stress: 1}
  â: {phone: a, stress: 1}
  é: {phone: e, stress: 1}
  ê: {phone: e, stress: 1}
  í: {phone: i, stress: 1}
  ó: {phone: o, stress: 1}
  ô: {phone: o, stress: 1}
  ú: {phone: u, stress: 1}
  à: a
  ï: i
  # The u of qu and gu is no vowel before another.
  qu: {phone: k, before: V}
  gu: {phone: g, before: V}
  qü: {phone: k, before: V}
  gü: {phone: g, before: V}
  ü: u
  # After a vowel i and u are glides, unless nh follows or a sonorant or z closes their syllable.
  i:
    - {phone: i, after: qu gu}
    - {phone: i, after: A, before: "nh nC mC m# rC r# lC l# z# u#"}
    - {phone: i̯, class: glide, after: A}
    - i
  u:
    - {phone: u, after: E, before: "nC mC m# r# lC l#"}
    - {phone: u, after: i, before: rC rV lV nV mV tV dV sV cV pV fV bV gV}
    - {phone: u̯, class: glide, after: E}
    - u
  y: [{phone: i̯, after: V}, {phone: w, before: V}, y]
  o: [{phone: u̯, after: ã}, {phone: u̯, after: "#a", before: "# s#"}, o]
  e: [{phone: i̯, after: ã õ}, e]

word_prefixes:
  - {forms: sub, before: l r, except: sublim subleva}
  - {forms: ab ob, before: rog rep leg}

marks: "'"
lookalikes: {’: "'", ʼ: "'"}

# Commas part alternatives; brackets mark what may be absent.
onsets:
  - (stop,fricative,sibilant,nasal,lateral,rhotic,consonant) (w)
  - p,b,t,d,c,k,g,f,v,th,ph r
  - p,b,t,c,k,g,f,ph l
