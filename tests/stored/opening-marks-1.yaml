format: 1
segments:
  vowel: a i
  nasal: m n
marks: ˀ
opening_marks: ˀ
