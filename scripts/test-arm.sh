#!/usr/bin/env bash
# Builds for 64-bit Arm Linux, and runs the tests under qemu. Usage: test-arm.sh [STEP...], by default all of them.
set -euo pipefail
suite=arm
# shellcheck source=scripts/steps.sh
. scripts/steps.sh
arm=$checkout/.deps/arm
cross aarch64-unknown-linux-gnu
export CARGO_TARGET_DIR=$checkout/target/arm CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false

# In the place of each program these leave a script that starts it under qemu, so any test can run it.
for compiler in cc:gcc c++:g++; do
    tool "${compiler%:*}" <<END
aarch64-linux-gnu-${compiler#*:} "\$@" || exit
previous= output=
for argument; do
    case \$argument in -c | -E | -shared) exit 0 ;; esac
    [ "\$previous" != -o ] || output=\$argument
    previous=\$argument
done
[ -n "\$output" ] || exit 0
output=\$(cd "\$(dirname "\$output")" && pwd)/\${output##*/}
mv "\$output" "\$output.arm"
printf '#!/bin/sh\nexec qemu-aarch64 -L "%s" -0 "\$0" "%s" "\$@"\n' '$arm' "\$output.arm" >"\$output"
chmod +x "\$output"
END
done

# qemu ignores a cap on address space, and adds its own memory to that of a process. valgrind cannot run under it.
rust() {
    cargo test --locked --features cli --no-fail-fast --lib --test '*' -- --include-ignored --skip long_calls_return_soon \
        --skip a_cap_on_address_space_does_no_harm --skip memory_does_not_grow_with_the_input --skip valgrind
    # This one watches the clock, so under emulation it needs the cores to itself.
    cargo test --locked --features cli --test mathematics long_calls_return_soon
}

# The static program and the shared library, as `make` links them.
installed() {
    build_quickly arm
    install_and_link
    same "$("$prefix/bin/nsfact" delta 6 9 20)" '1 2 3 4'
    LD_LIBRARY_PATH=$prefix/lib "$scratch/errors"
}

# Debian's GAP for Arm, with the library that the Rust tests use.
gap_module() {
    local name
    cargo test --locked --features cli --test conformance --no-run
    sed "s|-I/usr|-I$arm/usr|" "$arm/usr/lib/gap/sysinfo.gap" >"$scratch/sysinfo.gap"
    scripts/build-module.sh "$scratch" "$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/debug/deps/libnsfact.a" "$VERSION"
    make doc/examples.tst GAPROOT="$(gap --print-gaproot </dev/null)"
    tool arm-gap <<<"exec qemu-aarch64 -L '$arm' '$arm/usr/lib/aarch64-linux-gnu/gap/gap' -l '$arm/usr/lib/gap;$arm/usr/share/gap' \"\$@\""
    for name in values 'not loaded' workspace; do NSFACT_GAP=arm-gap gap/tst/run.sh "$name"; done
}

# shellcheck disable=SC2048 # The default is several words.
for name in ${*:-installed gap_module rust}; do
    step "$name" "$name"
    grep -E '^(test result|ok): ' "$scratch/log" || true
    case $name in
        rust) skip 'valgrind, and the tests of resident memory and of a cap on it' 'a real Arm machine' ;;
        gap_module) skip "GAP's sessions other than those above" 'a real Arm machine' ;;
    esac
done
conclude
