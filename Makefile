PYTHON ?= python3
EXTRAS ?= dev
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: demo test test-slow test-long lint screenshots bench reference

demo: $(INSTALLED)
	$(BIN)/novate demo

test: $(INSTALLED)
	$(BIN)/pytest -q -n auto -m "not slow and not long"

test-slow: $(INSTALLED)
	$(BIN)/pytest -q -n auto -m "slow and not long"

test-long: $(INSTALLED)
	$(BIN)/pytest -q -n auto -m long

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

screenshots: $(INSTALLED)
	$(BIN)/python -m tests.screenshots

bench: $(INSTALLED)
	$(BIN)/python -m tests.bench $(ONLY)

reference: $(INSTALLED)
	$(BIN)/python -m tests.reference_docs

$(INSTALLED): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --no-compile --editable ".[$(EXTRAS)]"
	touch $@
