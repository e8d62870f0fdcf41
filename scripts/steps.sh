# shellcheck shell=bash
# What the test scripts share. Each sets `suite` to its name, sources this in the checkout, and ends with `conclude`.
: "${suite:?}" "${VERSION:?}" "${MAJOR:?}" "${CARGO:?}"
checkout=$PWD
# macOS keeps its temporary folders behind a link.
scratch=$(cd "$(mktemp -d)" && pwd -P)
trap 'rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL NSFACT_FEATURES PREFIX BINDIR LIBDIR INCLUDEDIR DESTDIR
passed=0 skipped=0

# Usage: step NAME COMMAND... Not under `if`, which would switch `set -e` off inside the step.
step() {
    echo "== $1"
    shift
    set +e
    (
        set -e
        "$@"
    ) >"$scratch/log" 2>&1
    local status=$?
    set -e
    if [ "$status" != 0 ]; then
        cat "$scratch/log"
        echo "$suite: $passed passed, 1 failed"
        exit 1
    fi
    passed=$((passed + 1))
}

# Usage: skip NAME WHAT_IT_NEEDS
skip() {
    echo "SKIPPED: $1, which needs $2"
    skipped=$((skipped + 1))
}

conclude() { echo "$suite: $passed passed, 0 failed, $skipped skipped"; }

same() { [ "$1" = "$2" ] || { echo "expected '$2', found '$1'" && exit 1; }; }

# For tests of a route and not of the optimiser. Usage: build_quickly TARGET_FOLDER
build_quickly() {
    export CARGO_TARGET_DIR=$checkout/target/$1
    export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
    export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_TERM_QUIET=true
}

# Usage: tool NAME, with the body of a shell script on standard input. It comes first on PATH from then on.
tool() {
    mkdir -p "$tools"
    { echo '#!/bin/sh' && cat; } >"$tools/$1"
    chmod +x "$tools/$1"
    hash -r
}

# Makes cargo build for another system, with the `cc` that `tool` will write. Usage: cross TRIPLE
cross() {
    local linker
    linker=CARGO_TARGET_$(echo "$1" | tr 'a-z-' 'A-Z_')_LINKER
    CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_LINKER=$(command -v gcc)
    # Cargo builds again when the linker moves.
    tools=$checkout/target/tools/$1
    export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_LINKER "$linker=$tools/cc" CARGO_BUILD_TARGET=$1
    export CARGO=cargo CC=cc PATH=$tools:$checkout/.deps/cross-rust/bin:$PATH
}

# Usage: gap_in ROOT CODE
gap_in() { gap -q -A -r --quitonbreak -l "$1;" -c "$2" -c 'QUIT_GAP(true);' </dev/null; }

# Usage: main_job ROOT
main_job() {
    same "$(gap_in "$1" 'LoadPackage("nsfact", false);; Print(NSFact.DeltaSet([6, 9, 20]), NSFact.OmegaTable(999, 1000, [6, 9, 20]), "\n");')" \
        '[ 1, 2, 3, 4 ][ 168, 170 ]'
}

# Installs into a new GAP root in the scratch folder. An empty `manager` means the one that GAP ships.
# Usage: by_package_manager NAME URL
by_package_manager() {
    local root=$scratch/$1 manager=${manager-$checkout/.deps/gaproot/pkg/packagemanager}
    mkdir -p "$root/pkg"
    [ ! -d "$manager" ] || cp -R "$manager" "$root/pkg"
    CARGO_NET_OFFLINE=true gap_in "$root" "LoadPackage(\"PackageManager\", false);; PKGMAN_SetCustomPackageDir(\"$root/pkg\");;
        if InstallPackage(\"$2\", false) <> true then QUIT_GAP(false); fi;"
    main_job "$root"
}

# A repository of the files as they are now, committed or not.
make_repository() {
    scripts/copy-sources.sh "$scratch/nsfact.git"
    (cd "$scratch/nsfact.git" && git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test)
}

# Runs `make install`, checks the shared library, and links c-tests/errors.c in the scratch folder through pkg-config.
install_and_link() {
    local shared loader_name
    # shellcheck source=scripts/platform.sh
    . scripts/platform.sh
    prefix=$scratch/prefix
    make install PREFIX="$prefix" DESTDIR="$scratch/stage"
    mv "$scratch/stage$prefix" "$prefix"
    same "$(name_of "$prefix/lib/$shared")" "$loader_name"
    [ -f "$prefix/lib/${loader_name##*/}" ]
    same "$(exports_of "$prefix/lib/$shared" | sed 's/_.*//' | sort -u)" nsfact
    # shellcheck disable=SC2046 # Several flags.
    cc -std=c99 -pedantic -Wall -Wextra -Werror c-tests/errors.c -o "$scratch/errors" \
        $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs nsfact)
}
