# The phones and rules that the French alphabets share. Phones are named in IPA.
format: 1
extends: features
language: French
method: classes
hierarchy: sylli

inventory:
  vowel: i e ɛ a ɑ ɔ o u y ø œ ə ɛ̃ ɑ̃ ɔ̃ œ̃ ɜ ɪ ʊ ʏ  # the last four in Quebec
  glide: j w ɥ
  rhotic: ʁ
  lateral: l
  nasal: m n ɲ ŋ
  sibilant: s z
  fricative: f v ʃ ʒ x h
  stop: p b t d k ɡ ʔ

# The usual phones, commonest first. A file is known by them.
usual: >-
  ʁ a i t s ɛ e k l p n ɑ̃ m d j ɔ o y b ɔ̃ z f v ə ɡ ʒ u ɛ̃ ʃ w ʎ ɲ œ ø c ɥ ŋ ɟ
  t͡ʃ d͡ʒ ɑ œ̃ t͡s
# The phones from which `generate` builds syllables.
native: i e ɛ a ɔ o u y ø œ ə ɛ̃ ɑ̃ ɔ̃ œ̃ p b t d k ɡ f v s z ʃ ʒ m n ɲ l ʁ j w ɥ

# These letters print with --output class, and the rules below use them.
labels: {rhotic: L, lateral: L, sibilant: F, fricative: F}

# For the method classes. A number counts the consonants left of the boundary.
class_rules:
  rising: true  # where no exception applies, an onset must rise in sonority (katʁ.fwa)
  general: {VV: 0, VXV: 0, VXXV: 1, VXXXV: 1, VXXXXV: 1, VXXXXXV: 1, VXXXXXXV: 2}
  exceptions: {
    # Any consonant goes with a glide, and an obstruent with a liquid.
    VOGV: 0, VFGV: 0, VNGV: 0, VLGV: 0,
    VOLV: 0, VFLV: 0, VOLGV: 0, VFLGV: 0,
    # A word's final cluster stays whole before the next word's consonant.
    VOLOV: 2, VOLFV: 2, VOLNV: 2, VFLOV: 2, VFLFV: 2, VFLNV: 2, VLOOV: 2, VLOOLV: 2,
  }
  # The last five items before the second nucleus, and a shift of the boundary.
  shifts:
    - ANY ANY V t l 1  # at.las
    - ANY ANY V d l 1

# For the method onset. Commas separate alternatives; brackets mark what is optional.
onsets:
  - (stop,fricative,sibilant,nasal,lateral,rhotic) (glide)
  - p,b,t,d,k,ɡ,f,v ʁ (glide)
  - p,b,k,ɡ,f l (glide)

# For the method legality
codas:
  - (glide,rhotic,lateral) (nasal,stop,fricative,sibilant) (stop,sibilant)
