format: 1
extends: it-orth
sounds:
  loans: {cheese-cake: ˈt͡ʃiz-kejk, quiche: kiʃ}
