format: 1
extends: international
description: Spanish spelling, divided by the rules of the Academies
example: El país construyó un puente.
language: Spanish
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

# Its letters and its words, commonest first. A text is known by them.
usual: e a o s n r i l d t u c m p b g v y q ó h í f á j z é ñ x ú ü
# The letters from which `generate` builds syllables.
native: a e i o u p b t d c g ch f v s z j m n ñ l ll r y
common_words: de la que el en y a los se del las un por con no una su para es al lo como más pero

segments:
  vowel: a e i o u
  glide: y w
  rhotic: r rr
  lateral: l ll
  nasal: m n ñ
  sibilant: s
  fricative: f v z j x sh
  affricate: ch
  stop: p b t d k c g q
  consonant: h

sets:
  A: a e o á é ó            # open vowels
  V: a e o á é ó i u í ú ü  # all vowels
  U: a e o á é ó u ú        # what makes a glide of an i before it
  I: a e o á é ó i í        # what makes a glide of a u before it
  C: b c d f g h j k l m n p r s t v x z
  E: e é i í ï              # front vowels

# A symbol's readings are tried in order. `after` and `before` name its neighbours.
symbols:
  á: {phone: a, stress: 1}
  é: {phone: e, stress: 1}
  í: {phone: i, stress: 1}
  ó: {phone: o, stress: 1}
  ú: {phone: u, stress: 1}
  # Unaccented i and u are glides beside an open vowel, or before each other.
  i: [{phone: i̯, class: glide, before: U}, {phone: i̯, after: A}, i]
  u: [{phone: u̯, class: glide, before: I}, {phone: u̯, after: A}, u]
  # A diaeresis sounds the u of gü. Elsewhere it is a poet's, and makes a nucleus.
  ü: [{phone: u̯, after: g, before: V}, u]
  ï: i
  y: [{phone: y, before: V}, {phone: i̯, after: V}, i]
  # An h does not break a diphthong (ahu-mar).
  hi: {phone: i̯, after: A}
  hu: {phone: u̯, after: A}

word_prefixes:
  # The r after these is a trill, and so begins a syllable (sub-ra-yar).
  - {forms: sub, before: rV, except: subrept subrig}
  - {forms: ab, before: rog reac}
  # sh is one sound only in loans (su-shi).
  - {forms: des tras trans, before: h}

# `es_MX` and the like name these. Only the sounds differ.
regions:
  ES: ""
  419 AR BO CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE: spanish-america

# For --to. The standard is Castilian, in phonemes: z is θ, ll is ʎ, and b d g have no allophones.
sounds:
  letters:
    a: a
    á: a
    e: e
    é: e
    o: o
    ó: o
    í: i
    ú: u
    ï: i
    i: [{phone: i, when: nucleus}, j]
    u: [{phone: u, when: nucleus}, w]
    ü: [{phone: u, when: nucleus}, w]
    y: [{phone: i, when: nucleus}, {phone: ʝ, before: V}, j]
    hi: {phone: ʝ, after: "#", before: V}
    h: ""
    b: b
    v: b
    c: [{phone: θ, before: E}, k]
    ch: t͡ʃ
    d: d
    f: f
    g: [{phone: x, before: E}, ɡ]
    gu: {phone: ɡ, before: E}
    j: x
    k: k
    l: l
    ll: ʎ
    m: m
    n: n
    ñ: ɲ
    p: p
    qu: {phone: k, before: E}
    q: k
    r: [{phone: r, after: "# n l s"}, ɾ]
    rr: r
    s: s
    sh: ʃ
    t: t
    w: w
    x: [{phone: s, after: "#"}, {phone: x, after: "#mé #me", before: ic}, k s]
    z: θ
  # The first rule that fits names the stressed syllable, counted from the word's end.
  stress:
    # These adjectives and verbs only look like adverbs.
    - ending: >-
        #demente clemente vehemente imente omente umente tormente fermente cremente #cemente
        #implemente omplemente uplemente #lamente reglamente parlamente undamente ornamente
        #juramente #segmente #fragmente pigmente
      syllable: 2
    - {ending: Vmente lmente rmente zmente nmente, syllable: 2, over_accent: true, suffix: mente}
    - {ending: V Vn Vs Cy Cys, syllable: 2}
    - {syllable: 1}
  unstressed: >-
    el la lo los las me te se nos os le les mi mis tu tus su sus a ante bajo con contra de desde en
    entre hacia hasta para por sin so sobre tras al del y e ni o u que pero sino mas aunque porque
    pues si como cuando donde quien quienes cuyo cuya cuyos cuyas tan

# What this language adds to the shared list of foreign words.
loans:
  except: time

# Commas separate alternatives; brackets mark what is optional.
onsets:
  - (stop,affricate,fricative,sibilant,nasal,lateral,rhotic,consonant,y,w) (i̯,u̯)
  - (stop,affricate,fricative,sibilant,nasal,lateral,rhotic,consonant) u̯ i̯
  - p,b,t,d,c,k,g,f r (i̯,u̯)
  - p,b,t,c,k,g,f l (i̯,u̯)
  - r h

# How a text is read out, for `sylli count`, --spoken and --to.
spoken:
  numbers:
    locale: es
    point: coma
    minus: menos
    range: a
    beside:
      - after: isabel catalina juana margarita maría
        roman: true
        largest: 10
        rules: spellout-ordinal-feminine
      # A number keeps its full form before a word that is no noun.
      - before: a al con de del e el en entre es la las los más menos o para por que se sobre son u
          y fue era contra hasta
      - before: día días mapa mapas problema problemas sistema sistemas programa programas tema
          temas idioma idiomas millón millones
        largest: 999
        rules: spellout-cardinal-masculine
      - before: "*a *as *ción *ciones *sión *siones *dad *dades vez veces mujer mujeres noche noches
          parte partes"
        largest: 999
        rules: spellout-cardinal-feminine
      - before: "*"
        largest: 999
        rules: spellout-cardinal-masculine
    whole_decimals: 2
    ordinals: {º: spellout-ordinal-masculine, .º: spellout-ordinal-masculine,
               ª: spellout-ordinal-feminine, .ª: spellout-ordinal-feminine,
               er: spellout-ordinal-masculine-adjective}
    roman_ordinals: 10  # Felipe II is "segundo", and Alfonso XIII is "trece"
    roman_beside: siglo capítulo acto
    clock: {between: y}
    scales: {mil: mil, millón: millón de, millones: millones de, M: millones de}
    currencies:
      €: [un euro, euros]
      $: [un dólar, dólares]
      £: [una libra, libras]
    units:
      "%": por ciento
      °: [un grado, grados]
      °C: [un grado, grados]
      km/h: kilómetros por hora
      km: [un kilómetro, kilómetros]
      m²: [un metro cuadrado, metros cuadrados]
      km²: [un kilómetro cuadrado, kilómetros cuadrados]
      m: [un metro, metros]
      cm: [un centímetro, centímetros]
      mm: [un milímetro, milímetros]
      kg: [un kilo, kilos]
      g: [un gramo, gramos]
      h: [una hora, horas]
      min: [un minuto, minutos]
      seg: [un segundo, segundos]
      l: [un litro, litros]
      ml: [un mililitro, mililitros]
      mg: [un miligramo, miligramos]
      kW: [un kilovatio, kilovatios]
      GB: [un giga, gigas]
      MB: [un mega, megas]
  plurals: {s: s}
  letters: {b: be, c: ce, d: de, f: efe, g: ge, h: hache, j: jota, k: ka, l: ele, m: eme, n: ene,
            ñ: eñe, p: pe, q: cu, r: erre, s: ese, t: te, v: uve, w: uve doble, x: equis, y: ye,
            z: zeta}
  titles: {Sr.: señor, Sra.: señora, Srta.: señorita, Sres.: señores, Dr.: doctor, Dra.: doctora,
           Sta.: santa, Sto.: santo,
           Dña.: doña, Prof.: profesor, Ud.: usted, Uds.: ustedes, Vd.: usted, Avda.: avenida,
           pág.: página, núm.: número, n.º: número, nº: número, art.: artículo,
           p. ej.: por ejemplo, aprox.: aproximadamente}
  abbreviations: {etc.: etcétera, EE. UU.: Estados Unidos, EE.UU.: Estados Unidos,
                  EEUU: Estados Unidos, a. C.: antes de Cristo, a.C.: antes de Cristo,
                  d. C.: después de Cristo, d.C.: después de Cristo, km: kilómetros, "&": y, +: más,
                  "=": igual, "%": por ciento, ½: medio, 1/2: un medio, 1/4: un cuarto}
  spelled_shapes: VV VCC
  onsets: bl br ch cl cr dr fl fr gl gr ll pl pr ps tr
  initialisms: dni
  words: y vi di mi
