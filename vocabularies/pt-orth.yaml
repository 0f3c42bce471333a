# The conventions are those of the Portal da Língua Portuguesa. A rising sequence is two syllables,
# at a word's end too (his-tó-ri-a, sé-ri-e), where Brazilian schools often write one (his-tó-ria).
format: 1
extends: international
description: Portuguese spelling, with two syllables in final -ia
example: O carro chegou à praia.
language: Portuguese
spelling: true
regions: {BR: ""}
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
    # A derived word keeps the hiatus of its base, but not the accent (ju-í-zo, ju-i-za-do).
    - {phone: i, after: u, before: çã çõ cion dade dor dez doso dosa tiv zV rá rã rem rei ria ría}
    - {phone: i, after: "#sa #ca tra", before: rá rã rem rei ria ría}
    - {phone: i, after: "#su", before: cV}
    - {phone: i, after: arru genu, before: nV}
    - {phone: i, after: o, before: ment}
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
  # No diphthong spans the end of these (re-u-ni-ão, pro-i-bi-do).
  - {forms: re, before: uni una une util urb usa uso inic iter idrat}
  - {forms: pro co, before: ib}
  - {forms: anti auto contra extra infra intra macro micro neo poli semi sobre ultra, before: i u,
     except: contrai extrai sobreiro}

marks: "'"
lookalikes: {’: "'", ʼ: "'"}

# What this language adds to the shared list of foreign words.
loans:
  except: time dance online offline  # Brazilians say the last vowel of on-li-ne

# Commas separate alternatives; brackets mark what is optional.
onsets:
  - (stop,fricative,sibilant,nasal,lateral,rhotic,consonant) (w)
  - p,b,t,d,c,k,g,f,v,th,ph r
  - p,b,t,c,k,g,f,ph l

# How a text is read out, for `sylli count` and --spoken. The numbers are Brazil's (dezesseis).
spoken:
  numbers:
    locale: pt
    point: vírgula
    minus: menos
    range: a
    beside:
      - before: de+janeiro de+fevereiro de+março de+abril de+maio de+junho de+julho de+agosto
          de+setembro de+outubro de+novembro de+dezembro
        largest: 1
        rules: spellout-ordinal-masculine
    whole_decimals: 2
    ordinals: {º: spellout-ordinal-masculine, .º: spellout-ordinal-masculine,
               ª: spellout-ordinal-feminine, .ª: spellout-ordinal-feminine}
    roman_ordinals: 10  # Pedro II is "segundo", and Luís XIV is "catorze"
    roman_beside: século capítulo ato
    clock: {between: e, full: horas}
    scales: {mil: mil, milhão: milhão de, milhões: milhões de, bilhão: bilhão de, bilhões: bilhões de}
    currencies:
      R$: [um real, reais]
      €: [um euro, euros]
      $: [um dólar, dólares]
      US$: [um dólar, dólares]
      £: [uma libra, libras]
    units:
      "%": por cento
      °: [um grau, graus]
      °C: [um grau, graus]
      km/h: quilômetros por hora
      km: [um quilômetro, quilômetros]
      m: [um metro, metros]
      cm: [um centímetro, centímetros]
      mm: [um milímetro, milímetros]
      kg: [um quilo, quilos]
      g: [um grama, gramas]
      h: [uma hora, horas]
      min: [um minuto, minutos]
      seg: [um segundo, segundos]
      l: [um litro, litros]
      ml: [um mililitro, mililitros]
      mg: [um miligrama, miligramas]
      m²: [um metro quadrado, metros quadrados]
      km²: [um quilômetro quadrado, quilômetros quadrados]
      GB: [um giga, gigas]
      MB: [um mega, megas]
  plurals: {s: s}
  letters: {b: bê, c: cê, ç: cê cedilha, d: dê, f: efe, g: gê, h: agá, j: jota, k: cá, l: ele, m: eme,
            n: ene, p: pê, q: quê, r: erre, s: esse, t: tê, v: vê, w: dáblio, x: xis, y: ípsilon,
            z: zê}
  titles: {Sr.: senhor, Sra.: senhora, Srta.: senhorita, Srs.: senhores, Dr.: doutor, Dra.: doutora,
           Prof.: professor, Profa.: professora, Sto.: santo, Sta.: santa, Av.: avenida,
           pág.: página, n.º: número, nº: número, art.: artigo, tel.: telefone,
           p. ex.: por exemplo, aprox.: aproximadamente}
  abbreviations: {etc.: etcétera, etc: etcétera, EUA: Estados Unidos, Ltda.: limitada,
                  a.C.: antes de Cristo, d.C.: depois de Cristo, km: quilômetros, "&": e, +: mais,
                  "=": igual, "%": por cento, ½: meio, 1/2: um meio, 1/4: um quarto}
  spelled_shapes: VV VCC VCCC VCCV
  onsets: bl br ch cl cr dr fl fr gl gr lh pl pr ps tr
  words: vi li ao eu ou ai aí oi ia uns este esta isso isto algo onde alto arte
