#!/bin/bash
# Builds the Python package as `pip install .` does, into target/python/site.
# Usage: test.sh [STEP...], by default `lint test`.
#
#   build     does no more, but for installing the tools into .deps
#   generate  writes nsfact/_invariants.py from the catalogue
#   lint      ruff on all Python code, and mypy on the package
#   test      pytest, with the examples of the docstrings and the docs, the notebook and Dask
#   compare   measures it
set -euo pipefail
cd "$(dirname "$0")/.."
# With the settings of the Makefile, Cargo uses the library that `make libraries` has compiled.
[ -n "${NSFACT_NAME_FLAG:-}" ] || exec make --no-print-directory test-python PYTHON_STEPS="$*"
# shellcheck source=python/environment.sh
. python/environment.sh
steps=" ${*:-lint test} "
for step in $steps; do
    case $step in
        build | generate | lint | test | compare) ;;
        *) echo "test.sh: there is no step $step" >&2 && exit 2 ;;
    esac
done
has_step() { [[ $steps == *" $1 "* ]]; }

environment python-tests --requirement python/requirements.txt
build=$CARGO_TARGET_DIR/python
export PATH=$PWD/.deps/python-tests/bin:$PATH PYTHONPATH=$build/site
rm -rf "$build/site"
# No code of the library depends on the feature cli. With it, the package links the library that is compiled already.
MATURIN_PEP517_ARGS='--features nsfact/cli' python -m pip install --quiet --no-build-isolation --no-deps --target "$build/site" .

if has_step generate; then
    python python/tools/generate.py >"$build/_invariants.py"
    cp "$build/_invariants.py" python/nsfact
    cp "$build/_invariants.py" "$build/site/nsfact"
fi
if has_step lint; then
    ruff check --no-cache python benches gap tests
    ruff format --no-cache --quiet --diff python benches/compare/python.py
    MYPYPATH=python mypy --cache-dir "$build/mypy" python/nsfact python/tools/generate.py python/tests/typed.py \
        benches/compare/release.py
fi
if has_step test; then
    python -m pytest --quiet -ra --durations=5 -o cache_dir="$build/pytest"
fi
if has_step compare; then
    python benches/compare/python.py
fi
