format: 1
extends: international
description: Italian spelling, divided as dictionaries do
example: La farmacia è nell'aiuola.
language: Italian
spelling: true
method: onset
hierarchy: tautosyllabic
extrasyllabic: attach

# Its letters and its words, commonest first. A text is known by them.
usual: e a i o n l r t s c d u p m v g h f b z q è à ò ù ì é
# The letters from which `generate` builds syllables.
native: a e i o u p b t d c g ch gh t͡ʃ d͡ʒ z f v s ʃ m n gn l ʎ r
common_words: di e che il la a un è non per in una si le i da con del ma mi della come lo ha più sono

segments:
  vowel: a e i o u y æ œ ø ı ə
  glide: j w
  rhotic: r
  lateral: l ł
  nasal: m n gn
  sibilant: s ß
  fricative: f v x þ ð ph sh
  affricate: z
  stop: p b t d k c g q đ ch gh th
  consonant: h

# Sets of letters for the contexts below
sets:
  A: a e o à á è é ì í ò ó ù ú ï ü  # always a nucleus
  V: a e o à á è é ì í ò ó ù ú ï ü i u
  U: a e o à á è é ò ó ù ú ü u      # a vowel other than i
  I: a e o à á è é ì í ò ó ï i      # a vowel other than u
  E: e è é i ì í ï
  L: b c d f g h l m n p r s t v z
  P: b c d f g p t
  Q: b c f p t

# A symbol's readings are tried in order. `after` and `before` name its neighbours.
symbols:
  à: {phone: a, stress: 1}
  á: {phone: a, stress: 1}
  è: {phone: e, stress: 1}
  é: {phone: e, stress: 1}
  ì: {phone: i, stress: 1}
  í: {phone: i, stress: 1}
  ò: {phone: o, stress: 1}
  ó: {phone: o, stress: 1}
  ù: {phone: u, stress: 1}
  ú: {phone: u, stress: 1}
  ï: i
  ü: u
  # Beside a vowel i and u are glides, unless `hiatus` has given them a diaeresis.
  i: [{phone: j, before: U}, {phone: j, after: A}, i]
  u: [{phone: w, before: I}, {phone: w, after: A}, {phone: w, after: q, before: V}, u]
  y: [{phone: j, before: V}, {phone: j, after: V}, y]
  # Digraphs, some with a mute i
  ci: {phone: t͡ʃ, class: affricate, before: U}
  gi: {phone: d͡ʒ, class: affricate, before: U}
  sc: {phone: ʃ, class: fricative, before: E}
  sci: {phone: ʃ, before: U}
  gl: {phone: ʎ, class: lateral, before: i ì í ï}
  gli: {phone: ʎ, before: U}

# An apostrophe stays with the letter before it, so an elision makes one word of two.
marks: "'"
lookalikes: {’: "'", ‘: "'", ʼ: "'", ´: "'", "`": "'"}

hiatus:
  nuclear: {i: ï, u: ü}
  # A vowel and an apostrophe, as in citta', stand for these.
  accents: {a: à, e: è, i: ì, o: ò, u: ù}
  model: it-hiatus
  final_accents: true  # the model knows accents only where spelling demands them
  # Where the letter is a nucleus, if the model is off or has no opinion. '#' is a word's edge.
  rules:
    - {letter: i, after: "# #L #sp #PL", before: a# e# o# i#}  # mio, via, spia
    - {letter: u, after: "#L #PL", before: a# e# o# iV}            # due, sua, buio
    - {letter: i, after: "#r", before: V}                          # riaprire
    - {letter: i, after: Pr Ql, before: VL}                        # trionfo, cliente
    - {letter: i, after: er log graf metr nom scop pat rap, before: a# e#}
    - {letter: i, after: a e o Lu, before: sm st zz t c n}         # egoista, caffeina
    - {letter: u, after: a, before: r}                             # paura

# For --to. The standard is the modern one: s between vowels is voiced, unless it begins a part of
# the word (ri-solvere).
sounds:
  model: it-sounds
  # `either` names two phones that the spelling does not tell apart, the usual one first.
  letters:
    a: a
    à: a
    á: a
    # The first part of a compound keeps its open vowel (pòrta-voce).
    e:
      - {phone: ɛ, when: stressed, after: "#z", before: r}  # zero, which the model has closed
      - {either: e ɛ, when: stressed}
      - {either: e ɛ, when: pretonic}
      - e
    è: [{phone: e, after: "ch #n #s titr", before: "#"}, ɛ]  # perchè and perche' are perché
    é: e
    o: [{either: o ɔ, when: stressed}, {either: o ɔ, when: pretonic}, o]
    ò: ɔ
    ó: o
    i: [{phone: i, when: nucleus}, j]
    y: [{phone: i, when: nucleus}, j]
    ì: i
    í: i
    ï: i
    u: [{phone: u, when: nucleus}, w]
    ù: u
    ú: u
    ü: u
    æ: e
    œ: e
    ø: ø
    ı: i
    ə: ə
    h: ""
    c: [{phone: t, before: cE}, {phone: t͡ʃ, before: E}, k]
    ci: {phone: t͡ʃ, before: U}
    ck: k
    g: [{phone: d, before: gE}, {phone: d͡ʒ, before: E}, ɡ]
    gi: {phone: d͡ʒ, before: U}
    gl:
      - {phone: ɡ l, after: "# an", before: ic if is it ip ob}
      - {phone: ɡ l, before: ige if}
      - {phone: ʎ, before: i ì í}
    gli: {phone: ʎ, before: U}
    gn: ɲ
    gni: {phone: ɲ, before: U}
    s: [{phone: z, before: b d g l m n r v}, {either: z s, after: V, before: V}, s]
    sc: {phone: ʃ, before: E}
    sci: {phone: ʃ, before: U}
    sh: ʃ
    z: {either: t͡s d͡z}
    zz: {either: t͡s d͡z}
    tz: t͡s
    x: k s
    q: k
    ph: f
    b: b
    d: d
    f: f
    j: j
    k: k
    l: l
    m: m
    n: n
    p: p
    r: r
    t: t
    v: v
    w: w
    ł: l
    ß: s
    đ: d
    ð: ð
    þ: θ
  long: ʎ ɲ ʃ t͡s d͡z  # between vowels, across words too
  # For --doubling, as in Tuscan. Words such as tre, è and caffè end in a stressed vowel.
  doubling:
    after_stressed_vowel: true
    after: a da su tra fra e o ma se che come dove qualche sopra
    # A word that has lost a syllable does not cause it, nor does a pronoun before another.
    except: >-
      po pò' mò' cà' dè' ce ve me+lo me+la me+li me+le me+ne te+lo te+la te+li te+le te+ne
      se+lo se+la se+li se+le se+ne
  # In a user's list these settle z and s. Accents settle stress, e and o.
  respellings: {ẓ: d͡z, ż: d͡z, ẕ: t͡s, ṡ: z, ṣ: z, ş: s}
  # Without the model: the first rule that fits names the stressed syllable, from the word's end.
  stress:
    - {ending: bilV issimV evolV ologV ografV ometrV icV ichV udinV esimV ssero bbero, syllable: 3}
    - {syllable: 2}
  unstressed: >-
    il lo la i gli le un uno una mi ti si ci vi li ne glielo gliela glieli gliele gliene
    di a ad da in con su per tra fra e ed o od ma se che non
    del dello della dei degli delle al allo alla ai agli alle dal dallo dalla dai dagli dalle
    nel nello nella nei negli nelle sul sullo sulla sui sugli sulle col coi
  # Common loans, divided as they are said in Italian, and their phones. They are model-labelled.
  loans: {
    ac-count: ak-ˈkawnt, ac-tion: ˈɛk-ʃon, air-bag: ˈɛr-bɛɡ, ap-peal: ap-ˈpil,
    au-dience: ˈɔ-djens, a-ward: a-ˈwɔrd, ba-by: ˈbɛ-bi, back-ground: bɛk-ˈɡrawnd,
    back-stage: bɛk-ˈstejd͡ʒ, back-up: bɛ-ˈkap, badge: bɛd͡ʒ, band: bɛnd, bar-be-cue: ˈbar-be-kju,
    base-ball: ˈbejz-bol, beach: bit͡ʃ, beat: bit, beige: bɛʒ, bit-coin: bit-ˈkɔjn, black: blɛk,
    black-out: blɛ-ˈkawt, blog-ger: ˈblɔɡ-ɡer, blue: blu, blues: bluz, blue-tooth: blu-ˈtut,
    book: buk, boom: bum, boo-me-rang: ˈbu-me-ranɡ, bou-quet: bu-ˈkɛ, bou-tique: bu-ˈtik,
    boxe: bɔks, brand: brɛnd, break: brɛk, bridge: brid͡ʒ, brow-ser: ˈbraw-zer,
    bud-get: ˈbad-d͡ʒet, buf-fet: buf-ˈfɛ, bu-siness: ˈbiz-nes, byte: bajt, ca-ba-ret: ka-ba-ˈrɛ,
    cash: kɛʃ, cham-pagne: ʃam-ˈpaɲ, cham-pions: ˈt͡ʃɛm-pjons, chance: ʃans, chat: t͡ʃat,
    check: t͡ʃɛk, chef: ʃɛf, chic: ʃik, chip: t͡ʃip, click: klik, cloud: klawd, clown: klawn,
    coach: kot͡ʃ, cock-tail: ˈkɔk-tel, col-lege: ˈkɔl-led͡ʒ, com-mu-ni-ty: kom-ˈmju-ni-ti,
    com-pu-ter: kom-ˈpju-ter, coo-kie: ˈku-ki, cool: kul, co-py-right: ˈkɔ-pi-rajt,
    coun-try: ˈkawn-tri, cou-pon: ku-ˈpɔn, cow-boy: kaw-ˈbɔj, crois-sant: krwas-ˈsan, dance: dɛns,
    da-ta-base: da-ta-ˈbejz, day: dej, de-sign: de-ˈzajn, de-si-gner: de-ˈzaj-ner,
    des-sert: des-ˈsɛr, de-tec-tive: de-ˈtɛk-tiv, de-vice: de-ˈvajs, die-sel: ˈdi-zel,
    dis-count: dis-ˈkawnt, dis-play: dis-ˈplej, dos-sier: dos-ˈsje, down: dawn,
    down-load: dawn-ˈlod, dream: drim, drive: drajv, dri-ver: ˈdraj-ver, e-book: i-ˈbuk,
    é-lite: e-ˈlit, e-lite: e-ˈlit, e-mail: i-ˈmejl, é-quipe: e-ˈkip, e-quipe: e-ˈkip, fake: fejk,
    fan-ta-sy: ˈfan-ta-zi, fa-shion: ˈfɛ-ʃon, feed-back: ˈfid-bɛk, fee-ling: ˈfi-linɡ,
    fic-tion: ˈfik-ʃon, file: fajl, flash: flɛʃ, fol-lo-wer: ˈfɔl-lo-wer, food: fud,
    foot-ball: ˈfut-bol, free: fri, free-lance: fri-ˈlɛns, gad-get: ˈɡad-d͡ʒet, gaffe: ɡaf,
    game: ɡejm, gang: ɡɛnɡ, ga-rage: ɡa-ˈraʒ, gay: ɡej, girl: ɡɛrl, goal: ɡɔl, good: ɡud,
    green: ɡrin, group: ɡrup, hall: ɔl, ham-bur-ger: am-ˈbur-ɡer, han-di-cap: ˈɛn-di-kap,
    hap-py: ˈɛp-pi, hard-ware: ˈard-wer, hash-tag: ˈaʃ-taɡ, high: aj, home: om, ho-tel: o-ˈtɛl,
    house: aws, hu-mour: ˈju-mor, ice-berg: ˈajz-berɡ, in-tel-li-gence: in-ˈtɛl-li-d͡ʒens,
    jazz: d͡ʒɛt͡s, jeans: d͡ʒins, jeep: d͡ʒip, jet: d͡ʒɛt, job: d͡ʒɔb, jog-ging: ˈd͡ʒɔɡ-ɡinɡ,
    jol-ly: ˈd͡ʒɔl-li, ket-chup: ˈkɛt-t͡ʃap, la-dy: ˈlɛ-di, lay-out: lej-ˈawt, lea-der: ˈli-der,
    lea-der-ship: ˈli-der-ʃip, league: liɡ, lea-sing: ˈli-zinɡ, life: lajf, light: lajt,
    like: lajk, line: lajn, live: lajv, lock-down: lok-ˈdawn, look: luk, love: lɔv,
    ma-dame: ma-ˈdam, made: mejd, ma-ga-zine: ˈma-ɡa-d͡zin, mail: mejl, main-stream: mejn-ˈstrim,
    make: mejk, ma-nage-ment: ˈma-nad͡ʒ-ment, ma-na-ger: ˈmɛ-na-d͡ʒer, match: mɛt͡ʃ,
    mee-ting: ˈmi-tinɡ, mouse: maws, mu-sic: ˈmju-zik, mu-si-cal: ˈmju-zi-kol,
    net-work: ˈnɛt-work, new: nju, news: njuz, news-let-ter: njuz-ˈlɛt-ter, night: najt,
    note-book: ˈnɔt-buk, of-fice: ˈɔf-fis, off-line: of-ˈlajn, o-kay: o-ˈkej, on-line: on-ˈlajn,
    out: awt, out-let: ˈawt-let, out-put: ˈawt-put, page: pejd͡ʒ, pass-word: ˈpas-word,
    peo-ple: ˈpi-pol, per-for-mance: per-ˈfɔr-mans, play: plej, pla-yer: ˈple-jer,
    play-list: plej-ˈlist, pool: pul, pre-mier: ˈprɛ-mjer, pride: prajd, pri-va-cy: ˈpraj-va-si,
    pro-vi-der: pro-ˈvaj-der, pub: pab, punk: pank, puz-zle: ˈpa-zol, ran-king: ˈrɛn-kinɡ,
    re-a-li-ty: re-ˈa-li-ti, re-lax: re-ˈlaks, re-make: ri-ˈmejk, re-por-tage: re-por-ˈtaʒ,
    road: rod, ro-bot: ro-ˈbɔt, room: rum, rou-lette: ru-ˈlɛt, rou-lotte: ru-ˈlɔt, round: rawnd,
    rou-ter: ˈru-ter, rou-tine: ru-ˈtin, rug-by: ˈrɛɡ-bi, sand-wich: ˈsɛnd-wit͡ʃ, school: skul,
    scoop: skup, scoo-ter: ˈsku-ter, scout: skawt, screen: skrin, screen-shot: ˈskrin-ʃot,
    sel-fie: ˈsɛl-fi, ser-vice: ˈsɛr-vis, sham-poo: ˈʃam-po, share: ʃɛr, show: ʃo,
    sin-gle: ˈsin-ɡol, sky: skaj, smart-phone: ˈzmart-fon, soap: sop, so-cial: ˈsɔ-ʃal,
    soft-ware: ˈsɔft-wer, sound: sawnd, source: sɔrs, sou-ve-nir: su-ve-ˈnir, space: spejs,
    spea-ker: ˈspi-ker, spray: spraj, stage: staʒ, start-up: star-ˈtap, store: stɔr,
    strea-ming: ˈstri-minɡ, street: strit, style: stajl, suite: swit, tar-get: ˈtar-ɡet,
    team: tim, tech: tɛk, teen: tin, tee-na-ger: ti-ˈnej-d͡ʒer, time: tajm, toast: tɔst,
    toi-lette: twa-ˈlɛt, touch: tat͡ʃ, tour: tur, tour-née: tur-ˈne, trai-ler: ˈtrej-ler,
    trai-ning: ˈtrej-ninɡ, troupe: trup, tu-to-rial: tu-ˈtɔ-rjal, tweet: twit, up-date: ap-ˈdejt,
    u-ser: ˈju-zer, vi-de-o-game: vi-de-o-ˈɡejm, vin-tage: ˈvin-tad͡ʒ, vou-cher: ˈvaw-t͡ʃer,
    wall: wɔl, week: wik, week-end: wi-ˈkɛnd, wel-fare: ˈwɛl-fer, whis-ky: ˈwis-ki, white: wajt,
    wi-fi: waj-ˈfaj, wire-less: ˈwajr-les, yacht: jɔt, zoom: d͡zum,
    # Foreign names
    bru-xelles: bruk-ˈsɛl, cam-bridge: ˈkɛm-brid͡ʒ, charles: t͡ʃarls, char-lie: ˈt͡ʃar-li,
    chi-ca-go: t͡ʃi-ˈka-ɡo, ein-stein: ˈajn-stajn, face-book: ˈfejz-buk, freud: frɔjd,
    george: d͡ʒɔrd͡ʒ, goo-gle: ˈɡu-ɡol, hal-lo-ween: ˈal-lo-win, ha-waii: a-ˈwaj,
    hol-ly-wood: ˈɔl-li-wud, i-pad: ˈaj-pad, i-phone: ˈaj-fon, jack: d͡ʒɛk, jack-son: ˈd͡ʒɛk-son,
    james: d͡ʒejms, jane: d͡ʒejn, jean: ʒan, jim: d͡ʒim, joe: d͡ʒo, john: d͡ʒɔn,
    john-ny: ˈd͡ʒɔn-ni, john-son: ˈd͡ʒɔn-son, jones: d͡ʒons, lee: li, li-ver-pool: ˈli-ver-pul,
    man-ches-ter: ˈmɛn-t͡ʃes-ter, mi-a-mi: ma-ˈja-mi, mi-chael: ˈmaj-kol,
    mi-cro-soft: ˈmaj-kro-soft, mike: majk, paul: pɔl, pe-ter: ˈpi-ter, queen: kwin,
    ri-chard: ˈri-t͡ʃard, shake-speare: ˈʃɛk-spir, skype: skajp, steve: stiv, times: tajms,
    trump: tramp, wa-shing-ton: ˈwɔ-ʃinɡ-ton, whats-app: wot-ˈsap, win-dows: ˈwin-doz,
    you-tube: ju-ˈtub,
  }

# Commas separate alternatives; brackets mark what is optional.
onsets:
  - glide
  - j w
  - (s) stop,affricate,fricative,nasal,lateral,rhotic (h) (glide)
  - sibilant,consonant (glide)
  - s h (glide)
  - (s) stop,affricate,fricative,nasal,lateral,rhotic,sibilant w j
  - (s) stop,affricate,fricative,nasal,lateral,rhotic,sibilant j w
  - (s) p,b,t,d,c,k,g,f,v,ch,gh,th,ph r,l (h) (glide)
  - (s) p,b,t,d,c,k,g,f,v r,l w j
  - p s,n (glide)

# For the method legality
codas:
  - (glide) (rhotic,lateral,nasal) (stop,affricate,fricative,sibilant,consonant)

# For the methods hall, cioni and stressed, which take single letters
letter_sets:
  sonorants: m n r l        # close a syllable before any consonant
  geminates: cq             # pairs that split as a double letter does
  digraphs: gn              # pairs that never split
  stops: p b t d c k g f v  # make an onset with a liquid
  liquids: r l
  sibilant: s
  mute: h
  front: i                  # the two high vowels
  back: u

# How a text is read out, for `sylli count`, --spoken and --to.
spoken:
  numbers:
    locale: it
    point: virgola
    minus: meno
    range: a
    beside:
      - before: gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre
          dicembre
        largest: 1
        rules: spellout-ordinal-masculine
      - after: elisabetta isabella caterina giovanna margherita maria
        roman: true
        rules: spellout-ordinal-feminine
      # A number keeps its full form before a word that is no noun, and before the s of uno studente.
      - before: "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre
          novembre dicembre a ad al alla con da dal dei del della delle di e ed è fra ha il in la
          nel nella o per se su tra che non più meno sb* sc* sf* sg* sm* sp* sq* st* sv* z* gn* ps*
          x*"
      - before: milione problema sistema programma tema poeta pianeta campione rione
        largest: 1
        rules: spellout-cardinal-masculine
      # Una loses its vowel before another, as in un'ora.
      - before: "a* e* i* o* u*"
        largest: 91
        rules: spellout-cardinal-masculine
      - before: "*a *à *ione *trice notte parte classe chiave frase stagione mano foto"
        largest: 1
        rules: spellout-cardinal-feminine
      - before: "*"
        largest: 91
        rules: spellout-cardinal-masculine
    whole_decimals: 2
    ordinals: {º: spellout-ordinal-masculine, °: spellout-ordinal-masculine, ª: spellout-ordinal-feminine}
    roman_ordinals: 100
    roman_beside: secolo sec capitolo canto atto libro
    clock: {between: e}
    scales: {mila: mila, milione: milione di, milioni: milioni di, miliardo: miliardo di,
             miliardi: miliardi di, mln: milioni di, mld: miliardi di}
    currencies:
      €: [un euro, euro]
      $: [un dollaro, dollari]
      £: [una sterlina, sterline]
    units:
      "%": per cento
      ‰: per mille
      °C: [un grado, gradi]
      km/h: chilometri orari
      km: [un chilometro, chilometri]
      m²: [un metro quadrato, metri quadrati]
      km²: [un chilometro quadrato, chilometri quadrati]
      m: [un metro, metri]
      cm: [un centimetro, centimetri]
      mm: [un millimetro, millimetri]
      mq: [un metro quadrato, metri quadrati]
      kg: [un chilo, chili]
      g: [un grammo, grammi]
      mln: [un milione, milioni]
      mld: [un miliardo, miliardi]
      min: [un minuto, minuti]
      sec: [un secondo, secondi]
      h: [un'ora, ore]
      l: [un litro, litri]
      ml: [un millilitro, millilitri]
      mg: [un milligrammo, milligrammi]
      kW: chilowatt
      GB: giga
      MB: mega
  plurals: {s: s}
  letters: {b: bi, c: ci, d: di, f: èffe, g: gi, h: acca, j: i lunga, k: cappa, l: èlle, m: èmme,
            n: ènne, p: pi, q: cu, r: èrre, s: èsse, t: ti, v: vu, w: vu, x: ics, y: ìpsilon, z: zèta}
  last_letters: {a: à, c: cì, d: dì, e: é, i: ì, o: ò, t: tì}
  titles: {sig.: signor, sigg.: signori, sig.ra: signora, sig.na: signorina, dott.: dottor,
           dott.ssa: dottoressa, dr.: dottor, prof.: professor, prof.ssa: professoressa,
           avv.: avvocato, ing.: ingegner, arch.: architetto, rag.: ragionier, on.: onorevole,
           sen.: senatore, mons.: monsignor, art.: articolo, pag.: pagina, pagg.: pagine,
           n.: numero, n°: numero, tel.: telefono, cap.: capitolo, vol.: volume, cfr.: confronta,
           es.: esempio, p.es.: per esempio, ca.: circa}
  abbreviations: {ecc.: eccetera, etc.: eccetera, ecc: eccetera, sec.: secolo, a.C.: avanti Cristo,
                  d.C.: dopo Cristo, S.p.A.: èsse pi a, ok: ochèi, OK: ochèi, km: chilometri,
                  "&": e, +: più, "=": uguale, ½: mezzo, 1/2: un mezzo,
                  1/3: un terzo, 2/3: due terzi, 1/4: un quarto, 3/4: tre quarti}
  onsets: bl br ch cl cr dr fl fr gh gl gn gr pl pr ps sb sc sch scr sd sf sg sl sm sn sp spl spr sq st
    str sv tr
  spelled_shapes: VCC
  initialisms: cgil ibm usb atm adsl
  words: vi di mi ci li est alt art asl all app
