# The conventions are those of the Ukrainian Wiktionary, whose editors do not all agree.
format: 1
description: Ukrainian spelling
example: Молоко і вода
language: Ukrainian
spelling: true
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
  sibilant: с з
  fricative: в ф ш ж щ х г
  affricate: ц ч дж дз
  stop: п б т д к ґ
  consonant: ь

# The soft sign belongs to the letter before it.
symbols: {ль: л, нь: н, рь: р, сь: с, зь: з, ць: ц, ть: т, дь: д, дзь: дз}

marks: "'"
lookalikes: {’: "'", ʼ: "'"}

# The first consonant of a cluster always closes the syllable before it (сес-тра).
checked: vowel

# Commas part alternatives; brackets mark what may be absent.
onsets:
  - stop,affricate,fricative,sibilant,nasal,lateral,rhotic,glide
  - stop,г,х,ф rhotic,lateral
  - т,к,д в
  - с,ц к
  - с т,п,к р,в
