format: 1
description: Turkish in IPA
example: aksam pendʒeɾe
extends: [ipa, turkish]
length: "ː :"  # lengthens a vowel, doubles a consonant

# eSpeak writes the ğ of "yaptığı" as a third ɯ.
symbols:
  ɯ: [{phone: ɰ, after: ɯ, before: ɯ ˈɯ ˌɯ}, ɯ]
