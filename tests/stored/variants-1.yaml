format: 1
description: English with one more spelling variant
extends: en-orth
sounds:
  dictionary:
    variants: {ogg: og}
