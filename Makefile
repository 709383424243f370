# `make demo` and `make test` need only Python 3.10+ with venv, and a C compiler.
# The targets from `lint` on also need the Debian packages that .ci/install lists.

PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet
KERNEL := $(sort $(shell find csrc -name '*.[ch]'))
GLUE := $(wildcard striclcs/_kernel/glue/*.[ch])
EXAMPLES := $(wildcard examples/*.c)
PROGRAMS := $(wildcard tests/csrc/*.[ch] tests/release/*.c examples/*.c benchmarks/*.c)
C_FILES := $(KERNEL) $(GLUE) $(PROGRAMS)
# The two files that include all the others of the kernel and of the binding.
UNITS := csrc/striclcs.c striclcs/_kernel/glue/glue.c
PYTHON_HEADERS = $(shell $(PYTHON) -c 'import sysconfig; print(sysconfig.get_path("include"))')
LINT_FLAGS = -std=c99 -DSTRICLCS_THREADS -DPy_LIMITED_API=0x030A0000 -Icsrc -isystem $(PYTHON_HEADERS)
WARNINGS := -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Wvla -Werror
ANALYSER_CHECKS = $(shell clang-tidy --list-checks | grep -o 'clang-analyzer-.*' | paste -sd, -)
# clang's analyser gets a third of its usual budget for each function, to keep .ci/run short.
ANALYSIS ?= -Xclang -analyzer-config -Xclang max-nodes=75000
FUZZ_SECONDS ?= 600

.PHONY: demo build test test-large audit bench bench-engines lint format test-c prove fuzz mutants clean \
        bench-docs prove-faults wheel test-pythons test-thorough lint-python lint-c

demo: build
	$(BIN)/striclcs compare examples/pair.fa -p TATAAAAGGC --max-span 10

build: .venv/built

test: .venv/dev
	$(BIN)/pytest -n auto

test-large: .venv/dev
	$(BIN)/pytest -m large

audit: .venv/dev
	$(BIN)/python -m specs

bench: .venv/bench
	$(BIN)/python -m benchmarks

bench-docs: .venv/bench
	$(BIN)/python -m benchmarks --out docs/results

bench-engines: .venv/bench
	$(BIN)/python -m benchmarks.engines

lint: lint-python lint-c

lint-python: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/python -m tools.layers

# clang's analyser skips the functions of included files, so it is given each file by itself.
# clang-tidy's other checks take seconds over each copy of immintrin.h, so they are given the UNITS.
lint-c:
	@echo clang-format; clang-format --dry-run --Werror $(C_FILES)
	@echo $(CC); $(CC) $(WARNINGS) $(LINT_FLAGS) -fsyntax-only csrc/striclcs.c $(filter %.c,$(PROGRAMS))
	@echo $(KERNEL) | xargs -n 20 -P 2 $(CC) $(WARNINGS) -Wmissing-prototypes -Wno-pedantic -fsyntax-only
	@$(CC) $(WARNINGS) -Wmissing-prototypes $(LINT_FLAGS) -fsyntax-only $(GLUE)
	@echo clang-tidy; clang-tidy --quiet --checks='-clang-analyzer-*,-bugprone-suspicious-include' \
	    $(UNITS) $(EXAMPLES) -- $(LINT_FLAGS)
	@echo $(filter-out $(UNITS) %/certifier.c,$(filter %.c,$(KERNEL) $(GLUE))) $(EXAMPLES) | xargs -n 5 -P 2 \
	    sh -c 'clang-tidy --quiet --checks="-*,clang-diagnostic-*,$(ANALYSER_CHECKS)" "$$@" -- \
	    $(LINT_FLAGS) $(ANALYSIS)' clang-tidy

format: .venv/dev
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	@clang-format -i $(C_FILES)

test-c: .venv/dev
	$(BIN)/pytest -n auto -m 'toolchains and not thorough'

test-thorough: .venv/dev
	$(BIN)/pytest -n auto -m thorough

prove:
	$(PYTHON) -m specs.proofs.prove

prove-faults:
	$(PYTHON) -m specs.proofs.off_by_one
	$(PYTHON) -m specs.proofs.planted

fuzz:
	mkdir -p build/corpus
	clang -O2 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	    -fno-sanitize-coverage=trace-cmp -DSTRICLCS_ASSERTIONS -DSTRICLCS_THREADS -pthread \
	    -Icsrc csrc/*.c tests/csrc/fuzz.c -o build/fuzz
	cd build && ./fuzz corpus -max_len=200 -max_total_time=$(FUZZ_SECONDS) -print_final_stats=1

mutants: .venv/dev
	$(BIN)/python -m specs.mutants

wheel: .venv/wheel
	rm -rf build/wheel build/lib.* build/temp.* dist
	CPPFLAGS='-include tools/old_glibc.h' $(PIP) wheel --no-deps -w build/wheel .
	PATH="$(CURDIR)/$(BIN):$$PATH" auditwheel repair --strip -w dist build/wheel/*.whl
	$(BIN)/abi3audit --strict --summary dist/*.whl

test-pythons: wheel
	$(BIN)/python -m tools.pythons dist/*.whl $(PYTHONS)

clean:
	rm -rf .venv build dist striclcs.egg-info striclcs/_native*.so

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/built: pyproject.toml setup.py build.py $(GLUE) $(KERNEL) | $(BIN)/python
	$(PIP) install -e .
	touch $@

.venv/dev .venv/bench .venv/wheel: pyproject.toml | .venv/built
	$(PIP) install -e '.[$(notdir $@)]'
	touch $@
