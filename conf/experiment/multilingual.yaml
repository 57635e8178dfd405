# @package _global_
# One model for the nine ICDAR 2019 languages.
name: multilingual
data:
  sample_allowed: false
  corpora:
    target: ["*/BG?", "*/CZ?", "*/DE?", "*/EN?", "*/ES?", "*/FR?", "*/NL?", "*/PL?", "*/SL?"]
  most_characters: 6_000_000  # or half of it all would be one German collection
  tests:
    BG: ["*evaluation*/BG?"]
    CZ: ["*evaluation*/CZ?"]
    DE: ["*evaluation*/DE?"]
    EN: ["*evaluation*/EN?"]
    ES: ["*evaluation*/ES?"]
    FR: ["*evaluation*/FR?"]
    NL: ["*evaluation*/NL?"]
    PL: ["*evaluation*/PL?"]
    SL: ["*evaluation*/SL?"]
