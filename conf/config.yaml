defaults:
  - _self_
  - model: editor
  - stages: train
  - trainer: default
  - logger: csv

name: train
method: network  # or new_language, lexicon, word_fusion, recogniser, huggingface
language: null  # a code such as en: takes that language's spelling rules
seed: 0
init: null  # a model to start from
from_scratch: false  # for method=new_language: take nothing from the bundled models
run_dir: null  # by default runs/NAME-HASH, so that the same command resumes
overwrite: false  # allow run_dir to hold the model of other settings
correct_characters: 300_000  # of each test set, at most, on which `correct` is measured; 0 for none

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
  most_characters: null  # of each corpus, for the network to learn from; the lexicon takes all
  clean_text: null  # proofread text: a file, a folder or a tar archive, or a [list] of them
  rendered: null  # pages that were rendered and read by an engine, in fit/ and validation/
  rendered_pages: 0  # for method=new_language to render itself, unless data.rendered is given
  pairs: null  # real pages laid out likewise
  borrowed_confusions: []  # models whose confusions vary the synthetic errors
  synthetic_characters: 6_000_000

knowledge:
  subwords: 16_000
  ngrams: 3_000_000
  ranker_characters: 1_000_000  # at most, of each kind of held-out text
  ranker_borrows: 0  # characters of the training part for the reranker too; worth it beside much clean text
  ranker_passes: 8
  ranker_width: null  # by default that of init, whose reranker is then continued
  word_list: false  # add the spelling dictionary of `language` to the lexicon
  most_megabytes: null  # for method=new_language: the n-grams give way until the model folder fits

rules:
  spelling: null
  substitutions: null
  word_lists: []
  toponyms: []

words:  # for method=word_fusion
  word_list: /usr/share/dict/american-english  # a word to a line, or a Hunspell .dic
  # Font files, or patterns for the names of installed ones.
  fonts: [texgyrebonum-*, texgyrepagella-*, texgyretermes-*, texgyreheros-*, texgyrecursor-bold.otf,
          OldStandard-*, EBGaramond12-Regular.otf, EBGaramond12-Italic.otf]
  test_fonts: [LinLibertine_R.otf, LinLibertine_RI.otf, texgyreschola-regular.otf, texgyreschola-bold.otf]
  label_font: texgyretermes-regular.otf
  packages: wamerican fonts-texgyre fonts-oldstandard fonts-ebgaramond fonts-linuxlibertine  # named if one is missing
  page_images: null  # where those of data.root lie apart from it
  images: 40_000  # rendered, to train on
  test_images: 3_000
  passes: 2.5
  dimensions: 192
  learning_rate: 0.005

recogniser:  # for method=recogniser
  height: 32  # of a line in pixels; with init, this and the next three are those of init
  channels: 64
  width: 192
  blocks: 4
  lines: null  # to learn from, counted each time; by default 400,000, or far fewer with init
  learning_rate: null  # by default 0.004, or 0.0007 with init
  rendered: 0.55  # the share of rendered lines
  wear: 1.15  # the worst that is done to a line
  page_images: null  # where those of data.root lie apart from it
  held_out: []  # patterns for "set/book"; by default a tenth of the books, or of the lines
  languages: [en, fr, de, es, it, nl, pl, pt]  # the models whose words are rendered
  font_folders: []  # besides the installed fonts
  fonts: {}  # for each style, patterns for the names of font files; the experiment lists them

huggingface:  # for method=huggingface
  model: google-t5/t5-small  # a seq2seq model's name on the Hub, or its folder
  prefix: ""  # put before each segment
  segment: 100  # characters that it corrects at a time
  batch_size: 16
  learning_rate: 0.0005
