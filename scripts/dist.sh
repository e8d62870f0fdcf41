#!/bin/bash
# Builds the archive of the GAP package, with the crates that it needs, so that it builds offline.
set -euo pipefail
: "${VERSION:?}" "${CARGO:?}"
name=nsfact-$VERSION
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

mkdir -p "$stage/$name/.cargo" dist
git ls-files -z | xargs -0 cp --parents -t "$stage/$name"
(
    cd "$stage/$name"
    "$CARGO" vendor --locked --quiet --versioned-dirs vendor
    "$CARGO" tree --locked --features cli --edges no-dev --prefix none --format '{p}' | awk '{ print $1 "-" substr($2, 2) }' >"$stage/needed"
    printf '%s\n' '[source.crates-io]' 'replace-with = "vendor"' '[source.vendor]' 'directory = "vendor"' >.cargo/config.toml
    # Cargo wants the manifest of every locked crate, but not the code of those it does not build.
    for crate in vendor/*; do
        if ! grep -qxF "${crate#vendor/}" "$stage/needed"; then
            find "$crate" -mindepth 1 ! -name Cargo.toml ! -name .cargo-checksum.json -type f -delete
            mkdir -p "$crate/src"
            touch "$crate/src/lib.rs"
        fi
    done
)
tar -czf "dist/$name.tar.gz" --owner=0 --group=0 -C "$stage" "$name"
echo "Built dist/$name.tar.gz"
