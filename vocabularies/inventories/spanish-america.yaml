# Spanish spelling as it is said in America: z and c are s (seseo), and ll is y (yeísmo).
format: 1
extends: es-orth
description: Spanish spelling, as it is said in America

sounds:
  letters:
    c: [{phone: s, before: e é i í}, k]
    sc: {phone: s, before: e é i í}
    xc: {phone: k s, before: e é i í}
    z: s
    ll: ʝ
