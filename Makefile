PYTHON ?= python3
PORT ?= 8501
BIN := .venv/bin
# The browser code's unit tests and axe-core need npm. Without it they are skipped, except in CI.
NODE_TOOLS := $(if $(shell command -v npm),node_modules/.installed)

.PHONY: run test test-quick test-js test-versions check bench bench-app pictures

run: .venv/.run
	$(BIN)/streamlit run app.py --server.port $(PORT)

test: .venv/.dev test-js
	$(BIN)/pytest -n 2 --dist loadfile

test-quick: .venv/.dev test-js
	$(BIN)/pytest -n 2 --ignore tests/browser

test-js: $(NODE_TOOLS)
	$(if $(NODE_TOOLS),node --test tests/web/*.test.js,@echo "No npm: the unit tests of the browser code are skipped.")

# The quick tests again: on the lowest versions that requirements.txt allows, then on the newest Python installed.
test-versions: .venv/.dev
	$(BIN)/python .ci/versions.py

check: .venv/.dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npx tsc
	npx prettier --check "explorer/player/web/**/*.{js,css}" "tests/web/**/*.js"

bench: .venv/.bench
	$(BIN)/python -m benchmarks.speed $(BENCH_ARGS)
	$(BIN)/python -m benchmarks.spanners

bench-app: .venv/.dev
	for name in app drawing live starting room stopping; do $(BIN)/python -m benchmarks.$$name || exit; done

pictures: .venv/.dev
	$(BIN)/python -m docs.make_pictures

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=...")'
	$(PYTHON) -m venv .venv

.venv/.run: requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.dev .venv/.bench: .venv/.%: requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[$*]"
	@touch $@ .venv/.run

node_modules/.installed: package.json package-lock.json
	npm ci --no-audit --no-fund
	@touch $@
