PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: review test test-slow lowest lint docs wheel benchmark accessible pango

review: .venv/installed
	$(BIN)/reporter build assumptions/anguilla-2020

test: pango
	$(BIN)/pytest -q -n 2 --dist worksteal

test-slow: pango
	$(BIN)/pytest -q -m slow

# Runs the tests on the lowest release that we declare of each dependency.
lowest: LOW := $(subst .venv,.venv-lowest,$(BIN))
lowest:
	$(PYTHON) -m venv --clear .venv-lowest
	$(LOW)/python -m pip install --quiet --disable-pip-version-check uv
	$(LOW)/uv pip install --quiet --python .venv-lowest --resolution lowest-direct --editable .
	$(LOW)/uv pip install --quiet --python .venv-lowest pytest pytest-xdist hypothesis jsonschema openpyxl pypdf
	$(LOW)/pytest -q -n 2 --dist worksteal

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python scripts/check_types.py
	$(BIN)/lint-imports

# Rewrites the input reference from the schemas.
docs: .venv/installed
	$(BIN)/python scripts/write_input_reference.py

# Installs the wheel in a clean environment and builds an example from it.
wheel: pango
	$(BIN)/python scripts/check_wheel.py

# Runs the product beside its peers. One pair alone: make benchmark PAIRS=census
benchmark: pango .venv-peers/installed
	$(BIN)/python -m benchmarks $(PAIRS) $(if $(ROUNDS),--rounds $(ROUNDS))

# Holds the PDFs of both engines to PDF/UA-1. Needs veraPDF; see docs/pdf.md.
accessible: pango
	$(BIN)/python scripts/check_accessible.py

pango: .venv/installed
	@$(BIN)/python scripts/check_pango.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	$(BIN)/python -m compileall -q reporter
	touch $@

.venv-peers/installed: benchmarks/peers.txt
	$(PYTHON) -m venv .venv-peers
	.venv-peers/bin/python -m pip install --quiet --disable-pip-version-check -r $<
	touch $@
