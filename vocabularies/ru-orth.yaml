# This follows the word division of the Rules of Russian Spelling and Punctuation (1956), but a lone
# vowel is a syllable too (я-ма), and ь does not end one before a vowel (се-мья). Double consonants
# are separated, and common prefixes are kept apart. The Rules allow several divisions of a cluster.
# Here a syllable begins with an obstruent and р or л (до-бро), with ст or ск (ме-сто), or else
# mostly with one consonant (кош-ка). These are not Avanesov's open syllables (ко-шка).
format: 1
description: Russian spelling
example: Мальчик пьёт тёплое молоко.
language: Russian
code_page: windows-1251
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach

usual: о е а и т н с в р л к д м п у я ы ь г б з ч й ж х ш ю ц э щ ф ё ъ
# The letters from which `generate` builds syllables.
native: а е ё и о у ы э ю я п б т д к г ц ч в ф с з ш ж щ х м н л р й
common_words: в и на не с что я по а как из это за для о к но то у его он от все так же мы она

# A stress accent (молоко́) stays with its vowel, and changes no division.
segments:
  vowel: а е ё и о у ы э ю я
  glide: й
  rhotic: р
  lateral: л
  nasal: м н
  sibilant: с з
  fricative: в ф ш ж щ х
  affricate: ц ч
  stop: п б т д к г
  consonant: ь ъ

# The soft sign belongs to the letter before it, which then begins no cluster (пись-мо).
symbols:
  ль: л
  рь: р
  мь: м
  нь: н
  вь: в
  фь: ф
  шь: ш
  жь: ж
  щь: щ
  чь: ч
  сь: {class: sibilant}
  зь: {class: sibilant}
  пь: {class: stop}
  бь: {class: stop}
  ть: {class: stop}
  дь: {class: stop}

# Latin letters that are typed for a stressed vowel, which has no character of its own.
lookalikes: {á: а, é: е, ó: о, ý: у, Á: а, É: е, Ó: о, Ý: у}

sets:
  C: б в г д ж з к л м н п р с т ф х ц ч ш щ

word_prefixes:
  # These keep their last consonant before another (от-ра-зить, рас-ска-зать).
  - forms: от под над пред раз рас без бес воз вос из ис меж сверх
    before: C
    except: >-
      отрав отряд подруг подруж подроб расти# растен растет растёт растут растущ истин истор искр
      искус искат восто
  - {forms: об, before: л р с}
  - {forms: без, before: а о у ы}
  - {forms: не по за на про, before: от под над раз рас без бес пред воз вос}
  # After these, a cluster that can begin a root begins the syllable (при-знать, по-смо-треть).
  # So it does after the commonest first parts of compounds (од-но-вре-мен-но).
  - forms: вы до за на не о по при про пере со у подо произо одно много само благо авто теле
    before: >-
      сп сл см сн св сх сч зн зв зб зд зм зр кв тв дв хв цв шк шл шт вс вз вр вл жд гн мн
    except: основ сосн поздн огн овс помн умн

# Commas separate alternatives, and brackets mark what may be absent. Neither й nor ъ is here, so
# each ends its syllable (рай-он, подъ-езд).
onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic
  - п,б,т,д,к,г,ф,х р
  - п,б,к,г,ф,х л
  - с т,к (р,в)
  - с ть

# How a text is read out, for `sylli count` and --spoken.
spoken:
  numbers:
    locale: ru
    point: запятая
    minus: минус
    round_ordinals: {200: двухсотый, 300: трёхсотый, 400: четырёхсотый, 500: пятисотый,
                     600: шестисотый, 700: семисотый, 800: восьмисотый, 900: девятисотый,
                     100000: стотысячный, 1000000: миллионный}
    beside:
      - before: января февраля марта апреля мая июня июля августа сентября октября ноября декабря
        largest: 31
        rules: spellout-ordinal-neuter-genitive
      - after: екатерина елизавета мария
        roman: true
        rules: spellout-ordinal-feminine
    whole_decimals: 2
    singular_after_one: true
    ordinals:
      -й: spellout-ordinal-masculine
      -ый: spellout-ordinal-masculine
      -я: spellout-ordinal-feminine
      -ая: spellout-ordinal-feminine
      -е: spellout-ordinal-neuter
      -ое: spellout-ordinal-neuter
      -го: spellout-ordinal-masculine-genitive
      -ого: spellout-ordinal-masculine-genitive
      -му: spellout-ordinal-masculine-dative
      -м: spellout-ordinal-masculine-locative
      -ом: spellout-ordinal-masculine-locative
      -ой: spellout-ordinal-feminine-genitive
      -ю: spellout-ordinal-feminine-accusative
      -х: spellout-ordinal-plural-genitive
    roman_ordinals: 30
    roman_beside: век века веке глава том часть
    clock: {zero: ноль}
    scales: {тыс.: тысяч, млн: миллионов, млрд: миллиардов}
    currencies:
      ₽: &rouble [один рубль, рубля, рублей]
      руб.: *rouble
      руб: *rouble
      $: [один доллар, доллара, долларов]
      €: евро
    units:
      "%": [один процент, процента, процентов]
      °: &degree [один градус, градуса, градусов]
      °C: *degree
      км/ч: [один километр в час, километра в час, километров в час]
      км: [один километр, километра, километров]
      м: [один метр, метра, метров]
      см: [один сантиметр, сантиметра, сантиметров]
      мм: [один миллиметр, миллиметра, миллиметров]
      кг: [один килограмм, килограмма, килограммов]
      г: [один грамм, грамма, граммов]
      л: [один литр, литра, литров]
      мл: [один миллилитр, миллилитра, миллилитров]
      ч: [один час, часа, часов]
      мин: [одна минута, минуты, минут]
      коп.: [одна копейка, копейки, копеек]
      тыс.: [одна тысяча, тысячи, тысяч]
      млн: [один миллион, миллиона, миллионов]
      млрд: [один миллиард, миллиарда, миллиардов]
      г.: года
      сек: [одна секунда, секунды, секунд]
      мг: [один миллиграмм, миллиграмма, миллиграммов]
  letters: {б: бэ, в: вэ, г: гэ, д: дэ, ж: жэ, з: зэ, й: и краткое, к: ка, л: эль, м: эм, н: эн,
            п: пэ, р: эр, с: эс, т: тэ, ф: эф, х: ха, ц: цэ, ч: че, ш: ша, щ: ща}
  titles: {ул.: улица, проф.: профессор, св.: святой, напр.: например, стр.: страница, №: номер,
           т. е.: то есть, т.е.: то есть, т. к.: так как, т.к.: так как, т. н.: так называемый}
  abbreviations: {т. д.: так далее, т.д.: так далее, т. п.: тому подобное, т.п.: тому подобное,
                  др.: другие, гг.: годы, н. э.: нашей эры, руб.: рублей, тыс.: тысяч,
                  млн: миллионов, млрд: миллиардов, км: километров, США: сэ шэ а, +: плюс,
                  "=": равно, "%": процентов}
  hums: м хм гм мгм ш тс
  spelled_shapes: VV VC VCC CCV
  initialisms: ООО ОАО
  # Those with no vowel lean on a neighbour, and add no syllable.
  words: в к с б ж ль из их им ей её об от он ох ах эх уж ум ад ел ем юг яд акт иск ось ешь что кто
    где два две три все всё вся мне для при про сто дня дни зло
