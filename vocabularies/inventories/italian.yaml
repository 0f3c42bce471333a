# The phones and rules that the Italian alphabets share. Phones are named in IPA.
format: 1
extends: features
language: Italian
method: sonority
hierarchy: sylli

inventory:
  vowel: a e ɛ i o ɔ u ə y ø  # the last three in loans and dialect
  glide: j w ɥ
  rhotic: r
  lateral: l ʎ
  nasal: m n ɲ ŋ ɱ
  sibilant: s z
  fricative: f v ʃ ʒ h x θ ð  # ʃ and ʒ do not behave like s in clusters
  affricate: t͡s d͡z t͡ʃ d͡ʒ
  stop: p b t d k ɡ ʔ

# The usual phones, commonest first. A file is known by them.
usual: >-
  a i e o r t n s l k d m p u v b f ɡ t͡ʃ ɛ j d͡ʒ z ɔ t͡s w ʃ ʎ ɲ d͡z ŋ ɱ
# The phones from which `generate` builds syllables.
native: a e ɛ i o ɔ u p b t d k ɡ t͡s d͡z t͡ʃ d͡ʒ f v s z ʃ m n ɲ l ʎ r j w

# A long affricate is its closure, then the affricate.
geminates: {t͡s: t, d͡z: d, t͡ʃ: t, d͡ʒ: d}

# The hierarchy puts w above j, which would give kw.jE.te. Between a consonant and j,
# w is fronted to ɥ, and ɥ ranks below j.
allophones:
  - phone: w
    after: stop affricate fricative sibilant nasal lateral rhotic
    before: j
    ranks_as: ɥ

# For the method onset. Commas separate alternatives; brackets mark what is optional.
onsets:
  - glide
  - j w
  - (sibilant) stop,affricate,fricative,nasal,lateral,rhotic (glide)
  - sibilant (glide)
  - (sibilant) stop,fricative,sibilant,nasal,lateral,rhotic w j
  - (sibilant) p,b,t,d,k,ɡ,f,v r,l (glide)
  - p s,n (glide)

# For the method legality. Few native words end in a consonant, so these are those of loans too.
codas:
  - (glide) (rhotic,lateral,nasal) (stop,affricate,fricative,sibilant)

# For the method classes. A number counts the consonants left of the boundary.
class_rules:
  letters:
    G: glide
    L: rhotic lateral
    N: nasal
    S: sibilant
    F: fricative affricate
    O: stop
  general: {VV: 0, VXV: 0, VXXV: 1, VXXXV: 1, VXXXXV: 1, VXXXXXV: 1, VXXXXXXV: 2}
  exceptions: {
    # Any consonant goes with a glide, and an obstruent with a liquid.
    VOGV: 0, VFGV: 0, VSGV: 0, VNGV: 0, VLGV: 0, VGGV: 0, VOGGV: 0, VNGGV: 0,
    VOLV: 0, VFLV: 0, VOLGV: 0, VFLGV: 0,
    # s+C is an onset, as in dictionaries.
    VSOV: 0, VSFV: 0, VSNV: 0, VSLV: 0, VSOLV: 0, VSFLV: 0, VSOGV: 0, VSFGV: 0, VSNGV: 0,
    VSLGV: 0, VSOLGV: 0,
    # Clusters whose middle consonant cannot open a syllable.
    VLOOV: 2, VNOOV: 2, VLONV: 2, VNONV: 2,
  }
