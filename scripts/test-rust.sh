#!/usr/bin/env bash
# Runs every Rust test that this machine can run, and names the others. With the argument `build`, it only
# compiles the programs of tests/.
set -euo pipefail

export RUSTC_WORKSPACE_WRAPPER=$PWD/scripts/rustc-for-tests.sh
cargo_test() { "${CARGO:?}" test --locked --features cli --profile suite --no-fail-fast "$@"; }

cargo_test --test '*' --no-run
[ "${1:-}" != build ] || exit 0

# Without --include-ignored, the tests that need other programs would be left out.
options=(--include-ignored)

# Cargo counts these only as filtered out. Usage: skip PART_OF_A_NAME WHAT_IT_NEEDS
skip() {
    options+=(--skip "$1")
    cargo_test --quiet --test '*' -- --list "$1" | sed -n "s/\(.*\): test$/SKIPPED: \1, which needs $2/p" | grep .
}

command -v frobby >/dev/null || skip match_frobby Frobby
getconf GNU_LIBC_VERSION >/dev/null 2>&1 || skip a_refusal_by_malloc glibc
if [ "$(uname -s)" != Linux ]; then
    for name in valgrind a_cap_on_address_space each_file_is_on_the_disk; do skip "$name" Linux; done
fi

log=$(mktemp)
trap 'rm "$log"' EXIT

# Each of these is mostly one long test, so they run beside the others. The unit tests compile the library
# again, and optimising it would take far longer than they do.
one_core_tests() {
    local status=0
    cargo_test --test allocations || status=1
    cargo_test --lib --config profile.suite.package.nsfact.opt-level=0 || status=1
    return "$status"
}

one_core_tests >"$log" 2>&1 &
beside=$! status=0
cargo_test --doc || status=1
cargo_test --test mathematics --test conformance --test program -- "${options[@]}" || status=1
wait "$beside" || status=1
cat "$log"
exit "$status"
