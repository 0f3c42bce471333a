# Schools allow more than one division of a cluster. This one keeps prefixes apart, and begins a
# syllable with a stop and р or л (У-кра-ї-на).
format: 1
description: Ukrainian spelling
example: Молоко і вода
language: Ukrainian
code_page: windows-1251
spelling: true
regions: {UA: ""}
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: о а н и і в т е р с к л у д м п я з ь б г ч х й ц ю ж ш є ї щ ф ґ
# The letters from which `generate` builds syllables.
native: а е є и і ї о у ю я п б т д к ґ ц ч дж дз в ф с з ш ж щ х г м н л р й
common_words: і в на не що з у та до я це як він а й за але його від про ми по вона

segments:
  vowel: а е є и і ї о у ю я
  glide: й
  rhotic: р
  lateral: л
  nasal: м н
  sibilant: с сь з
  fricative: в ф ш ж щ х г
  affricate: ц ць ч дж дз
  stop: п б т д к ґ
  consonant: ь

# The soft sign belongs to the letter before it.
symbols:
  # Before я, ю, є or ї a soft consonant ends the syllable (міль-ярд).
  ль: [{class: consonant, before: J}, л]
  нь: [{class: consonant, before: J}, н]
  рь: р
  зь: з
  ть: т
  дь: д
  дзь: дз

marks: "'"
# What people type for the apostrophe, which the Ukrainian keyboard long lacked.
lookalikes: {’: "'", ʼ: "'", ‘: "'", "`": "'", ´: "'", ʹ: "'", ′: "'"}

sets:
  C: б в г ґ д ж з к л м н п р с т ф х ц ч ш щ
  J: я ю є ї

word_prefixes:
  # These keep their last consonant before another (пред-став-ник, над-зви-чай-но).
  - forms: від під над перед пред роз без між спів пів через серед понад держ спец
    before: C
    except: надр# надра# надрук надво піджак
  - {forms: об, before: C, except: обл обр}
  - {forms: о, before: сві сво знак знач знай}
  - {forms: ін кон, before: ст сп}
  - {forms: не по за на, before: від під над роз без пред}
  # After these, a cluster that can begin a root begins the syllable (за-ступ-ник, ви-зна-ти).
  # So it does after the commonest first parts of compounds (во-до-схо-ви-ще).
  - forms: >-
      ви до за на не по при про пере у авто само водо бого благо одно ново право боє праце
      теле радіо відео мікро гідро енерго електро біо аеро фото кіно
    before: ст сп ск сл см сн св сх зн зв зб зд зм зр зл зг кв тв дв хв цв шк шт вст вч вз вр сф
    except: >-
      поста# пости# посту# пості# посла# посли# послом# пошт просто# простог простом# простому простої
      простою# простот проста# просте# просту# прості# простій простіш простий простих простим настя
      насті нести нестор дошка# дошки# дошку# назва# назви# назву# назві# назвою# уста# усне# усни усна# усно#

# Commas separate alternatives; brackets mark what is optional.
onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,glide
  - stop,г,х,ф rhotic,lateral
  - т,к в
  - сь,ць к
  - с т,п,к р,в
  - ш л
  - ж д

# How a text is read out, for `sylli count` and --spoken. CLDR has no Ukrainian ordinals.
spoken:
  numbers:
    locale: uk
    point: кома
    minus: мінус
    beside:
      - before: січня лютого березня квітня травня червня липня серпня вересня жовтня листопада
          грудня
        largest: 31
        words: першого другого третього четвертого п'ятого шостого сьомого восьмого дев'ятого
          десятого одинадцятого дванадцятого тринадцятого чотирнадцятого п'ятнадцятого шістнадцятого
          сімнадцятого вісімнадцятого дев'ятнадцятого двадцятого тридцятого
        tens: двадцять тридцять
      - after: бенедикт генріх іван карл лев людовик микола олександр павло петро пій
        roman: true
        largest: 31
        words: перший другий третій четвертий п'ятий шостий сьомий восьмий дев'ятий десятий
          одинадцятий дванадцятий тринадцятий чотирнадцятий п'ятнадцятий шістнадцятий сімнадцятий
          вісімнадцятий дев'ятнадцятий двадцятий тридцятий
        tens: двадцять тридцять
    whole_decimals: 2
    singular_after_one: true
    clock: {zero: нуль}
    scales: {тис.: тисяч, млн: мільйонів, млрд: мільярдів}
    currencies:
      грн: &hryvnia [одна гривня, гривні, гривень]
      ₴: *hryvnia
      $: [один долар, долари, доларів]
      €: євро
    units:
      "%": [один відсоток, відсотки, відсотків]
      °: &degree [один градус, градуси, градусів]
      °C: *degree
      км/год: кілометрів на годину
      км: [один кілометр, кілометри, кілометрів]
      м: [один метр, метри, метрів]
      см: [один сантиметр, сантиметри, сантиметрів]
      мм: [один міліметр, міліметри, міліметрів]
      кг: [один кілограм, кілограми, кілограмів]
      г: [один грам, грами, грамів]
      л: [один літр, літри, літрів]
      хв: [одна хвилина, хвилини, хвилин]
      тис.: [одна тисяча, тисячі, тисяч]
      млн: [один мільйон, мільйони, мільйонів]
      млрд: [один мільярд, мільярди, мільярдів]
      р.: року
      мл: [один мілілітр, мілілітри, мілілітрів]
      год: [одна година, години, годин]
  letters: {б: бе, в: ве, г: ге, ґ: ґе, д: де, ж: же, з: зе, й: йот, к: ка, л: ел, м: ем, н: ен,
            п: пе, р: ер, с: ес, т: те, ф: еф, х: ха, ц: це, ч: че, ш: ша, щ: ща}
  titles: {вул.: вулиця, просп.: проспект, ім.: імені, проф.: професор, св.: святий, див.: дивись,
           напр.: наприклад, т. зв.: так званий, №: номер}
  abbreviations: {т. д.: так далі, т.д.: так далі, т. п.: тому подібне, т.п.: тому подібне,
                  ін.: інше, обл.: область, рр.: роки, ст.: століття, грн: гривень, тис.: тисяч,
                  млн: мільйонів, млрд: мільярдів, км: кілометрів, США: се ше а, +: плюс,
                  "=": дорівнює, "%": відсотків}
  hums: м хм гм мгм ш тс
  spelled_shapes: VC VCC
  initialisms: СБУ ЗСУ НБУ ДПА ФСБ
  # Those with no vowel lean on a neighbour, and add no syllable.
  words: в з й б ж із їх їм їй ох ах аж ось як от он ум акт
