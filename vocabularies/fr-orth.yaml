# These are written syllables, as Lexique gives them: a mute e counts (chan-te), and vowels in a row
# stay together, with any x between them (loueur, voya-ge, exa-men).
# For spoken syllables, divide phones with fr-ipa.
format: 1
description: French spelling, in written syllables
example: L'oiseau chante aujourd'hui.
language: French
spelling: true
method: onset
hierarchy: sylli
extrasyllabic: attach
vowel_runs: true

usual: e s a i t n r u l o d c p m é v q f b g h j à x è y ê z ç ô â û ù î œ ï
# The letters from which `generate` builds syllables.
native: a e é è i o u p b t d c g ch f v s z j m n gn l r
common_words: de la le et les des en un du une que est pour qui dans a par plus pas au sur ne se il à

segments:
  vowel: a e i o u y à â é è ê ë î ï ô ù û ü ÿ æ œ
  glide: w
  rhotic: r rh
  lateral: l
  nasal: m n gn
  sibilant: s z ç
  fricative: f v j x ch ph sh
  stop: p b t d k c g q th
  consonant: h

sets:
  V: a e i o u y à â é è ê ë î ï ô ù û ü ÿ æ œ

symbols:
  x: [{phone: a, after: V, before: V}, x]
  # What is elided begins the next syllable: qu'il, au-jour-d'hui. An apostrophe counts as '#'.
  qu: {phone: q, before: "#"}
  h: [{phone: ʰ, class: glide, after: "#"}, h]

word_prefixes:
  - {forms: ré, before: ac af ag aj am an ap ar as at e é im in it o, except: réact réaction}
  - {forms: pré, before: a e é i o, except: préal préamb préau}
  - {forms: co, before: op or é ac ad ax aut ex}
  - {forms: pro, before: é}
  - {forms: dé, before: amb st}
  - {forms: dés més, before: in im un il éq est én éd}
  - {forms: sur hyper inter super, before: a e é h in o u, except: sureau suran}
  - {forms: trans, before: a o}
  - {forms: sub, before: a st}

marks: "'"
elision: letter
lookalikes: {’: "'", ʼ: "'"}

# Commas part alternatives; brackets mark what may be absent.
onsets:
  - stop,fricative,sibilant,nasal,lateral,rhotic,consonant,glide
  - p,b,t,d,c,k,g,f,v,ch,ph,th r
  - p,b,c,k,g,f,ch,ph l
  - c k
  - stop,fricative,sibilant,nasal,lateral,rhotic ʰ
