format: 1
description: Spanish with a rule of stress that has a `suffix`
extends: es-orth
sounds:
  stress:
    - {ending: landia, syllable: 2, suffix: landia}
    - {syllable: 2}
