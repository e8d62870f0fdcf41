#!/bin/bash
# Installs the product by every route that the docs give, outside the checkout, and runs it there.
set -euo pipefail
: "${VERSION:?}" "${CARGO:?}" "${MAJOR:?}"
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL PREFIX BINDIR LIBDIR INCLUDEDIR DESTDIR RELEASE PROGRAM

# These test the routes and not the optimiser, so they share one quick build of the dependencies.
export CARGO_TARGET_DIR=$checkout/target/install-tests
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_TERM_QUIET=true

passed=0

# Not under `if`, which would switch `set -e` off inside the step.
step() {
    echo "== $1"
    set +e
    (
        set -e
        "$2"
    ) >"$scratch/log" 2>&1
    local status=$?
    set -e
    if [ "$status" != 0 ]; then
        cat "$scratch/log"
        echo "install: $passed passed, 1 failed"
        exit 1
    fi
    passed=$((passed + 1))
}

same() { [ "$1" = "$2" ] || { echo "expected '$2', found '$1'" && exit 1; }; }

c_and_cpp() {
    local prefix=$scratch/prefix flags
    make install PREFIX="$prefix" DESTDIR="$scratch/stage"
    mv "$scratch/stage$prefix" "$prefix"
    same "$("$prefix/bin/nsfact" delta 6 9 20)" '1 2 3 4'
    readelf -d "$prefix/lib/libnsfact.so" | grep -F "soname: [libnsfact.so.$MAJOR]"
    same "$(nm -D --defined-only "$prefix/lib/libnsfact.so" | grep -vc ' nsfact_' || true)" 0

    cp -r c-tests "$scratch/consumer"
    cd "$scratch/consumer"
    read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs nsfact)
    cc -std=c99 -pedantic -Wall -Wextra -Werror errors.c "${flags[@]}" -o errors
    LD_LIBRARY_PATH=$prefix/lib ./errors
    cmake -B build -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_CXX_FLAGS='-Wall -Wextra -Werror'
    cmake --build build --parallel 2
    build/with_shared
    build/with_static

    make -C "$checkout" uninstall PREFIX="$prefix"
    same "$(find "$prefix" ! -type d)" ''
}

# Usage: gap_in ROOT CODE.
gap_in() { gap -q -A -r --quitonbreak -l "$1;" -c "$2" -c 'QUIT_GAP(true);' </dev/null; }

main_job() {
    same "$(gap_in "$1" 'LoadPackage("nsfact", false);; Print(NSFact.DeltaSet([6, 9, 20]), NSFact.OmegaTable(999, 1000, [6, 9, 20]), "\n");')" \
        '[ 1, 2, 3, 4 ][ 168, 170 ]'
}

# An empty CARGO_HOME shows that the archive holds every crate.
archive_by_hand() {
    local root=$scratch/by-hand package
    make dist
    mkdir -p "$root/pkg"
    tar -xzf "dist/nsfact-$VERSION.tar.gz" -C "$root/pkg"
    package=$root/pkg/nsfact-$VERSION
    gap_in "$root" 'LoadPackage("nsfact");' | grep -F './configure && make'
    (cd "$package" && export CARGO_HOME=$scratch/cargo-home CARGO_NET_OFFLINE=true && ./configure && make)
    main_job "$root"
    gap_in "$root" 'LoadPackage("nsfact", false);; SetUserPreference("Pager", "tail");; HELP("NSFact.DeltaSet");' | grep -E 'delta +set +of +the +semigroup'
    mv "$package"/bin/*/built-* "$scratch/stamp-of-another-version"
    gap_in "$root" 'LoadPackage("nsfact");' | grep -F './configure && make'
}

by_package_manager() {
    local root=$scratch/$1
    mkdir -p "$root/pkg"
    [ ! -d "$checkout/.deps/gaproot/pkg/packagemanager" ] || cp -r "$checkout/.deps/gaproot/pkg/packagemanager" "$root/pkg"
    CARGO_NET_OFFLINE=true gap_in "$root" "LoadPackage(\"PackageManager\", false);; PKGMAN_SetCustomPackageDir(\"$root/pkg\");;
        if InstallPackage(\"$2\", false) <> true then QUIT_GAP(false); fi;"
    main_job "$root"
}

archive_by_package_manager() { by_package_manager from-archive "file://$checkout/dist/nsfact-$VERSION.tar.gz"; }

# A repository of the files as they are now, committed or not.
git_by_package_manager() {
    mkdir "$scratch/nsfact.git"
    git ls-files -z | xargs -0 cp --parents -t "$scratch/nsfact.git"
    (cd "$scratch/nsfact.git" && git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test)
    by_package_manager from-git "file://$scratch/nsfact.git"
}

by_cargo() {
    "$CARGO" package --locked --allow-dirty
    "$CARGO" install --locked --git "file://$scratch/nsfact.git" --features cli --root "$scratch/cargo" nsfact
    same "$("$scratch/cargo/bin/nsfact" delta 6 9 20)" '1 2 3 4'
    same "$("$CARGO" tree --locked --edges no-dev | grep -cE 'clap|indicatif' || true)" 0
}

step 'make install, pkg-config and CMake' c_and_cpp
step 'the archive, by ./configure && make' archive_by_hand
step 'the archive, by PackageManager' archive_by_package_manager
step 'a git URL, by PackageManager' git_by_package_manager
step 'cargo package and cargo install' by_cargo
echo "install: $passed passed, 0 failed"
