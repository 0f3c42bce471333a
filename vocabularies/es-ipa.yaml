format: 1
description: Spanish in IPA
example: muˈtʃatʃo ˈpasta
extends: [ipa, spanish]

sets:
  V: a e ɛ i o ɔ u
  A: a e ɛ o ɔ
  C: p b β t d ð k ɡ ɣ f θ s ʃ x m n ɲ ŋ l ʎ r ɾ
  S: ˈ ˌ '
  M: "ː \u0301 \u032f"

# An unstressed i or u beside a vowel is a glide: after it (ˈkausa), before the stress (luˈeɣo,
# naθioˈnal) and after the stress (indˈustɾia). Stressed, it is a nucleus (paˈis, ˈdia). In a
# stressed syllable only what follows can show a glide (ˈtiene, ˈkuando, naˈθion).
symbols:
  # Spanish has no long consonants. These are how its SAMPA writes the trill and the y of "mayo".
  rr: r
  jj: ʝ
  i:
    - {phone: i, after: V, before: M}
    - {phone: j, after: A u}
    - {phone: j, after: C, before: SA Su AS ACS eCV eCC on}
    - {phone: j, after: ˈVC ˈVCC ˈVCCC, before: A}
    - i
  u:
    - {phone: u, after: V, before: M}
    - {phone: w, after: A Ci}
    - {phone: w, after: C, before: SA Si AS ACS eCV eCC aCC}
    - {phone: w, after: ˈVC ˈVCC ˈVCCC, before: A}
    - u
