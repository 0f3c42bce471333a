# The conventions are those of the Institut d'Estudis Catalans, as in the Gran Diccionari de la
# Llengua Catalana.
format: 1
extends: international
description: Catalan spelling, divided as its dictionaries do
example: La col·lecció és nostra.
language: Catalan
spelling: true
regions: {ES: ""}
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: e a s r l i n t o u d c m p v q b g f h x é ó à j í è ò ç y ú z ï ü
# The letters from which `generate` builds syllables.
native: a e i o u p b t d c g f v s z ç j x m n ny l ll r
common_words: de la i el que a en les els per un del una amb no es al és va més com ha dels però

segments:
  vowel: a e i o u y
  glide: w
  rhotic: r
  lateral: l ll l·
  nasal: m n ny
  sibilant: s z ç
  fricative: f v j x ch kh
  stop: p b t d k c g q
  consonant: h

sets:
  V: a e i o u à è é í ò ó ú ï
  A: a e o à è é ò ó
  C: b c d f g h j m p s t v

symbols:
  à: {phone: a, stress: 1}
  è: {phone: e, stress: 1}
  é: {phone: e, stress: 1}
  í: {phone: i, stress: 1}
  ò: {phone: o, stress: 1}
  ó: {phone: o, stress: 1}
  ú: {phone: u, stress: 1}
  ï: i
  ü: u
  qu: {phone: k, before: V}
  gu: {phone: g, before: V}
  qü: {phone: k, before: V}
  gü: {phone: g, before: V}
  # The Greek stems psic-, psiqu- and pneum- begin a syllable in compounds too.
  ps: {phone: s, before: ico iqu íqu íco iqui}
  pn: {phone: n, before: eum}
  # Before a vowel, i and u are consonants after a vowel or at a word's start (no-ia, io-gurt).
  # After a vowel they are glides, but not in the endings that take no diaeresis (e-go-is-me).
  i:
    - {phone: i, after: "qu gu qü gü #hu"}
    - {phone: i, after: "#", before: "ó ons# on"}
    - {phone: j, class: glide, after: "A u # #h", before: V}
    - {phone: i, after: A u, before: "sm st r# nt# ré# ràs# rà# rem# reu# ran# ria ríe rie"}
    - {phone: i, after: Au Ai}
    - {phone: i̯, class: glide, after: A u}
    - i
  u:
    - {phone: u, after: "#i"}
    - {phone: w, after: "A i # #h", before: V}
    - {phone: u, after: A i, before: "m#"}
    - {phone: u, after: Ai}
    - {phone: u̯, class: glide, after: A i u í}
    - u
  y: [{phone: j, before: V}, {phone: i̯, after: V}, y]

marks: "'"
lookalikes: {’: "'", ʼ: "'", •: ·, ‧: ·}

# A diaeresis is not written after these (re-u-nir, an-ti-in-fla-ma-to-ri).
word_prefixes:
  - {forms: contra anti semi auto micro macro intra extra ultra infra neo pre, before: i u,
     except: preu# preus preua preix extraur}
  - {forms: re, before: imp imm inc ind inf ing inj ins int inv ite ivi uni uti}
  - forms: co bio radio foto tele electro gastro hidro termo retro estereo proto pro sobre anglo
    before: inC imC isò iso ion
  - {forms: sub, before: r l, except: sublim subleva}
  - {forms: ab, before: rog ax}
  # These keep their consonant before a vowel (des-en-ca-de-nar), where they are a prefix.
  - forms: des
    before: V h
    except: >-
      desè# desena# desenes desens# desenar desenal desembre desert desèr deserc desig desitj desitg
      desider desídi desinèn desol# desola desori# desuet desastr desa# desar# desat# desats# desada#
      desades# desant# desava# desaven# desem# desen# deses# deseu# desi# desin# deso#
  - {forms: in, before: V, except: inan inefa inept inèp inici iniqu iníc inos inòcu inocu inèrc inert
                                   inès# inés# ines# inuit}
  - {forms: sub, before: V, except: suber sùb subord}
  - {forms: inter, before: V, except: interès interés interess interin interí interior}
  - forms: super
    before: V
    except: >-
      supera# superar superabl superac superad superat# superats# superant# superav superàv superà#
      superem# superen# superes# supereu# superé superi# superin# superis# supero# superior
  - {forms: trans, before: V, except: transi}
  - {forms: hiper ciber sots cis, before: V, except: cisa cise sotso}
  - {forms: post, before: ab ac ad el en im in op}
  - {forms: mal, before: acon agr am ana ast aur agu avi enc ent ed in,
     except: malament malenconi maledic malinès malines}
  - {forms: nos vos, before: altres}
  - {forms: ben, before: af ama ana ast aur ave est ent int}
  - {forms: an, before: aer aè afr alf alg àlg ene epí ero est hid iso isò odò orè ore org ort òrt òs ov oxi òx ur}
  - {forms: en, before: ag aig al am ar as org}
  - {forms: ex, before: act alç alt ànim ant ar asp ona or os ul}
  - {forms: dis, before: art ec end}
  - {forms: pan, before: afr ame ar eur isl of òp}
  - {forms: per, before: ox equ}

# What this language adds to the shared list of foreign words.
loans:
  except: home

# Commas separate alternatives; brackets mark what is optional.
onsets:
  - stop,fricative,sibilant,nasal,rhotic,consonant,l,ll,j,w
  - stop,fricative,sibilant w
  - p,b,t,d,c,k,g,f r
  - p,b,c,k,g,f l

# How a text is read out, for `sylli count` and --spoken.
spoken:
  numbers:
    locale: ca
    point: coma
    minus: menys
    range: a
    whole_decimals: 2
    ordinals: {r: &masculine spellout-ordinal-masculine, n: *masculine, t: *masculine, è: *masculine,
               er: *masculine, º: *masculine, a: &feminine spellout-ordinal-feminine, ª: *feminine}
    roman_ordinals: 10  # Jaume I is "primer", and Lluís XIV is "catorze"
    roman_beside: segle capítol acte
    clock: {between: i}
    scales: {mil: mil, milió: milió de, milions: milions de}
    currencies:
      €: [un euro, euros]
      $: [un dòlar, dòlars]
      £: [una lliura, lliures]
    units:
      "%": per cent
      °: [un grau, graus]
      °C: [un grau, graus]
      km/h: quilòmetres per hora
      km: [un quilòmetre, quilòmetres]
      m: [un metre, metres]
      cm: [un centímetre, centímetres]
      mm: [un mil·límetre, mil·límetres]
      kg: [un quilo, quilos]
      g: [un gram, grams]
      h: [una hora, hores]
      M€: [un milió d'euros, milions d'euros]
      milions€: milions d'euros
      min: [un minut, minuts]
      l: [un litre, litres]
      ml: [un mil·lilitre, mil·lilitres]
      mg: [un mil·ligram, mil·ligrams]
      m²: [un metre quadrat, metres quadrats]
      km²: [un quilòmetre quadrat, quilòmetres quadrats]
  plurals: {s: s}
  letters: {b: be, c: ce, ç: ce trencada, d: de, f: efa, g: ge, h: hac, j: jota, k: ca, l: ela,
            m: ema, n: ena, p: pe, q: cu, r: erra, s: essa, t: te, v: ve, w: ve doble, x: ics,
            y: i grega, z: zeta}
  titles: {Sr.: senyor, Sra.: senyora, Srs.: senyors, Dr.: doctor, Dra.: doctora, St.: sant,
           Sta.: santa, Prof.: professor, av.: avinguda, pl.: plaça, pàg.: pàgina, núm.: número,
           tel.: telèfon, p. ex.: per exemple, aprox.: aproximadament}
  abbreviations: {etc.: etcètera, etc: etcètera, EUA: Estats Units, aC: abans de Crist,
                  dC: després de Crist, km: quilòmetres, "&": i, +: més, "=": igual, "%": per cent,
                  ½: mig, 1/2: un mig, 1/4: un quart}
  spelled_shapes: VV VCC
  onsets: bl br cl cr dr fl fr gl gr ll ny pl pr ps tr
  initialisms: dni
  words: vi mi li hi ix
