# @package _global_
# Word images and text in one space, for Hindi.
defaults:
  - word_fusion

name: word_fusion_devanagari
words:
  word_list: /usr/share/hunspell/hi_IN.dic
  fonts: [Lohit-Devanagari.ttf, Gargi.ttf, nakula.ttf, Sarai.ttf, chandas1-2.ttf, samanata.ttf]
  test_fonts: [kalimati.ttf, Samyak-Devanagari.ttf]
  label_font: Lohit-Devanagari.ttf
  packages: hunspell-hi fonts-lohit-deva fonts-gargi fonts-nakula fonts-sarai fonts-deva-extra fonts-samyak-deva
