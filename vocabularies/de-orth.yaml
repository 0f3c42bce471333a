# These are Duden's spoken syllables (Sprechsilben). A single vowel is one too (A-bend), although
# a printer would not break there. Compounds and prefixes divide between morphemes (Haus-tür), which
# Pyphen's dictionary knows. Elsewhere the last consonant begins the next syllable (Fens-ter).
format: 1
extends: international
description: German spelling
example: Am Abend steht die Haustür offen.
language: German
spelling: true
hyphenation: de_DE
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: e n i r s t a h d u l c g m o b w f k z v p ü ä ö ß j y x q
# The letters from which `generate` builds syllables.
native: a e i o u ä ö ü p b t d k g z f w s sch ch h m n l r j
common_words: die der und in das ich ist nicht zu den von mit es ein auf für im sie eine sich auch dem

segments:
  vowel: a e i o u ä ö ü y é
  glide: j ĭ
  rhotic: r rh
  lateral: l
  nasal: m n
  sibilant: s ß sch
  fricative: f v w ch ph
  affricate: z x
  stop: p b t d k g c ck q qu th
  consonant: h ə

sets:
  V: a e i o u ä ö ü é
  L: a e i o u ä ö ü y b c d f g h k l m n p r s t x z

# A symbol's readings are tried in order. A morpheme boundary counts as '#'.
symbols:
  y: [{phone: j, after: "#", before: V}, y]
  # Pairs that are one vowel only in loans and names (Team, Coach, Goe-the)
  ea: {phone: e, after: t tr dr br, before: m# ms# k}
  oa: {phone: o, after: c b l t, before: ch rd d st}
  oe: {phone: ö, after: "#g", before: "# th"}
  ui: {phone: i, after: "#pf #h", before: "#"}

# A morpheme boundary separates these too (be-in-hal-ten, Mu-se-um).
diphthongs: ei ai au äu eu ie aa ee oo ey ay oy ou

# The dictionary may break a digraph or a diphthong only here, so not in Fort-schritt or Fein-staub.
seams_in_sounds:
  - {before: h}                                       # Rat-haus, er-hal-ten
  - {after: s, before: chen chef chanc chem char chip chir chin chor chör chron christ chaos check}
  - {before: yV}                                      # Ma-ya
  - {after: be ge zo ko ro}                           # be-in-hal-ten, ge-ehrt, Ko-o-pe-ra-ti-on
  - {after: a, before: a iv ik isch iti ind unt unio}
  - {after: o, before: org unf unt unio}
  - {after: e, before: en ell erk erf erg erl erh ein in# ine ins inh ist ism ier um us# un}
  - {after: ä, before: um us#}
  - {after: i, before: en ell er# ern# ers# erin erm erar erog eur eu# eus# ett etn etä etis ego#}
  - {after: rri mi ni ri, before: el# ela ele# els# era# ere# eren# eref eree ereb erel erep eres}
  - {after: zi ari si fi qui, before: es# esta em#}
  - {after: reli, before: ef}

# ə stands for a mute e, and ĭ for an i that is no syllable.
read_as:
  # The commonest parts of English loans (on-line, Soft-ware)
  - {letter: e, as: ə, before: "# s#",
     after: "onlin fflin adlin ftwar rdwar tphon #iphon ebsit pdat #dat #liv #lik"}
  - {letter: e, as: ə, after: "#fac #hom #com", before: book page back off}
  # Duden divides Na-ti-on and spe-zi-ell, but gives their sound with two syllables.
  - {letter: i, as: ĭ, after: Lt Ls Lz Lx Lg Ln ll, before: on al ell ent ös ard, spoken: true}

word_prefixes:
  # The dictionary sees a compound here.
  - {forms: eu, before: ro}
  - {forms: zwei, before: tausend}
  # It has no break between these two vowels.
  - {forms: zo, before: olog}

marks: "'"
elision: letter
lookalikes: {’: "'", ʼ: "'"}

# What this language adds to the shared list of foreign words.
loans:
  endings: {add: en}
  except: michael

onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,j,h (ĭ)

# How a text is read out, for `sylli count` and --spoken.
spoken:
  numbers:
    locale: de
    years: spellout-numbering-year
    point: Komma
    minus: minus
    range: bis
    beside:
      - after: elisabeth katharina maria isabella margrethe
        roman: true
        largest: 39
        article: die
        rules: spellout-ordinal
      - after: albrecht alexander august benedikt clemens eduard ferdinand franz friedrich georg
          gregor gustav heinrich innozenz iwan jakob johann johannes joseph karl konrad leo leopold
          ludwig maximilian napoleon nikolaus otto paul peter philipp pius ramses richard rudolf
          urban wilhelm
        roman: true
        largest: 39
        article: der
        rules: spellout-ordinal
    ordinals: {.: spellout-ordinal, te: spellout-ordinal, ter: spellout-ordinal-r,
               ten: spellout-ordinal-n, tes: spellout-ordinal-s}
    roman_beside: kapitel band teil akt
    clock: {full: Uhr, between: Uhr}
    scales: {Mio.: Millionen, Mrd.: Milliarden, Millionen: Millionen, Milliarden: Milliarden}
    currencies:
      €: &euro [ein Euro, Euro]
      EUR: *euro
      $: [ein Dollar, Dollar]
      £: [ein Pfund, Pfund]
      CHF: [ein Franken, Franken]
    units:
      "%": [ein Prozent, Prozent]
      °: &degree [ein Grad, Grad]
      °C: *degree
      km/h: Kilometer pro Stunde
      km: [ein Kilometer, Kilometer]
      km²: [ein Quadratkilometer, Quadratkilometer]
      m: [ein Meter, Meter]
      m²: [ein Quadratmeter, Quadratmeter]
      cm: [ein Zentimeter, Zentimeter]
      mm: [ein Millimeter, Millimeter]
      kg: [ein Kilogramm, Kilogramm]
      g: [ein Gramm, Gramm]
      l: [ein Liter, Liter]
      ml: [ein Milliliter, Milliliter]
      h: &hour [eine Stunde, Stunden]
      Std.: *hour
      min: &minute [eine Minute, Minuten]
      Min.: *minute
      Mio.: [eine Million, Millionen]
      Mrd.: [eine Milliarde, Milliarden]
      Sek.: [eine Sekunde, Sekunden]
      sek: [eine Sekunde, Sekunden]
      mg: [ein Milligramm, Milligramm]
      t: [eine Tonne, Tonnen]
      ha: [ein Hektar, Hektar]
      kW: [ein Kilowatt, Kilowatt]
      kWh: [eine Kilowattstunde, Kilowattstunden]
      GB: [ein Gigabyte, Gigabyte]
      MB: [ein Megabyte, Megabyte]
  plurals: {s: s, er: er, ern: ern}
  letters: {b: be, c: ce, d: de, f: ef, g: ge, h: ha, j: jot, k: ka, l: el, m: em, n: en, p: pe,
            q: ku, r: er, s: es, t: te, v: vau, w: we, x: ix, y: ypsilon, z: zet, ß: eszett}
  titles: {z. B.: zum Beispiel, z.B.: zum Beispiel, d. h.: das heißt, d.h.: das heißt,
           u. a.: unter anderem, u.a.: unter anderem, z. T.: zum Teil, z.T.: zum Teil,
           v. a.: vor allem, v.a.: vor allem, i. d. R.: in der Regel, i.d.R.: in der Regel,
           bzw.: beziehungsweise, bzw: beziehungsweise, ca.: circa, vgl.: vergleiche,
           ggf.: gegebenenfalls, evtl.: eventuell, inkl.: inklusive, sog.: sogenannte,
           bspw.: beispielsweise, Dr.: Doktor, Prof.: Professor, Hr.: Herr, St.: Sankt,
           Nr.: Nummer, Abs.: Absatz, Abb.: Abbildung, Tel.: Telefon, §: Paragraf}
  abbreviations: {usw.: und so weiter, usw: und so weiter, etc.: et cetera, etc: et cetera,
                  v. Chr.: vor Christus, n. Chr.: nach Christus, Jh.: Jahrhundert, Str.: Straße,
                  Mio.: Millionen, Mrd.: Milliarden, km: Kilometer, ok: okay, OK: okay, "&": und,
                  +: plus, "=": gleich, "%": Prozent, ½: einhalb, 1/2: einhalb}
  spelled_shapes: VV VC VCC CCV VCV
  onsets: bl br ch chr dr fl fr gl gn gr kl kn kr pf pfl ph pl pr ps sch schl schm schn schr schw sk
    sp spr st str th tr zw
  initialisms: ADAC AfD GmbH KI WG
  words: ab am an er es im in ob um ei au als alt amt arm art auf aus ich ihm ihn ihr ins ist oft ort
    ost uhr und uns ehe oma opa uni uno
