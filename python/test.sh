#!/bin/bash
# Builds the Python package on the library of `make libraries`. Usage: test.sh [STEP...], by default `lint test`.
#
#   build    does no more, but for installing the tools into .deps
#   clippy   builds under clippy
#   lint     ruff on all Python code, and mypy on the package
#   test     pytest, with the examples of the docstrings and the docs, the notebook and Dask
#   stubs    writes the type stubs from the catalogue
#   compare  measures an optimised build
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=python/environment.sh
. python/environment.sh
steps=" ${*:-lint test} "
for step in $steps; do
    case $step in
        build | clippy | lint | test | stubs | compare) ;;
        *) echo "test.sh: there is no step $step" >&2 && exit 2 ;;
    esac
done
has_step() { [[ $steps == *" $1 "* ]]; }

# The tools arrive while the package is built.
environment python-tests --requirement python/requirements.txt &
installing=$!
trap wait EXIT
tools=$PWD/.deps/python-tests/bin
build=$CARGO_TARGET_DIR/python
if [ -z "${RELEASE:-}" ]; then
    make --no-print-directory libraries CARGO_TARGET_DIR="$CARGO_TARGET_DIR"
    RELEASE=$CARGO_TARGET_DIR/release
fi
export RELEASE

# Only the binding and PyO3 are compiled here, and unoptimised but for `compare`. See Cargo.toml.
build_package() (
    local profile=dev folder=debug suffix=so
    local flags=(--extern "nsfact=$RELEASE/libnsfact.rlib" -L "dependency=$RELEASE/deps")
    export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false
    export PYO3_BUILD_EXTENSION_MODULE=1 PYO3_NO_PYTHON=1
    if has_step compare; then
        profile=release folder=release
    fi
    if has_step clippy; then
        export RUSTC_WORKSPACE_WRAPPER=clippy-driver
        flags+=(-D warnings)
    fi
    if [ "$(uname)" = Darwin ]; then
        suffix=dylib
        flags+=(-C link-arg=-undefined -C link-arg=dynamic_lookup)
    fi
    # Cargo does not know when that library changes.
    rm -rf "$build/$folder"/.fingerprint/nsfact-python-* "$build/site"
    "$CARGO" rustc --locked --package nsfact-python --no-default-features --profile "$profile" \
        --target-dir "$build" -- "${flags[@]}"
    mkdir "$build/site"
    cp -R python/nsfact "$build/site"
    cp "$build/$folder/libnsfact_python.$suffix" "$build/site/nsfact/_native.abi3.so"
)
build_package
wait "$installing"
export PYTHONPATH=$build/site

if has_step stubs; then
    "$tools/python" python/tests/stubs.py >"$build/site/nsfact/_invariants.pyi"
    cp "$build/site/nsfact/_invariants.pyi" python/nsfact
fi
if has_step lint; then
    "$tools/ruff" check --no-cache python benches gap
    "$tools/ruff" format --no-cache --quiet --diff python benches/compare/python.py
    MYPYPATH=python "$tools/mypy" --cache-dir "$build/mypy" python/nsfact python/tests/typed.py &
    checking=$!
fi
if has_step test; then
    "$tools/python" -m pytest --quiet -o cache_dir="$build/pytest"
fi
[ -z "${checking:-}" ] || wait "$checking"
if has_step compare; then
    "$tools/python" benches/compare/python.py
fi
