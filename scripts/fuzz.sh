#!/usr/bin/env bash
# Run by `make fuzz`. Usage: fuzz.sh SECONDS [TARGET...], by default every target of fuzz/, all at once.
#
# What libFuzzer has learnt stays in fuzz/corpus, and an input that fails goes to fuzz/artifacts. To try that one
# again, give its path to the target's program.
set -euo pipefail
seconds=${1:?} build=${CARGO_TARGET_DIR:?}/sanitized
shift
# shellcheck disable=SC2046 # Several names.
[ $# != 0 ] || set -- $(basename -s .rs fuzz/fuzz_targets/*.rs)

# libFuzzer's instrumentation does not link from several codegen units.
flags='-C passes=sancov-module -C codegen-units=1 -C opt-level=2 -C debug-assertions -C overflow-checks'
for option in level=4 inline-8bit-counters pc-table trace-compares; do
    flags+=" -C llvm-args=-sanitizer-coverage-$option"
done
if compgen -G "$(rustc --print target-libdir)/*rt.asan.*" >/dev/null; then
    # A stable compiler accepts the flag only with this variable.
    export RUSTC_BOOTSTRAP=1
    flags+=' -Z sanitizer=address'
else
    echo 'SKIPPED: the address sanitizer, which this toolchain lacks'
fi
# With a target named, the flags do not reach build scripts and macros.
host=$(rustc -vV | sed -n 's/^host: //p')
RUSTFLAGS=$flags CARGO_PROFILE_RELEASE_DEBUG=line-tables-only \
    "${CARGO:?}" build --locked --release --package nsfact-fuzz --target "$host" --target-dir "$build"

# The library handles a refused allocation, so the sanitizer must refuse and not abort.
export ASAN_OPTIONS=allocator_may_return_null=1:detect_odr_violation=0
fuzzers=()
trap 'kill "${fuzzers[@]}" 2>/dev/null; exit 130' INT TERM
for target; do
    mkdir -p "fuzz/corpus/$target" "fuzz/artifacts/$target"
    echo "fuzz: running $build/$host/release/$target for $seconds s, with its output in $build/$target.log"
    "$build/$host/release/$target" "fuzz/corpus/$target" -artifact_prefix="fuzz/artifacts/$target/" \
        -max_total_time="$seconds" -len_control=0 -max_len=300 -timeout=30 -rss_limit_mb=4096 >"$build/$target.log" 2>&1 &
    fuzzers+=($!)
done

status=0 index=0
for target; do
    if wait "${fuzzers[index++]}"; then
        echo "fuzz: $target passed: $(tail -n 1 "$build/$target.log")"
    else
        tail -n 100 "$build/$target.log"
        echo "fuzz: $target FAILED"
        status=1
    fi
done
exit "$status"
