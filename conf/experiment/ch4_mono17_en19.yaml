# @package _global_
# Section 4.5 of the thesis, run 4: as run 3, from the 2017 monographs alone.
defaults:
  - ch4_en17_en19

name: ch4_mono17_en19
data:
  corpora:
    source: ["*/eng_monograph"]
