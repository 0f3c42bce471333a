format: 1
description: German in IPA
example: ˈhɔʏtə ˈpflaʊmə
extends: [ipa, german]

# eSpeak 1.51 prints two question marks for the "ur" of "wurde".
sets: {C: p b t d k ɡ f v s z ʃ ç x m n l}
symbols:
  "??": {phone: ʊ ʁ, before: C}
