format: 1
description: Arabic in IPA
code_page: windows-1256
example: madrasa muʕallim
extends: [ipa, arabic]
length: "ː :"  # lengthens a vowel, doubles a consonant
