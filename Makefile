VENV := $(or $(RCD_VENV),.venv)
PYTHON := $(VENV)/bin/python
NEWEST := .venv-newest

# Two workers, each with one thread; the tests of a file, or of a GUI scenario, stay together.
PYTEST := -m pytest -q -n $(or $(WORKERS),2) --dist loadgroup
export OPENBLAS_NUM_THREADS := 1

# Every test that needs FreeCAD lies in these. test-newest runs the rest without it, so a stray one fails there.
WITH_FREECAD := tests/document tests/gui tests/install

.PHONY: setup demo test test-quick test-freecad lint test-newest validation bench

setup:
	@.ci/setup

demo: setup
	$(PYTHON) -m tests.manual.demo

test: setup
	$(PYTHON) $(PYTEST) $(TESTS)

# All that needs no GUI.
test-quick: setup
	$(PYTHON) $(PYTEST) --ignore tests/gui --ignore tests/install $(TESTS)

test-freecad: setup
	$(PYTHON) $(PYTEST) $(or $(TESTS),$(WITH_FREECAD) tests/test_cli.py)

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

# The newest NumPy and Shapely, the Qt of the official FreeCAD 1.1, and the peers that tests and the benchmark compare with.
$(NEWEST)/ready: Makefile
	.ci/setup libegl1 libxkbcommon0 libdbus-1-3 libblas3 liblapack3
	/usr/bin/python3 -m venv $(NEWEST)
	$(NEWEST)/bin/pip install -q --upgrade numpy scipy shapely matplotlib pytest pytest-xdist openpyxl 'PySide6-Essentials==6.8.*' structuralcodes openseespy
	touch $@

test-newest: $(NEWEST)/ready
	CI=true RCD_FREECAD=$(NEWEST)/none $(NEWEST)/bin/python $(PYTEST) $(addprefix --ignore ,$(WITH_FREECAD)) $(TESTS)
	QT_QPA_PLATFORM=offscreen $(NEWEST)/bin/python $(PYTEST) tests/gui/test_panel_widgets.py tests/gui/test_import_dialog.py

validation: $(NEWEST)/ready
	$(NEWEST)/bin/python -m tests.validation.table

bench: setup $(NEWEST)/ready
	$(NEWEST)/bin/python -m tests.benchmarks $(BENCH)
	$(PYTHON) -m tests.benchmarks.read_document
