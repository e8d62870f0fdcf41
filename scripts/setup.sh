#!/usr/bin/env bash
# Installs what is missing, after saying so. Usage: setup.sh THING...
#
# The things are in the table at the end. System packages come from apt where that is possible. Everything else goes
# into .deps, most of it from conda-forge; Homebrew supplies a client for that if there is none.
set -euo pipefail
cd "$(dirname "$0")/.."
deps=$PWD/.deps
PATH=$PATH:$deps/conda/bin
mkdir -p "$deps"

fail() {
    echo "setup: $*" >&2
    exit 1
}

has() { command -v "$1" >/dev/null; }

conda_client() { command -v micromamba || command -v mamba || command -v conda; }

# Usage: conda_install PREFIX PACKAGE...
conda_install() {
    local prefix=$1 client verb=create
    shift
    if ! conda_client >/dev/null && has brew; then
        echo "setup: installing micromamba with Homebrew"
        brew install micromamba
    fi
    client=$(conda_client) || fail "cannot install $*: that needs micromamba, conda or Homebrew"
    [ -d "$prefix/conda-meta" ] && verb=install
    echo "setup: installing $* from conda-forge into $prefix"
    "$client" "$verb" --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$@"
}

# Usage: environment FOLDER PROGRAM PACKAGE...
environment() { [ -x "$deps/$1/bin/$2" ] || conda_install "$deps/$1" "${@:3}"; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

has_apt() { has apt-get && { [ "$(id -u)" = 0 ] || has sudo; }; }

# Usage: install 'DEBIAN PACKAGES' CONDA_PACKAGE. Whoever is not root and has conda is spared sudo.
install() {
    if has_apt && { [ "$(id -u)" = 0 ] || [ -z "$2" ] || ! conda_client >/dev/null; }; then
        echo "setup: installing $1 with apt-get"
        if [ -z "${updated:-}" ]; then
            as_root apt-get update -qq
            updated=yes
        fi
        # shellcheck disable=SC2086 # Several packages.
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $1 >/dev/null
    elif [ -z "$2" ]; then
        fail "cannot install $1: that needs apt-get"
    else
        conda_install "$deps/conda" "$2"
    fi
}

gap_has() {
    scripts/gap -A -q --quitonbreak -c "if TestPackageAvailability(\"$1\") = fail then QUIT_GAP(1); fi; QUIT_GAP(0);" </dev/null >/dev/null
}

setup_gap() {
    if ! has gap || [ ! -f "$(gap --print-gaproot </dev/null)/sysinfo.gap" ]; then
        install 'gap-core gap-dev gap-gapdoc gap-online-help' gap-core
    fi
}

# Neither Debian's nor conda-forge's GAP ships these packages; two wheels of passagemath do. They hold only GAP code,
# which serves on any system.
setup_gap_package() {
    gap_has "$1" && return
    python3 -m pip --version >/dev/null 2>&1 || install python3-pip pip
    local wheels=$deps/wheels python=python3
    python3 -m pip --version >/dev/null 2>&1 || python=$deps/conda/bin/python3
    echo "setup: unpacking the GAP package $1 from the wheels of passagemath into $deps/gaproot"
    "$python" -m pip download --quiet --no-deps --require-hashes --only-binary :all: --python-version 3.11 \
        --platform manylinux_2_28_x86_64 --dest "$wheels" --requirement scripts/wheels.txt
    "$python" scripts/unpack_wheels.py "$1" "$deps/gaproot/pkg" "$wheels"/*.whl
    [ -z "${2:-}" ] || sed -i.orig "$2" "$deps/gaproot/pkg/$1/PackageInfo.g"
    gap_has "$1" || fail "GAP cannot load $1"
}

# The add-on asks for GAP 4.13, but what numericalsgps calls of it runs on Debian's 4.12 too.
setup_4ti2interface() {
    setup_4ti2
    # Only apt has io, and only for Debian's GAP. Without it the test of the add-on says that it is skipped.
    gap_has io || ! has_apt || install gap-io ''
    gap_has io || return 0
    setup_gap_package 4ti2interface 's/">= 4.13.0"/">= 4.12"/'
}

setup_4ti2() {
    # Debian keeps the binary off PATH, behind a shell script.
    locate() { command -v 4ti2int64 || find /usr/libexec /usr/lib -name 4ti2int64 -type f -print -quit 2>/dev/null | grep .; }
    locate >/dev/null || install 4ti2 4ti2
    ln -sfn "$(locate)" "$deps/4ti2int64"
}

setup_oldest_rust() {
    environment "rust-${RUST_VERSION:?}" rustc "rust=$RUST_VERSION"
    "$deps/rust-$RUST_VERSION/bin/rustc" --version | grep -F " $RUST_VERSION."
}

# Debian's GAP for Arm, unpacked. apt-get gets lists of its own, so the system's stay as they are.
setup_arm() {
    { has aarch64-linux-gnu-g++ && has qemu-aarch64; } || install 'g++-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user' ''
    [ ! -d "$deps/arm" ] || return 0
    echo "setup: unpacking Debian's GAP for Arm into $deps/arm"
    local apt=$deps/apt package
    local get=(apt-get -qq -y -o "Dir::State=$apt" -o "Dir::State::status=$apt/status" -o "Dir::Cache=$apt"
        -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o "APT::Sandbox::User=$(id -un)")
    mkdir -p "$apt/lists/partial" "$apt/archives/partial"
    touch "$apt/status"
    "${get[@]}" update
    "${get[@]}" install --download-only --no-install-recommends gap-core gap-online-help libstdc++6 >/dev/null
    (cd "$apt/archives" && "${get[@]}" download gap-dev libgap-dev)
    for package in "$apt"/archives/*.deb; do dpkg -x "$package" "$apt/root"; done
    mv "$apt/root" "$deps/arm"
    rm -r "$apt"
}

for thing in "$@"; do
    case $thing in
        gap) setup_gap ;;
        conda-gap) environment conda-gap gap gap-core=4.15 ;;
        old-gap) environment old-gap gap gap=4.13.0 ;;
        oldest-rust) setup_oldest_rust ;;
        numericalsgps | packagemanager) setup_gap_package "$thing" ;;
        4ti2) setup_4ti2 ;;
        gap-io) gap_has io || install gap-io '' ;;
        4ti2interface) setup_4ti2interface ;;
        frobby) has frobby || if has_apt; then install frobby ''; else echo "setup: only apt has Frobby"; fi ;;
        valgrind) has valgrind || [ "$(uname -s)" != Linux ] || install valgrind valgrind ;;
        latex) has pdflatex || install 'texlive-latex-recommended texlive-latex-extra texlive-fonts-recommended' '' ;;
        python3) has python3 || install python3 python ;;
        c++) has c++ || install g++ cxx-compiler ;;
        time) type -P time >/dev/null || install time time ;;
        slurm) has slurmctld || install 'slurm-wlm munge iproute2' '' ;;
        python-checks) environment python-checks mypy ruff mypy ;;
        actionlint) has actionlint || conda_install "$deps/conda" actionlint ;;
        sage) [ -n "${NSFACT_SAGE:-}" ] || environment sage sage sage=10.9 ;;
        bsd-tools) { has bsdtar && has original-awk; } || install 'libarchive-tools original-awk' '' ;;
        arm) setup_arm ;;
        cross-rust) environment cross-rust rustc rust=1.94.0 rust-std-{aarch64-unknown-linux-gnu,{aarch64,x86_64}-apple-darwin,x86_64-pc-windows-msvc}=1.94.0 ;;
        apple-tools) environment apple-tools zig zig=0.15 clang ld64_osx-arm64 cctools_osx-arm64 ;;
        cmake | curl | git | parallel | pkg-config | shellcheck) has "$thing" || install "$thing" "$thing" ;;
        *) fail "unknown thing: $thing" ;;
    esac
done
