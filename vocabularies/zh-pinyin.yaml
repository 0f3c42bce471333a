# Mandarin as aligners write it: an initial, then a final with its tone. A final is one segment,
# with its glides and its nasal. The finals are those of Hanyu Pinyin, in full and short spelling,
# with the variants of THCHS-30, AISHELL and charsiu. The Montreal Forced Aligner 1 gives a final's
# n, ng or r a label of its own (x ia4 ng), which never begins the next word.
format: 1
description: Mandarin in pinyin, as typed or as initials and toned finals
example: n i3 h ao3 zh ong1 g uo2
extends: features
language: Mandarin
alphabet: pinyin
method: onset
scope: word
hierarchy: sylli
spaced: true
separated: true

segments:
  vowel: >-
    a o e ê i u v ü ii iii ix iy iz er ai ei ao ou an en ang eng ong ia io ie iao iu iou ian in iang
    ing iong ua uo uai ui uei uan un uen uang ueng ue ve üe va van üan vn ün
    ar or ir ur vr air eir aor our anr enr angr engr ongr iar ier iaor iur iour ianr inr iangr ingr
    iongr uar uor uair uir ueir uanr unr uenr uangr ver vanr vnr iir iiir
  # Doubled vowels stand for an empty initial.
  glide: y w aa ee oo uu vv
  rhotic: r
  lateral: l
  nasal: m n ng
  sibilant: s
  fricative: f h x sh
  affricate: z c zh ch j q
  stop: b p d t g k

tones: {
  "1": "1", "2": "2", "3": "3", "4": "4", "5": "5", "0": "0",
  "\u0304": "1", "\u0301": "2", "\u030c": "3", "\u0300": "4",
}
# The symbols of ordinary pinyin, which has no spaces inside a word (nǐhǎo, ni3 hao3).
run_together: >-
  a o e ê i u v ü er ai ei ao ou an en ang eng ong ia io ie iao iu ian in iang ing iong ua uo uai ui
  uan un uang ue ve üe van üan vn ün b p m f d t n l g k h j q x zh ch sh r z c s y w
  ar or ir ur air eir aor our anr enr angr engr ongr iar ier iaor iur ianr inr iangr ingr uar uor
  uair uir uanr unr uangr
boundaries: "' ’ -"
pauses: ", ; : ! ? “ ” \" ， 。 、 ； ： ！ ？"
silences: sil sp spn
# The initials and finals from which `generate` builds syllables.
native: >-
  a o e i u v er ai ei ao ou an en ang eng ong ia ie iao iu ian in iang ing iong ua uo uai ui uan
  un uang ve van vn b p m f d t n l g k h j q x zh ch sh r z c s y w

onsets:
  - obstruent,glide,liquid,m,n
codas: [nasal, rhotic]
class_rules:
  general: {VXXV: 1}

common_words: >-
  的 是 在 了 我 和 有 不 人 也 你 为 他 这 中 与 年 对 就 都 一个 上 说 吗 我们
