site_name: ocrfix
site_description: Train models that find and fix OCR errors, and correct files with them
strict: true
use_directory_urls: false  # so that the site also opens from a folder
hooks: [scripts/manual/hooks.py]

validation:
  links: {not_found: warn, anchors: warn, absolute_links: warn, unrecognized_links: warn}

theme:
  name: material
  font: false  # or each page would fetch fonts from the network
  features: [navigation.sections, navigation.indexes, content.code.copy, search.highlight]
  palette:
    - {media: "(prefers-color-scheme: light)", scheme: default}
    - {media: "(prefers-color-scheme: dark)", scheme: slate}

markdown_extensions:
  - toc: {permalink: true, toc_depth: 3}
  - pymdownx.highlight
  - pymdownx.superfences

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            heading_level: 3
            show_root_heading: true
            show_if_no_docstring: true
            show_source: false
            show_signature_annotations: true
            separate_signature: true
            members_order: source
            filters: ["!^_"]

nav:
  - Overview: index.md
  - Tutorial: tutorial.md
  - How-to guides:
      - Installing: installing.md
      - Correcting text: correcting.md
      - Working with scans: scans.md
      - A second reading: second-reading.md
      - Your own names and terms: word-lists.md
      - Reviewing: review.md
      - Searching: search.md
      - Models and languages: models.md
      - Training: training.md
      - Scoring: scoring.md
      - Your own experiments: research.md
      - Studies: studies.md
      - Upgrading: upgrading.md
      - Contributing: CONTRIBUTING.md
  - Reference:
      - Commands: commands.md
      - Python: python.md
      - File formats: formats.md
      - What stays as it is: what-stays.md
      - Sources: sources.md
  - Explanation:
      - Architecture: architecture.md
      - Results:
          - results/README.md
          - Correction: results/correction.md
          - A second reading: results/second-reading.md
          - Speed and memory: results/speed.md
          - The ICDAR competitions: results/competition.md
          - Transfer: results/transfer.md
          - The other commands: results/tools.md
