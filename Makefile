PYTHON ?= python3
BIN := .venv/bin
# For `make models`: a folder with ICDAR2017.zip, ICDAR2019.zip and cleantext-{en,fr,de}.tar.xz.
DATA ?= data
WORK ?= runs/bundled
LANGUAGES ?= en fr de

.PHONY: install run test models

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
	$(BIN)/pytest

models: install
	PATH="$(CURDIR)/$(BIN):$$PATH" bash scripts/build_models.sh "$(DATA)" "$(WORK)" $(LANGUAGES)
