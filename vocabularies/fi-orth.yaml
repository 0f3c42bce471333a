# A syllable begins with the last consonant before its vowel. A long vowel or a diphthong is one
# nucleus. The parts of a compound are not seen.
format: 1
extends: international
description: Finnish spelling
example: Hyvää huomenta
language: Finnish
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: a i t n e s l o k u ä m v r j h y p d ö g b f c
# The letters from which `generate` builds syllables.
native: a e i o u y ä ö p t d k s h v j m n l r
common_words: ja on ei se että oli hän mutta ovat kun myös niin sen kuin ole joka tai jos vain nyt

segments:
  vowel: >-
    a e i o u y ä ö å aa ee ii oo uu yy ää öö
    ai ei oi ui yi äi öi ou öy uo yö
  glide: j w
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v h x š ž
  stop: p b t d k g c q

sets:
  C: b c d f g h j k l m n p q r s t v w x z š ž
  V: a e i o u y ä ö

symbols:
  # These are diphthongs (kuu-kaut-ta, ai-heut-taa), but not in the noun ending -us, -ukse-
  # (rak-ka-us, vas-ta-uk-sen).
  au: &late [{class: vowel, after: "# #C #CC"}, {class: vowel, before: "CV # tC pC kk hC lC nC rC"}]
  eu: *late
  iu: *late
  ey: *late
  iy: *late
  äy: *late
  # ie is two syllables in endings (ko-ti-en).
  ie: [{class: vowel, after: "# #C #CC"}, {class: vowel, before: "l m r h t s d k #"}]

# Common first parts of compounds, before letters with which none of their own endings begins.
word_prefixes:
  - forms: >-
      ihmis yhteis yleis erityis yksityis pohjois kansallis paikallis sotilas perus talous yritys
      hallitus koulutus tutkimus terveys
    before: a o u y ä elä elo
  - {forms: kansan työn maan maailman kaupungin valtion viran ulos ylös pois, before: a e i o u y ä,
     except: maananta työnä# kansana# maana# maani# kansani# työni# maailmana# maailmani# kaupungini#
             valtiona# valtioneuv}
  - {forms: tyttö poika mies nais, before: yst}
  - {forms: vara pää yli ala euro kunta, before: pr kr tr}

# What this language adds to the shared list of foreign words.
loans:
  endings: {add: in ia issa issä ista istä iin illa illä ille it}
  except: home line michael

onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,glide

# How a text is read out, for `sylli count` and --spoken. Numbers are in the nominative.
spoken:
  numbers:
    locale: fi
    point: pilkku
    minus: miinus
    whole_decimals: 2
    ordinals: {.: spellout-ordinal, ":s": spellout-ordinal, ":n": spellout-cardinal-genitive,
               ":ssa": &inessive spellout-cardinal-inessive, ":ssä": *inessive,
               ":sta": &elative spellout-cardinal-elative, ":stä": *elative,
               ":lla": &adessive spellout-cardinal-adessive, ":llä": *adessive,
               ":lle": spellout-cardinal-allative}
    roman_ordinals: 30
    clock: {zero: nolla}
    currencies:
      €: [yksi euro, euroa]
      $: [yksi dollari, dollaria]
      £: [yksi punta, puntaa]
    units:
      "%": [yksi prosentti, prosenttia]
      °: &degree [yksi aste, astetta]
      °C: *degree
      km/h: kilometriä tunnissa
      km: [yksi kilometri, kilometriä]
      m: [yksi metri, metriä]
      cm: [yksi senttimetri, senttimetriä]
      mm: [yksi millimetri, millimetriä]
      kg: [yksi kilo, kiloa]
      g: [yksi gramma, grammaa]
      h: [yksi tunti, tuntia]
      min: [yksi minuutti, minuuttia]
      l: [yksi litra, litraa]
      ml: [yksi millilitra, millilitraa]
      mg: [yksi milligramma, milligrammaa]
  letters: {b: bee, c: see, d: dee, f: äf, g: gee, h: hoo, j: jii, k: koo, l: äl, m: äm, n: än,
            p: pee, q: kuu, r: är, s: äs, t: tee, v: vee, w: kaksoisvee, x: äks, z: tseta}
  titles: {esim.: esimerkiksi, mm.: muun muassa, ns.: niin sanottu, ks.: katso, vrt.: vertaa,
           n.: noin, klo: kello, nro: numero, prof.: professori, milj.: miljoonaa, mrd.: miljardia}
  abbreviations: {jne.: ja niin edelleen, ym.: ynnä muuta, yms.: ynnä muuta sellaista,
                  tms.: tai muuta sellaista, eKr.: ennen Kristusta, jKr.: jälkeen Kristuksen,
                  kpl: kappaletta, km: kilometriä, Oy: oo yy, Oyj: oo yy jii, "&": ja, +: plus,
                  "%": prosenttia, ½: puoli}
  # The case ending in EU:n is not the name of a letter.
  words: n
  spelled_shapes: VCC
  onsets: bl br dr fl fr gl gr kl kr pl pr ps sk sp st tr
  initialisms: EU YK USA SAK EK
