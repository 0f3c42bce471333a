# This follows the word division of the PWN spelling dictionary, but a lone vowel is a syllable too
# (o-ko). Digraphs, au and eu stay whole, and common prefixes are kept apart. PWN lets a cluster be
# divided anywhere. Here a syllable begins with an obstruent and a liquid (do-bry), with s and a
# stop (mia-sto), and otherwise mostly with one consonant (mat-ka).
format: 1
extends: international
description: Polish spelling
example: Dziewczyna piecze ciasto.
language: Polish
code_page: windows-1250
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: a i e o z n t s w r c y d k m j p l u b ę ł g ż h ó ą ś ć f ń ź
# The letters from which `generate` builds syllables.
native: a e i o u y ą ę ó p b t d k g c cz dz s z sz ż rz f w ch m n l ł r j
common_words: w i nie na się to z do jest że o jak a ale co tak za od po dla tym czy przez tego są
  już

segments:
  vowel: a ą e ę i o ó u y
  glide: j
  rhotic: r
  lateral: l ł
  nasal: m n ń
  sibilant: s z ś ź sz ż rz
  fricative: f w v h ch x
  affricate: c ć cz dz dź dż
  stop: p b t d k g q

sets:
  V: a ą e ę i o ó u y
  C: b c ć d f g h j k l ł m n p r s ś t w z ź ż

symbols:
  # Before a vowel i softens a consonant or is a glide, and is no syllable (cia-sto, Ma-ria).
  i: [{phone: ʲ, class: glide, before: V}, i]
  # After a or e, u is a glide (au-to, Eu-ro-pa), except in the Latin endings (mu-ze-um).
  u: [{phone: u, after: e, before: "m# sz s#"}, {phone: ʷ, class: consonant, after: a e}, u]
  # In loans y is a glide beside a vowel (dis-play, yeti).
  y: [{phone: j, after: a e o}, {phone: j, after: "#", before: V}, y]
  qu: {phone: q, before: V}

word_prefixes:
  # A prefix makes no diphthong with the u of a root (na-u-ka, za-u-fać).
  - {forms: na za pra nie prze poza, before: u, except: nauty nauru}
  - {forms: re, before: uż ut un}
  # These keep their last consonant before another (od-zy-skać, roz-wój).
  - forms: od nad pod przed roz bez
    before: C
    except: >-
      odra# odry# odrze# odzie odzia podzi podle# podły# podła# podłe# nadzi przedzi przedrz
      przedłu
  - {forms: pod nad, before: ziem}
  - {forms: ob, before: j l ł s c m n w, except: oblicz obłok obły}
  # Before a vowel most such beginnings are no prefix (po-da-tek), so the roots are named.
  - {forms: bez roz nad pod przed od, before: uży ucz uzna ustan owoc okol ogran oficer orę interes}
  - {forms: współ naj kontr, before: C a e i o u, except: najem najął najęt kontra kontro kontru}
  # After these, a cluster that can begin a root begins the syllable (wy-znać, za-cząć).
  - forms: do na nie o po prze przy u wy za
    before: >-
      zn zw zb zd zg zm zr zł sł sm sn sw śl śr śm śp św szk szcz wsz wst wsp wz wr wł wc kw tw
      dw gw chw gn
    except: poszczą ogn owc
  - {forms: nie, before: kt}
  - {forms: przy, before: najm}
  - {forms: nie po za u, before: od pod nad roz bez}

# What this language adds to the shared list of foreign words.
loans:
  endings: {add: a u em ie y ów om ami ach owy owa owe}
  except: beat michael

# Commas separate alternatives, and brackets mark what may be absent.
onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,j (ʲ)
  - stop,ch,f r,rz (ʲ)
  - p,b,k,g,ch,f l,ł (ʲ)
  - t,k,g,ch w (ʲ)
  - c,s,z j
  - s p,t,k (r,rz,w) (ʲ)
  - s p,k l,ł
  - s,ś c (ʲ)
  - ś l
  - t,d ł
  - c t w

# How a text is read out, for `sylli count` and --spoken. CLDR has no Polish ordinals.
spoken:
  numbers:
    locale: pl
    point: przecinek
    minus: minus
    range: do
    beside:
      - before: stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października
          listopada grudnia
        largest: 31
        words: pierwszego drugiego trzeciego czwartego piątego szóstego siódmego ósmego dziewiątego
          dziesiątego jedenastego dwunastego trzynastego czternastego piętnastego szesnastego
          siedemnastego osiemnastego dziewiętnastego dwudziestego trzydziestego
      - after: aleksander august benedykt bolesław fryderyk henryk jan karol kazimierz leon ludwik
          mieszko mikołaj paweł pius władysław zygmunt
        roman: true
        largest: 31
        words: pierwszy drugi trzeci czwarty piąty szósty siódmy ósmy dziewiąty dziesiąty jedenasty
          dwunasty trzynasty czternasty piętnasty szesnasty siedemnasty osiemnasty dziewiętnasty
          dwudziesty trzydziesty
    whole_decimals: 2
    clock: {zero: zero}
    scales: {tys.: tysięcy, mln: milionów, mld: miliardów}
    currencies:
      zł: &zloty [jeden złoty, złote, złotych]
      PLN: *zloty
      €: euro
      $: [jeden dolar, dolary, dolarów]
      £: [jeden funt, funty, funtów]
    units:
      "%": procent
      proc.: procent
      °: &degree [jeden stopień, stopnie, stopni]
      °C: *degree
      km/h: [jeden kilometr na godzinę, kilometry na godzinę, kilometrów na godzinę]
      km: [jeden kilometr, kilometry, kilometrów]
      m: [jeden metr, metry, metrów]
      cm: [jeden centymetr, centymetry, centymetrów]
      mm: [jeden milimetr, milimetry, milimetrów]
      kg: [jeden kilogram, kilogramy, kilogramów]
      g: [jeden gram, gramy, gramów]
      l: [jeden litr, litry, litrów]
      ml: [jeden mililitr, mililitry, mililitrów]
      gr: [jeden grosz, grosze, groszy]
      godz.: [jedna godzina, godziny, godzin]
      min: [jedna minuta, minuty, minut]
      tys.: [jeden tysiąc, tysiące, tysięcy]
      mln: [jeden milion, miliony, milionów]
      mld: [jeden miliard, miliardy, miliardów]
      r.: roku
      sek.: [jedna sekunda, sekundy, sekund]
      mg: [jeden miligram, miligramy, miligramów]
  letters: {b: be, c: ce, ć: cie, d: de, f: ef, g: gie, h: ha, j: jot, k: ka, l: el, ł: eł, m: em,
            n: en, ń: eń, p: pe, q: ku, r: er, s: es, ś: eś, t: te, v: fau, w: wu, x: iks,
            y: igrek, z: zet, ź: ziet, ż: żet}
  titles: {np.: na przykład, np: na przykład, tzw.: tak zwany, tzn.: to znaczy, tj.: to jest,
           m.in.: między innymi, ul.: ulica, św.: święty, ks.: ksiądz, prof.: profesor, dr: doktor,
           mgr: magister, inż.: inżynier, nr: numer, str.: strona, godz.: godzina, ok.: około,
           wg: według, ds.: do spraw, §: paragraf}
  abbreviations: {itd.: i tak dalej, itd: i tak dalej, itp.: i tym podobne, itp: i tym podobne,
                  p.n.e.: przed naszą erą, n.e.: naszej ery, zł: złotych, tys.: tysięcy,
                  mln: milionów, mld: miliardów, km: kilometrów, "&": i, +: plus,
                  "=": równa się, "%": procent}
  spelled_shapes: VV VC VCC CCV VCV
  # The prepositions with no vowel lean on the next word, and add no syllable.
  words: w z aż iż im od on ów oj ul aby ale ani oko ona one oni ono ile czy dla dwa kto sto zło gra
    dni gdy śni ich akt ach
