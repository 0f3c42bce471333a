# These are written syllables, as they are taught in school: a mute e counts (chan-te), and double
# consonants are separated (fil-le). With --spoken, and in `sylli count`, a final mute e does not.
# Before a vowel i, u and ou are glides, as in everyday speech (lion, nuage), and not as in verse.
format: 1
extends: international
description: French spelling, in written syllables
example: L'oiseau chante aujourd'hui.
language: French
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: e s a i t n r u l o d c p m é v q f b g h j à x è y ê z ç ô â û ù î œ ï
common_words: de la le et les des en un du une que est pour qui dans a par plus pas au sur ne se il à

segments:
  vowel: a e i o u y à â é è ê ë î ï ô ù û ü ÿ æ œ
    ai aî au eau ei eî eu eû oi oî ou où oû œu oeu oê eoi aie oie eue aoû ee ea oo
  glide: w
  rhotic: r rh
  lateral: l
  nasal: m n gn
  sibilant: s z ç
  fricative: f v j x ch ph sh
  stop: p b t d k c g q qu th kh gh
  consonant: h

sets:
  V: a e i o u y à â é è ê ë î ï ô ù û ü ÿ æ œ
  A: a e o u â é è ê ô û œ      # the vowels before which i is a glide
  U: a e i o à â é è ê î ô œ    # those before which u and ou are
  P: p b t d c k g f v h        # the consonants that make an onset with r
  B: p b c k g f                # and with l

# A symbol's readings are tried in order, and the longest symbol first. An apostrophe counts as '#'.
symbols:
  # After a consonant and a liquid there is no room for a glide (ou-bli-er, cru-el), but for ui.
  i: [{phone: i, after: Pr Bl}, {phone: ʲ, class: glide, before: A},
      {phone: ʲ, after: eu œ œu ou, before: l}, i]
  u: [{phone: ɥ, class: glide, before: i î}, {phone: u, after: Pr Bl}, {phone: ɥ, before: U}, u]
  ou: [{phone: ou, after: Pr Bl}, {phone: ou, before: il}, {phone: w, before: U}, ou]
  # Between vowels y begins a syllable (cra-yon), and in pays it is one.
  y: [{phone: y, after: Pr Bl}, {phone: ʲ, before: V}, {phone: y, after: pa, before: s},
      {phone: ʲ, after: V}, y]
  ï: [{phone: ʲ, after: V, before: V}, {phone: ʲ, after: tha sa, before: "l #"}, ï]
  # A mute e after a vowel is no syllable, even in writing (vie, an-née).
  ie: {phone: i, before: "# s# rV ment"}
  ue: {phone: u, before: "# s#"}
  uë: {phone: u, before: "# s#"}
  oue: {phone: ou, before: "# s#"}
  ée: {phone: é, before: "# s# nt#"}
  # Other vowel letters that have no sound of their own (guer-re, pi-geon, paon, moel-le)
  gu: {phone: g, before: e é è ê i î y a â o}
  ge: {phone: g, before: a â o ô}
  ao: {phone: a, after: "#p #f #t #l", before: "n# ns#"}
  oe: {phone: oi, before: ll il c d n s t}
  # What is elided begins the next syllable (au-jour-d'hui).
  h: [{phone: ʰ, class: glide, after: "#"}, h]

word_prefixes:
  - {forms: co, before: op or}
  - {forms: anti semi, before: a é o}
  - {forms: dé, before: st}

marks: "'"
elision: letter
lookalikes: {’: "'", ʼ: "'"}

# What this language adds to the shared list of foreign words.
loans:
  except: audience badge beige bordeaux boutique bureau challenge charles croissant four george
    jacques niveau peugeot plateau renault souvenir style tour

# Commas separate alternatives, and brackets mark what may be absent.
onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,consonant,glide (glide) (glide)
  - p,b,t,d,c,k,g,f,v,ch,ph,th r (glide)
  - p,b,c,k,g,f,ch,ph l (glide)
  - c k (glide)
  - stop,fricative,sibilant,nasal,lateral,rhotic ʰ glide

# How a text is read out, for `sylli count` and --spoken.
spoken:
  # The longest ending decides. The -ent of a verb is mute, and that of any other word is said.
  # Where a word can be either (président, content), it is taken for the noun or adjective.
  silent_endings: >-
    e es ent quent guent blient plient crient prient trient trouent
    aiment orment erment irment arment alment èment omment lament ntament stiment priment animent
    fument sument #valent llument
  # The e of a conjunction is said, as that of que is.
  sounded_endings: >-
    lorsque puisque quoique
    ment ient uent #serment vraiment gaiment #comment équent éloquent
    accent récent décent innocent adjacent jacent scent réticent vincent pourcent
    cident sident vident rudent #ardent trident #précédent antécédent xcédent strident
    #agent #argent urgent sergent régent elligent négligent diligent tingent digent tangent détergent émergent
    talent valent iolent solent excellent nolent dolent pulent bulent cculent ruculent
    manent éminent imminent tinent ponent serpent arpent
    #parent apparent transparent érent torrent urrent laurent florent
    présent absent #consent #ressent #content mécontent #latent patent pétent potent mittent
    souvent couvent fervent auvent paravent #avent
  numbers:
    locale: fr
    point: virgule
    minus: moins
    range: à
    beside:
      - before: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
        largest: 1
        words: premier
    whole_decimals: 3
    ordinals: {e: spellout-ordinal, ème: spellout-ordinal, eme: spellout-ordinal, è: spellout-ordinal,
               ᵉ: spellout-ordinal}
    roman_beside: siècle chapitre acte tome
    clock: {full: heures, between: heures}
    scales: {million: million de, millions: millions de, milliard: milliard de, milliards: milliards de,
             k: mille, M: millions de, Md: milliards de, Mds: milliards de}
    currencies:
      €: [un euro, euros]
      $: [un dollar, dollars]
      £: [une livre, livres]
    units:
      "%": pour cent
      °: [un degré, degrés]
      °C: [un degré, degrés]
      h: [une heure, heures]
      min: [une minute, minutes]
      km/h: kilomètres heure
      km: [un kilomètre, kilomètres]
      m²: [un mètre carré, mètres carrés]
      km²: [un kilomètre carré, kilomètres carrés]
      m: [un mètre, mètres]
      cm: [un centimètre, centimètres]
      mm: [un millimètre, millimètres]
      kg: [un kilo, kilos]
      g: [un gramme, grammes]
      sec: [une seconde, secondes]
      l: [un litre, litres]
      ml: [un millilitre, millilitres]
      mg: [un milligramme, milligrammes]
      kW: [un kilowatt, kilowatts]
      M€: [un million d'euros, millions d'euros]
      Md€: [un milliard d'euros, milliards d'euros]
      Mds€: milliards d'euros
      millions€: millions d'euros
      milliards€: milliards d'euros
      Go: [un gigaoctet, gigaoctets]
      Mo: [un mégaoctet, mégaoctets]
  plurals: {s: s}
  letters: {b: bé, c: cé, d: dé, f: effe, g: gé, h: ache, j: ji, k: ka, l: elle, m: emme, n: enne,
            p: pé, q: ku, r: erre, s: esse, t: té, v: vé, w: doublevé, x: ixe, y: i grec, z: zède}
  titles: {M.: monsieur, MM.: messieurs, Mme: madame, Mmes: mesdames, Mlle: mademoiselle,
           Dr: docteur, Pr: professeur, Mgr: monseigneur, St: saint, Ste: sainte, n°: numéro,
           cf.: confer, p. ex.: par exemple, env.: environ}
  abbreviations: {etc.: et cétéra, etc: et cétéra, 1er: premier, 1ᵉʳ: premier, Ier: premier,
                  1re: première, 1ère: première, 2nd: second, 2nde: seconde, J.-C.: Jésus-Christ,
                  est-ce: esse, ok: oké, OK: oké, km: kilomètres, "&": et, +: plus, "=": égale, "%": pour cent,
                  ½: un demi, 1/2: un demi, 1/4: un quart, 3/4: trois quarts}
  unsaid_endings: >-
    ·e ·s ·es ·ne ·nes ·le ·les ·te ·tes ·se ·ses •e •s •es .e .es .e.s .ne.s .le.s -e -e-s (e) (e)s (s)
    (es) (ne) (ne)s
  spelled_shapes: VV VC VCC CCV VCV
  onsets: bl br ch chr cl cr dr fl fr gl gn gr ph phr pl pn pr ps rh sc sch scr sl sm sp sph spl st str
    th tr vr
  initialisms: RER RATP SAV URSS
  words: y t il en un on an or os as ai au eu ou où et es est ils ont une ami été âge âme eau île ère
    ans art arc cri clé blé pré
