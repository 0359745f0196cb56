PYTHON ?= $(shell python3.11 -c '' 2>/dev/null && echo python3.11 || echo python3)
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo install spark test lint pytest dbt lineage docs lock

demo: install
	$(BIN)/recuento demo --out out

install: $(VENV)/.installed

$(VENV)/.installed: requirements.lock pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q src
	$(BIN)/python -m recuento.warm_up
	touch $@

# Spark also needs Java 17 or later.
spark: install
	$(BIN)/python -m pip install --quiet --constraint requirements.lock --editable '.[spark]'

# The checks that use one core run beside pytest.
test: install
	$(MAKE) lint lineage & checks=$$!; $(MAKE) pytest; tests=$$?; wait $$checks && exit $$tests

# sqlfluff sees each macro where a model expands it.
lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint models tests

dbt: install
	$(BIN)/dbt build

# Writes dbt's documentation to target/static_index.html.
lineage: dbt
	$(BIN)/dbt docs generate --no-compile --static

# Two workers fill two cores, and idle threads of linear algebra would spin against them.
pytest: install
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile

# Rewrites docs/reference/ from the declarations.
docs: install
	$(BIN)/python -m recuento.reference

lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock
