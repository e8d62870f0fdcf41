#!/usr/bin/env bash
# Links everything for macOS on Arm and on Intel, by the Makefile's own route for Darwin. Nothing here can run the results.
#
# The tools are clang and Apple's ld64, nm and otool. Zig supplies the system's headers and its list of symbols.
set -euo pipefail
suite=macos
# shellcheck source=scripts/steps.sh
. scripts/steps.sh
build_quickly macos
apple=$checkout/.deps/apple-tools gap=$checkout/.deps/conda-gap sdk=$checkout/target/macos/MacOSX.sdk
export SDKROOT=$sdk MACOSX_DEPLOYMENT_TARGET=11.0
nm -D --defined-only "$gap/lib/libgap.so" | sed 's/.* /_/' >"$scratch/offered"
tr -cs 'A-Za-z0-9_$' '\n' <"$apple/lib/zig/libc/darwin/libSystem.tbd" >>"$scratch/offered"

mkdir -p "$sdk/usr/lib"
ln -sfn "$apple/lib/zig/libc/include/any-macos-any" "$sdk/usr/include"
# Rust asks for iconv and uses none of it. On macOS the others are these links too.
for name in System c dl m pthread iconv; do ln -sf "$apple/lib/zig/libc/darwin/libSystem.tbd" "$sdk/usr/lib/lib$name.tbd"; done

# Usage: become_mac PROCESSOR
become_mac() {
    local name prefixed=$apple/bin/arm64-apple-darwin20.0.0
    cross "$1-apple-darwin"
    tool uname <<<'echo Darwin'
    tool sw_vers <<<'echo 11.0'
    tool cc <<<"exec '$apple/bin/clang' --no-default-config -target $1-apple-macos11 -isysroot '$sdk' \
        --start-no-unused-arguments --ld-path='$prefixed-ld' -mlinker-version=956 --end-no-unused-arguments \"\$@\""
    for name in nm otool install_name_tool; do tool $name <<<"exec '$prefixed-$name' \"\$@\""; done
}

# Usage: is_mach_o TYPE FILE
is_mach_o() { otool -hv "$2" | grep -E " $processor .* $1 "; }

finds_the_library() {
    otool -L "$1" | grep -F "@rpath/libnsfact.$MAJOR.dylib (compatibility version $MAJOR.0.0, current version $VERSION)"
    otool -l "$1" | grep -F "path $prefix/lib "
}

library_and_program() {
    install_and_link
    is_mach_o DYLIB "$prefix/lib/libnsfact.dylib"
    is_mach_o EXECUTE "$prefix/bin/nsfact"
    finds_the_library "$scratch/errors"

    mkdir "$scratch/consumer"
    printf '%s\n' 'cmake_minimum_required(VERSION 3.12)' 'project(consumer C)' 'find_package(nsfact 1.0 REQUIRED)' \
        "add_executable(with_shared $checkout/c-tests/values.c)" 'target_link_libraries(with_shared nsfact::nsfact)' \
        "add_executable(with_static $checkout/c-tests/values.c)" 'target_link_libraries(with_static nsfact::static)' \
        >"$scratch/consumer/CMakeLists.txt"
    cmake -S "$scratch/consumer" -B "$scratch/consumer" -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_SYSTEM_NAME=Darwin \
        -DCMAKE_OSX_SYSROOT="$sdk"
    cmake --build "$scratch/consumer"
    finds_the_library "$scratch/consumer/with_shared"
    is_mach_o EXECUTE "$scratch/consumer/with_static"

    make uninstall PREFIX="$prefix"
    same "$(find "$prefix" ! -type d)" ''
    rm -r "$prefix" "$scratch/consumer"
}

# With the warnings of tests/conformance/c_interface.rs and of tests/released/run.sh. There is no C++ library to link.
c_tests() {
    local source strict=(-pedantic -Wall -Wextra -Werror -Iinclude) library=$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/release/libnsfact.dylib
    cxx() { "$apple/bin/zig" c++ -target "${CARGO_BUILD_TARGET%%-*}-macos" -std=c++17 "${strict[@]}" -c -o "$scratch/object.o" "$@"; }
    for source in c-tests/{abi,errors,sweeps,threads,values}.c; do
        cc -std=c99 "${strict[@]}" -Wconversion -Wshadow -pthread "$source" "$library" -o "$scratch/test"
    done
    cxx -Wconversion -Wshadow c-tests/wrapper.cpp
    for source in tests/released/*/caller.c; do
        cc -std=c99 "${strict[@]}" "$source" "$library" -o "$scratch/test"
        cxx "${source}pp"
    done
}

# conda-forge's GAP, with the flags that GAP's build chooses on macOS.
gap_module() {
    local module=bin/$CARGO_BUILD_TARGET/nsfact.so
    cp "$gap/lib/gap/sysinfo.gap" "$scratch"
    printf '%s\n' "GAParch=$CARGO_BUILD_TARGET" 'GAC_CFLAGS=-fno-common' \
        'GAC_LDFLAGS="-bundle -undefined dynamic_lookup -Wl,-no_fixup_chains"' >>"$scratch/sysinfo.gap"
    CFLAGS=-Werror make all GAPROOT="$scratch"
    is_mach_o BUNDLE "$module"
    same "$(nm -gU "$module" | sed 's/.* //')" _Init__Dynamic
    # The linker passes over what it cannot find, so GAP and the system must offer it all.
    nm -u "$module" >"$scratch/wanted"
    grep -x _NewBag "$scratch/wanted"
    same "$(grep -vxFf "$scratch/offered" "$scratch/wanted" || true)" ''
    rm -r "bin/$CARGO_BUILD_TARGET"
}

for pair in aarch64:ARM64 x86_64:X86_64; do
    processor=${pair#*:}
    become_mac "${pair%:*}"
    step "$processor: make install, pkg-config and CMake" library_and_program
    step "$processor: the C and C++ tests" c_tests
    step "$processor: the GAP module" gap_module
done
conclude
