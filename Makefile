PYTHON ?= python3
PROJECT ?= sizing
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: reports app quick test lint validate bench peer clean

# The command itself knows which reports are out of date.
reports: .venv/installed
	@if sh .ci/pango; then formats=pdf,html,json; else formats=html,json; fi; \
	set -x; $(BIN)/report-engine build cases -o output --format $$formats && test $$formats = pdf,html,json

# All but the PDF button works without Pango.
app: .venv/installed
	@sh .ci/pango || true
	@mkdir -p "$(PROJECT)"
	@$(BIN)/report-engine app "$(PROJECT)" $(APP)

quick: .venv/installed-dev
	@sh .ci/pango
	$(BIN)/python -m pytest -q -n auto --quick -rfE --durations 5 --durations-min 2

test: .venv/installed-dev
	@sh .ci/pango
	$(BIN)/python -m pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIN)/mypy

validate: .venv/installed
	@sh .ci/pango
	rm -rf .venv/examples
	$(BIN)/report-engine build cases -o .venv/examples --format pdf
	sh .ci/validate .venv/examples

bench: .venv/installed-dev
	@sh .ci/pango
	$(BIN)/python benchmark/run.py $(BENCH)

# What the benchmark's peer needs, all inside .venv.
peer: .venv/installed-dev
	$(PIP) --editable '.[peer]'
	npm install --silent --no-save --prefix .venv mathjax@3.2.2

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=...")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable .
	@$(BIN)/python -m compileall -q report_engine
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable '.[dev]'
	@$(BIN)/python -m compileall -q report_engine
	@touch .venv/installed $@

clean:
	rm -rf .venv
