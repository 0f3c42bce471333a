format: 1
description: German in SAMPA, as WebMAUS and MaryTTS write it
example: '"hOYt@ "pflaUm@'
extends: [x-sampa, german]

# MaryTTS's stress marks come first, so that --to writes them. Its hyphen is a syllable boundary.
remove: '" % '' , Q'
symbols: {Q: ʔ}
stress: {"'": 1, ",": 2, '"': 1, "%": 2}
boundaries: "-"
