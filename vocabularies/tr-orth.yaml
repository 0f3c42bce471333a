# The rule is the Türk Dil Kurumu's: of the consonants between two vowels, only the last begins the
# next syllable.
format: 1
extends: international
description: Turkish spelling
example: İstanbul çok güzel
language: Turkish
code_page: windows-1254
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: a e i n r l ı k d m y u t s b o ü ş z g ç h ğ v c ö p f j â
# The letters from which `generate` builds syllables.
native: a e ı i o ö u ü p b t d k g ç c f v s z ş h ğ m n l r y
common_words: bir ve bu da de için çok ile ne o daha gibi ama ben en var mi her kadar sonra

segments:
  vowel: a e ı i o ö u ü â î û
  glide: y w ğ
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v ş j h x
  affricate: c ç
  stop: p b t d k g q

# The capitals of the two i's. An apostrophe separates a name from its suffix, and ends no word.
lookalikes: {I: ı, İ: i, ’: "'", ʼ: "'"}
marks: "'"
elision: letter

onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,glide

# How a text is read out, for `sylli count` and --spoken.
spoken:
  numbers:
    locale: tr
    point: virgül
    minus: eksi
    whole_decimals: 3
    ordinals: {.: spellout-ordinal}
    roman_ordinals: 30
    clock: {zero: sıfır}
    scales: {bin: bin, milyon: milyon, milyar: milyar}
    currencies: {₺: lira, TL: lira, $: dolar, €: avro, £: sterlin}
    units: {°: derece, °C: derece, km: kilometre, m: metre, cm: santimetre, mm: milimetre,
            kg: kilogram, g: gram, dk: dakika, sn: saniye, l: litre, ml: mililitre, mg: miligram}
  letters: {b: be, c: ce, ç: çe, d: de, f: fe, g: ge, ğ: yumuşak ge, h: he, j: je, k: ke, l: le,
            m: me, n: ne, p: pe, q: kü, r: re, s: se, ş: şe, t: te, v: ve, w: çift ve, x: iks,
            y: ye, z: ze}
  titles: {Dr.: doktor, Prof.: profesör, Doç.: doçent, Av.: avukat, Sn.: sayın, Hz.: hazreti,
           Cad.: caddesi, Sok.: sokağı, Mah.: mahallesi, No.: numara, bkz.: bakınız, örn.: örneğin}
  # The sign for per cent stands before its number, and is read there.
  abbreviations: {"%": yüzde, vb.: ve benzeri, vs.: vesaire, yy.: yüzyıl, MÖ: milattan önce,
                  MS: milattan sonra, TL: lira, km: kilometre, "&": ve, +: artı, "=": eşittir}
  spelled_shapes: VCC VCCC
  onsets: bl br dr fl fr gl gr kl kr pl pr ps sk sp st tr
  initialisms: AB
  words: alt üst ilk aşk ırk art ant
