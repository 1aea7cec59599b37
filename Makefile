VENV := $(or $(RCD_VENV),.venv)
PYTHON := $(VENV)/bin/python
NEWEST := .venv-newest

.PHONY: setup demo test lint test-newest validation bench

setup:
	@.ci/setup

demo: setup
	$(PYTHON) -m tests.manual.demo

test: setup
	$(PYTHON) -m pytest -q $(TESTS)

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

# The newest NumPy, Shapely and Qt, and the peers that tests and the benchmark compare with.
$(NEWEST)/ready: Makefile
	.ci/setup libegl1 libxkbcommon0 libdbus-1-3 libblas3 liblapack3
	/usr/bin/python3 -m venv $(NEWEST)
	$(NEWEST)/bin/pip install -q --upgrade numpy scipy shapely matplotlib pytest openpyxl PySide6-Essentials structuralcodes openseespy
	touch $@

test-newest: $(NEWEST)/ready
	QT_QPA_PLATFORM=offscreen $(NEWEST)/bin/python -m pytest -q --ignore tests/gui/test_scenarios.py --ignore tests/install $(TESTS)

validation: $(NEWEST)/ready
	$(NEWEST)/bin/python -m tests.validation.table

bench: setup $(NEWEST)/ready
	$(NEWEST)/bin/python -m tests.benchmarks $(BENCH)
	$(PYTHON) -m tests.benchmarks.read_document
