# These are the syllables of the Groene Boekje. A single vowel is one too (o-ma), although a
# printer would not break there. Compounds and prefixes divide between morphemes (huis-arts), which
# Pyphen's dictionary knows. Every letter is kept, so a diaeresis stays (i-dee-ën).
format: 1
extends: international
description: Dutch spelling
example: De huisarts heeft goede ideeën.
language: Dutch
spelling: true
hyphenation: nl_NL
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: e n a t i r o d s l g h v k m u j w p b z c f y ë x é ï q
# The letters from which `generate` builds syllables.
native: a e i o u aa ee oo ie oe eu ei ij ui ou p b t d k f v s z g ch h m n l r j w
common_words: de van het een en in is ik dat op te je niet met voor die zijn maar er aan ook als

segments:
  # Each group of letters is one vowel, except across morphemes (mu-se-um).
  # An accent for emphasis changes nothing (héél, vóór).
  vowel: a e i o u y é è ê ä ë ï ö ü
    aa ee oo uu ie oe eu ei ij ui ou au ai oi ay ey oy uy aai ooi oei eau eeu ieu
    ëe ëi ïe éé oé éi éu ééu
  glide: j w ĭ
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v g ch x
  stop: p b t d k c q qu th
  consonant: h ə

sets:
  V: a e i o u é è ê
  L: a e i o u b c d f g h k l m n p r s t x z

# A symbol's readings are tried in order. A morpheme boundary counts as '#'.
symbols:
  y: [{phone: j, after: "#", before: V}, y]
  # Pairs that are one vowel only in loans and old names (team, coach, Laer)
  ea: {phone: e, before: m k d s# n# ch rch}
  oa: {phone: o, before: ch rd d st t# p}
  ae: {phone: a, before: r l s n}
  oui: {phone: ou, before: ll}
  eui: {phone: eu, before: ll}

# The dictionary may break a digraph or a diphthong only here, so not in ne-gen-tien or down-loads.
seams_in_sounds:
  - {before: h y}                                     # lucht-ha-ven
  - {after: e a u}                                    # mu-se-um, ge-acht
  - {after: o, before: e i o u}                       # zo-iets
  - {after: i, before: eu ee}                         # se-ri-eus
  - {after: ci ui bi li vi di ri si pi, before: en er em et ex}  # re-qui-em

diaeresis: ä ë ï ö ü

# ə stands for a mute e, and ĭ for an i that is no syllable.
read_as:
  # The commonest parts of English and French loans (on-line, web-site, douche)
  - {letter: e, as: ə, before: "# s#",
     after: "onlin fflin adlin ftwar rdwar tphon #iphon ebsit pdat ttim lltim #sit #dat #rac #cak iqu equ"}
  - {letter: e, as: ə, after: "#fac #hom #com", before: book page back}
  # The Groene Boekje divides sta-ti-on and na-ti-o-naal, but their i is said as a glide.
  - {letter: i, as: ĭ, after: Lt Ls Lc, before: on, spoken: true}

word_prefixes:
  - {forms: face home come, before: book page back}
  # The dictionary sees a compound here.
  - {forms: oe, before: kra}

marks: "'"
elision: letter
lookalikes: {’: "'", ʼ: "'"}

# What this language adds to the shared list of foreign words.
loans:
  endings: {add: en}
  except: college michael

onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,j,w,h (ĭ)
  - p,b,t,d,k,c,f,g r
  - p,b,k,c,f,g l

# How a text is read out, for `sylli count` and --spoken.
spoken:
  numbers:
    locale: nl
    years: spellout-numbering-year
    point: komma
    minus: min
    range: tot
    beside:
      - after: albert alexander benedictus boudewijn elizabeth filips floris frederik george hendrik
          jan johannes karel leo leopold lodewijk napoleon paulus pius willem
        roman: true
        largest: 39
        article: de
        rules: spellout-ordinal
    whole_decimals: 2
    ordinals: {e: spellout-ordinal, de: spellout-ordinal, ste: spellout-ordinal}
    roman_beside: hoofdstuk deel
    clock: {full: uur, between: uur}
    scales: {miljoen: miljoen, miljard: miljard, mln: miljoen, mld: miljard}
    currencies: {€: euro, EUR: euro, $: dollar, £: pond}
    units:
      "%": procent
      °: &degree [een graad, graden]
      °C: *degree
      km/u: kilometer per uur
      km/h: kilometer per uur
      km: kilometer
      m: meter
      m²: vierkante meter
      cm: centimeter
      mm: millimeter
      kg: kilo
      g: gram
      l: liter
      ml: milliliter
      min: [een minuut, minuten]
      mln: miljoen
      mld: miljard
      sec: [een seconde, seconden]
      mg: milligram
      kW: kilowatt
      kWh: kilowattuur
      GB: gigabyte
      MB: megabyte
  plurals: {s: s}
  letters: {b: bee, c: cee, d: dee, f: ef, g: gee, h: haa, j: jee, k: kaa, l: el, m: em, n: en,
            p: pee, q: kuu, r: er, s: es, t: tee, v: vee, w: wee, x: iks, y: ij, z: zet}
  titles: {bijv.: bijvoorbeeld, bv.: bijvoorbeeld, o.a.: onder andere, d.w.z.: dat wil zeggen,
           m.a.w.: met andere woorden, i.p.v.: in plaats van, m.b.t.: met betrekking tot,
           t.o.v.: ten opzichte van, i.v.m.: in verband met, ca.: circa, dhr.: de heer,
           mevr.: mevrouw, mw.: mevrouw, dr.: doctor, drs.: doctorandus, prof.: professor,
           mr.: meester, St.: Sint, nr.: nummer, blz.: bladzijde}
  abbreviations: {enz.: enzovoort, etc.: et cetera, etc: et cetera, e.d.: en dergelijke,
                  a.u.b.: alstublieft, v.Chr.: voor Christus, n.Chr.: na Christus, km: kilometer,
                  ok: oké, OK: oké, "&": en, +: plus, "=": is, "%": procent, ½: een half,
                  # These have a vowel that is said and not written, but zo'n has none.
                  "'t": ut, ’t: ut, "'n": un, ’n: un, z'n: zun, z’n: zun, m'n: mun, m’n: mun,
                  d'r: dur, d’r: dur, zo'n: zoon, zo’n: zoon}
  spelled_shapes: VV VC VCC CCV VCV
  onsets: bl br ch chr dr dw fl fr gl gr kl kn kr kw pl pr ps sch schr sj sl sm sn sp spl spr st str
    th tr tw vl vr wr zw
  initialisms: PvdA ANWB
  # The s of 's avonds leans on its neighbour, and adds no syllable.
  words: s af al en er ik in is of om op ei ui als elk erg ons ook oud uit uur oma opa
