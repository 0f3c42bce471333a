# This follows the word division of the Institute of the Czech Language (Internetová jazyková
# příručka), but a lone vowel is a syllable too (o-ko). Prefixes and compounds are kept apart.
# The Institute allows several divisions of a cluster (se-stra, ses-tra), and this gives one.
format: 1
extends: international
description: Czech spelling
example: Vlk přeběhl přes louku.
language: Czech
code_page: windows-1250
spelling: true
regions: {CZ: ""}
method: onset
hierarchy: sylli
extrasyllabic: attach
hyphenation: cs_CZ

usual: e o a n t s i l d v k m r p u í j c á h y z b ě ž ř é č š ý ů f g ú x ď ň w ť ó
# The letters from which `generate` builds syllables.
native: a á e é i í o u ů y ý p b t d k c č s z š ž ř v h ch m n l r j
common_words: a se v na je to že s z si do jsem ale o i tak pro ve za co k jako jak po by už od jsou
  když

segments:
  vowel: a á e é ě i í o ó u ú ů y ý
  glide: j
  rhotic: r
  lateral: l
  nasal: m n ň
  sibilant: s z š ž
  fricative: f v w h ch ř x
  affricate: c č dž
  stop: p b t d ť ď k g q

sets:
  V: a á e é ě i í o ó u ú ů y ý
  C: b c č d f g h j k l m n p r ř s š t v z ž
  T: p b t d k c č s z š ž v h j

symbols:
  # In loans, ail has one vowel (de-tail).
  i: [{phone: j, after: a, before: l}, i]
  qu: {phone: q, before: V}
  # The m of sedm and osm is a nucleus, also in their compounds (o-sm-náct).
  m: [{phone: ṃ, class: nasal, after: d s ž, before: "T ná #"}, m]

diphthongs: ou au eu

# The dictionary may break these only here, so not in neu-trál-ní. `word_prefixes` has the rest.
seams_in_sounds:
  - {before: h ž}
  - {after: o a}
  - {after: e, before: um us#}
  - {after: zne pře sebe}

# r and l are nuclei after a consonant, before another or at the end of a word (vlk, ví-tr).
nuclei:
  - phones: r l
    after: stop affricate fricative sibilant nasal
    before: "stop affricate fricative sibilant nasal #"
  - {phones: r, after: stop affricate fricative sibilant nasal, before: lateral glide}
  - {phones: ṃ, after: stop sibilant, before: "stop affricate fricative sibilant nasal glide #"}

word_prefixes:
  # A prefix makes no diphthong with the u of a root (na-u-čit, po-u-žít).
  - {forms: na za pra pře sebe samo znovu mimo spolu, before: u, except: nauti nause samou# samouk#}
  - {forms: ne, before: u, except: neutr neuro neuró neural neurál neurit neuras neum# neuman}
  - {forms: po, before: uč uk upra uži uží usm um uv ul uraz, except: poulič}
  - {forms: do, before: uč uk up um, except: doupě doupa}
  - {forms: ne, before: pouč pouk použ nauč zauj}
  # The dictionary breaks this stem inside its diphthong, and then after the t.
  - {forms: neu, before: tr}
  # These keep their last consonant (roz-šla-pat, pod-vo-zek).
  - {forms: roz čtyř dvoj troj trans, before: C, except: transkr dvojk trojk dvojč trojč}
  - {forms: od nad pod před, before: v ch š z k t p s, except: nadvakr}
  - {forms: ten tam, before: hle}
  - {forms: post, before: d g j k m p s t}
  - {forms: sub hyper dvoj troj šéf, before: a e o in, except: dvoje# troje# trojo trojan šéfo}
  # So does a numeral before the a that joins it to the tens (pět-a-dva-cet).
  - {forms: pět šest devět jeden, before: adva atři ačtyř apad ašed ased aosm adev apůl}
  # After these, a cluster that can begin a root begins the syllable (o-prav-du, u-tká-ní).
  - forms: do na ne po pro pře při pří u vy vý za zá se ze ve obe ode pode roze zne sou
    before: &root_clusters >-
      st sp sk sl sm sn sv sch št šť šk šp šl šv zn zv zd zb zr kv tv čt tk tm cp ct chv chl chr
      pr př pl br bl tr tř kr kř kl hr hl hn fr gr vl vr vn vz mn ml
    except: >-
      dobr uhl sestra sestry vesn vesm zevn přísn přímn umn zebr přesn přesl výšk prostn sekr sekv
  - {forms: o, before: pr př pl tř kr hr hl chr chl sch sv stat zn zv}
  # So it does after the commonest first parts of compounds (an-ti-sta-tic-ký).
  - forms: >-
      anti auto bio cyto elektro euro foto hydro izo makro mega meta mikro mini mono multi neuro
      poly radio tele termo ultra jedno dvou tří pěti šesti sedmi osmi devíti deseti dvaceti třiceti
      několika mnoha mnoho malo velko vysoko nízko novo staro polo samo sebe spolu znovu vele mezi
      mimo proti vnitro jiho severo středo levo pravo vodo dřevo
    before: *root_clusters
    except: samotk protivn jednotk

# What this language adds to the shared list of foreign words.
loans:
  endings: {add: u em y ů ech ový ová ové}
  except: beat michael house love dave

# Commas separate alternatives, and brackets mark what may be absent.
onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,glide
  - stop,f,ch,h r,ř
  - s t,p,k r,ř,v,l

# How a text is read out, for `sylli count` and --spoken. CLDR has no Czech ordinals.
spoken:
  numbers:
    locale: cs
    point: celá
    minus: minus
    range: až
    beside:
      - before: ledna února března dubna května června července srpna září října listopadu prosince
        largest: 31
        words: prvního druhého třetího čtvrtého pátého šestého sedmého osmého devátého desátého
          jedenáctého dvanáctého třináctého čtrnáctého patnáctého šestnáctého sedmnáctého osmnáctého
          devatenáctého dvacátého třicátého
      - after: benedikt boleslav ferdinand františek jan jindřich josef karel leopold lev ludvík
          otakar pavel pius rudolf václav vladislav
        roman: true
        largest: 31
        words: první druhý třetí čtvrtý pátý šestý sedmý osmý devátý desátý jedenáctý dvanáctý
          třináctý čtrnáctý patnáctý šestnáctý sedmnáctý osmnáctý devatenáctý dvacátý třicátý
    whole_decimals: 2
    clock: {zero: nula}
    scales: {tis.: tisíc, mil.: milionů, mld.: miliard}
    currencies:
      Kč: [jedna koruna, koruny, korun]
      €: [jedno euro, eura, eur]
      $: [jeden dolar, dolary, dolarů]
      £: [jedna libra, libry, liber]
    units:
      "%": [jedno procento, procenta, procent]
      °: &degree [jeden stupeň, stupně, stupňů]
      °C: *degree
      km/h: [jeden kilometr za hodinu, kilometry za hodinu, kilometrů za hodinu]
      km: [jeden kilometr, kilometry, kilometrů]
      m: [jeden metr, metry, metrů]
      cm: [jeden centimetr, centimetry, centimetrů]
      mm: [jeden milimetr, milimetry, milimetrů]
      kg: [jeden kilogram, kilogramy, kilogramů]
      g: [jeden gram, gramy, gramů]
      l: [jeden litr, litry, litrů]
      ml: [jeden mililitr, mililitry, mililitrů]
      h: &hour [jedna hodina, hodiny, hodin]
      hod.: *hour
      min: [jedna minuta, minuty, minut]
      tis.: [jeden tisíc, tisíce, tisíc]
      mil.: [jeden milion, miliony, milionů]
      mld.: [jedna miliarda, miliardy, miliard]
      mg: [jeden miligram, miligramy, miligramů]
  letters: {b: bé, c: cé, č: čé, d: dé, ď: ďé, f: ef, g: gé, h: há, j: jé, k: ká, l: el, m: em,
            n: en, ň: eň, p: pé, q: kvé, r: er, ř: eř, s: es, š: eš, t: té, ť: ťé, v: vé,
            w: dvojité vé, x: iks, y: ypsilon, z: zet, ž: žet}
  titles: {např.: například, tzv.: takzvaný, tj.: to jest, tzn.: to znamená, resp.: respektive,
           popř.: popřípadě, mj.: mimo jiné, č.: číslo, str.: strana, ul.: ulice, sv.: svatý,
           Dr.: doktor, MUDr.: doktor, JUDr.: doktor, PhDr.: doktor, Ing.: inženýr, Mgr.: magistr,
           Bc.: bakalář, prof.: profesor, doc.: docent, cca: cirka, §: paragraf}
  abbreviations: {atd.: a tak dále, atd: a tak dále, apod.: a podobně, aj.: a jiné, Kč: korun,
                  př. n. l.: před naším letopočtem, n. l.: našeho letopočtu, km: kilometrů,
                  ČR: čé er, "&": a, +: plus, "=": rovná se, "%": procent}
  spelled_shapes: VV VC VCC CCV VCV
  initialisms: MHD ODS
  # The prepositions with no vowel lean on the next word, and add no syllable.
  words: k s v z ač ať až od on ob os um už ano ale ani aby asi oko ona oni ono kdo kde kdy dva dvě
    tři sto pro při zda zde dne dny mně vše zlo akt ach
    vlk krk prst smrt trh srp plch vrch hrst čtvrt krb chrt srst slz vln drž mlč strč skrz
