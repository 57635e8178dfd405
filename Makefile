PYTHON ?= python3
BIN := .venv/bin
# A folder with ICDAR2017.zip and ICDAR2019.zip; for `make models`, the archives of docs/sources.md too.
DATA ?= data
WORK ?= runs/bundled
LANGUAGES ?= en fr de nl es it pl pt

.PHONY: install run test docs dist models recogniser experiments languages

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

run: install
	$(BIN)/python train.py +experiment=fr_to_en_finetune

test: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadgroup

docs: install
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build

dist: install
	$(BIN)/hatchling build --clean
	$(BIN)/twine check --strict dist/*
	wc -c dist/*

models: install
	PATH="$(CURDIR)/$(BIN):$$PATH" bash scripts/models/build.sh "$(DATA)" "$(WORK)" $(LANGUAGES)

recogniser: install
	PATH="$(CURDIR)/$(BIN):$$PATH" bash scripts/scan/build.sh "$(DATA)" "$(WORK)"

experiments: install
	$(BIN)/python scripts/studies/thesis.py "$(DATA)" runs/experiments
	$(BIN)/python scripts/studies/pretraining.py "$(DATA)" runs/experiments
	$(BIN)/python scripts/studies/copying.py "$(DATA)" runs/experiments
	$(BIN)/python scripts/studies/thesis_network.py "$(DATA)" runs/experiments

languages: install
	$(BIN)/python scripts/studies/languages.py "$(DATA)" runs/languages
