# English spelling does not show its syllables, so a model divides it, as the Moby lists do. They
# follow American dictionaries: a stressed short vowel keeps the next consonant (hab-it), and
# suffixes keep their boundary (teach-er). The classes below are for structures and other methods.
format: 1
description: English spelling, divided as American dictionaries do
example: People create beautiful poems.
language: English
spelling: true
model: en-syllables
hierarchy: sylli
extrasyllabic: attach

usual: e t a o i n s h r d l c u m w f g y p b v k j x q z
common_words: the of and to a in is that it was for he i you on with as his be at are not this have

segments:
  vowel: a e i o u y æ œ é è ë ï ö
  glide: w
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v h x
  affricate: j
  stop: p b t d k c g q

diaeresis: ë ï ö

# The word before a clitic is divided alone. The first entry that fits is taken.
clitics:
  - {forms: "'s", after: s x z ch sh ce ge se xe ze, nucleus: true}
  - {forms: "n't", after: d s t ve, nucleus: true}
  - {forms: "'ll 've 're", after: b c d f g k l m n p s t x z ch sh th, nucleus: true}
  - {forms: "'d", after: t d, nucleus: true}
  - {forms: "n't", after: re}
  - {forms: "'s 'll 've 're 'd 'm"}

marks: "'"
elision: letter
lookalikes: {’: "'", ʼ: "'"}

# How a text is read out, for `sylli count`, --spoken and --to. The readings are American.
spoken:
  numbers:
    locale: en
    years: spellout-numbering-year
    decimal_mark: "."
    point: point
    minus: minus
    ordinals: {st: spellout-ordinal, nd: spellout-ordinal, rd: spellout-ordinal, th: spellout-ordinal}
    roman_beside: war chapter part act phase type class volume title
    clock: {full: o'clock, zero: oh}
    scales: {thousand: thousand, million: million, billion: billion, trillion: trillion,
             k: thousand, K: thousand, m: million, M: million, bn: billion, B: billion}
    currencies:
      $: [one dollar, dollars]
      £: [one pound, pounds]
      €: [one euro, euros]
      ¥: yen
    units:
      "%": percent
      ¢: [one cent, cents]
      °: [one degree, degrees]
      °C: [one degree Celsius, degrees Celsius]
      °F: [one degree Fahrenheit, degrees Fahrenheit]
      am: ay em
      km: [one kilometer, kilometers]
      cm: [one centimeter, centimeters]
      mm: [one millimeter, millimeters]
      kg: [one kilogram, kilograms]
      mg: [one milligram, milligrams]
      ml: [one milliliter, milliliters]
      ft: [one foot, feet]
      lb: [one pound, pounds]
      lbs: pounds
      oz: [one ounce, ounces]
      mph: miles per hour
      Hz: hertz
      kHz: kilohertz
      ms: [one millisecond, milliseconds]
  letters: {a: ay, b: bee, c: see, d: dee, e: ee, f: eff, g: gee, h: aitch, i: eye, j: jay, k: kay,
            l: el, m: em, n: en, o: oh, p: pee, q: cue, r: ar, s: ess, t: tee, u: you, v: vee,
            w: double you, x: ex, y: why, z: zee}
  plurals: {s: "'s"}
  titles: {Mr.: mister, Mr: mister, Mrs.: missus, Mrs: missus, Ms.: miz, Ms: miz, Dr.: doctor,
           Dr: doctor, Prof.: professor, St.: saint, St: saint, Mt.: mount, Mt: mount,
           Rev.: reverend, Gov.: governor, Sen.: senator, Rep.: representative, Gen.: general,
           Lt.: lieutenant, Col.: colonel, Sgt.: sergeant, Capt.: captain, vs.: versus, vs: versus,
           e.g.: for example, i.e.: that is, approx.: approximately, Ph.D.: pee aitch dee}
  abbreviations: {etc.: et cetera, etc: et cetera, Jr.: junior, Jr: junior, Sr.: senior,
                  Inc.: incorporated, Ltd.: limited, Ltd: limited, Corp.: corporation,
                  Co.: company, dept.: department, Ave.: avenue, Blvd.: boulevard, Rd.: road,
                  Jan.: January, Feb.: February, Apr.: April, Aug.: August, Sept.: September,
                  Oct.: October, Nov.: November, Dec.: December, ok: okay, OK: okay,
                  "&": and, +: plus, "=": equals, ½: one half, 1/2: one half, ¼: one quarter,
                  1/4: one quarter, ¾: three quarters, 3/4: three quarters, 1/3: one third,
                  2/3: two thirds}
  # Two or three capitals are spelled, unless they are a closed syllable (RAM) or one of `words`.
  spelled_shapes: VV CV VC VVV VVC VCV VCC CVV CCV
  onsets: bl br ch chr cl cr dr dw fl fr gh gl gn gr kh kl kn kr mc mcc mcd ph phr pl pn pr ps rh sc
    sch scr sh shr sk sl sm sn sp sph spl spr sq st str sw th thr tr tw wh wr
  # An entry in capitals holds only where the word is written in capitals.
  initialisms: US IT AARP ADHD ASAP DOD DOJ ESPN FAQ GOP HIV ISBN LAX MIT NYPD LAPD PVC SEC SUV UCLA
    UCSD USDA USPS USSR UTF VIP YMCA usa uk fbi cia ceo dna nba diy url usb atm ufo
  words: a i o ad ah am an as at ax be by do go ha he hi if in is it ma me my no of oh on or ow ox pa
    so to up us we ace act add age ago aid aim air all amp and ant any ape app apt arc are ark arm art
    ash ask ate awe axe bay bee boo boy buy bye cry cue day die dry due dye ear eat eel egg ego elf
    elk elm end era eve eye fee flu fly foe fry gay goo guy hay hey hue ice icy ill ink inn ion its
    ivy jay joe joy key lay lee lie may oak oar oat odd off oil old one opt ore our out owe owl own
    pay pea pie pro pry ray say sea see she shy ski sky sly soy spa spy sue tea the tie toe too toy
    try two urn use via way wee who why woe yay yea you zoo
    hm hmm hmmm mm mmm sh shh shhh psst pst brr grr tsk nth zzz
