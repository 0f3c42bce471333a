format: 1
description: A small Greek spelling with its code page
spelling: true
code_page: windows-1253
segments:
  vowel: α ο
  consonant: λ γ ς
