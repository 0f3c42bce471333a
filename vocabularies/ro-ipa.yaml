format: 1
description: Romanian in IPA
code_page: windows-1250
example: feˈre̯astrə ˈkarte
extends: [ipa, romanian]

sets:
  V: a e i o ɔ u ə ɨ
  C: p b t d k ɡ f v s z ʃ ʒ h m n l r ɾ
  S: ˈ ˌ

# eSpeak leaves the glides of "seara", "soare" and "meu" unmarked. Before the stress, ea is in
# hiatus (kre.a.ˈtiv).
diphthongs: ɔa yɪ
symbols:
  ea: {class: vowel, phone: e͡a, after: CS ˈ ˈC ˈCC ˈV ˈVC ˈVCC ˈVCCC ˈVVC ˈVVCC ˈVɪC}
  ɔ: [{phone: w, before: Sa}, ɔ]
  u: [{phone: w, after: CSe CSo CSi}, u]
onsets:
  add: ["(obstruent,nasal,liquid) j w"]
