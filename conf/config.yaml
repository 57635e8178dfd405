defaults:
  - _self_
  - model: editor
  - stages: train
  - trainer: default
  - logger: csv

name: train
method: network
language: null  # en, fr or de: takes that language's spelling rules
seed: 0
init: null  # a model to start from
run_dir: null  # by default runs/NAME-HASH, so that the same command resumes
overwrite: false  # allow run_dir to hold the model of other settings

data:
  root: null  # by default ICDAR data under data/, else the bundled sample
  sample_allowed: true
  encoding: null  # of files that do not tell their own
  column: null  # the text of CSV, TSV and JSON Lines files
  corpora:  # name: patterns for its folders
    target: ["*/eng_*"]
  target: target  # the corpus whose language the model will correct
  tests: {}  # name: patterns; by default the evaluation folders, or else a held-out part
  folds: 7  # one fold validates
  fold: 0
  clean_text: null
  rendered: null
  synthetic_characters: 6_000_000

knowledge:
  subwords: 16_000
  ngrams: 3_000_000
  ranker_characters: 1_000_000  # at most, of each kind of held-out text

rules:
  spelling: null
  substitutions: null
  word_lists: []
  toponyms: []
