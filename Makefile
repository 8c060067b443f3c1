PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
ENV := $(VENV)/.installed
EXPORTED := loadforecast_nb README.md nbs/index.png
export PATH := $(BIN):$(PATH)

# One thread for each notebook: several notebooks run side by side.
ONE_THREAD := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 MKL_NUM_THREADS=1 NUMBA_NUM_THREADS=1
# Notebooks that hold a cell with the given nbdev flag. NB=path picks one.
flagged = $(or $(NB),$(shell grep -rlE '"\#\| ?$(1)\\n' nbs --include='*.ipynb' | sort))
# Clears run times from saved notebooks, and makes their pictures small.
TIDY := python -m tools.tidy

.PHONY: demo test save lint export exported full bench docs docs-check package-check lab constraints

demo: $(ENV) ## Forecast a real held-out period into demo/
	loadforecast demo --out demo

test: $(ENV) ## Run every notebook; NB=path picks a notebook or a folder
	$(ONE_THREAD) python -m tools.test $(NB)

save: $(ENV) ## Run the notebook or folder NB=path, and save it with its outputs
	$(ONE_THREAD) nbdev-test $(or $(NB),$(error Give NB=path)) --save
	$(TIDY)

lint: $(ENV) ## Check style, types and the direction of imports
	ruff check .
	ruff format --check .
	mypy
	lint-imports

export: $(ENV) ## Write the package and the README from the notebooks
	nbdev-export
	python -m tools.readme

exported: export ## Fail if what is committed differs from the notebooks
	@test -z "$$(git status --porcelain -- $(EXPORTED))" || \
		{ git status --short -- $(EXPORTED); echo "Run make export and commit."; exit 1; }

full: $(ENV) ## Rerun the full-size experiments; they resume if stopped
	for nb in $(call flagged,full); do $(ONE_THREAD) nbdev-test $$nb --flags full --cell-timeout 0 --save || exit 1; done
	$(TIDY)

bench: $(ENV) ## Rerun the speed benchmarks; keep the machine quiet
	for nb in $(call flagged,bench); do $(ONE_THREAD) nbdev-test $$nb --flags bench --cell-timeout 0 --save || exit 1; done
	$(TIDY)

docs: $(ENV) ## Build the site in _docs/ with Quarto, which is installed here if need be
	python -m tools.site build

docs-check: docs ## Build the site, follow its links and open a sample of its pages in Chromium
	python -m tools.site check

package-check: $(ENV) ## Install the wheel and the git URL elsewhere; takes FOR=python3.13 PANDAS=2.2
	python -m tools.package $(if $(FOR),--python $(FOR)) $(if $(PANDAS),--pandas $(PANDAS))

lab: $(ENV) ## Open the notebooks in JupyterLab
	jupyter lab nbs

constraints: $(ENV) ## Pin the versions that are installed
	{ head -n 1 constraints.txt; pip list --format=freeze --exclude-editable --exclude pip --exclude setuptools; } > constraints.new
	mv constraints.new constraints.txt

$(ENV): settings.ini pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[all,dev]'
	touch $@
