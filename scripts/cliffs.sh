#!/bin/sh
# Run by `make cliffs`. Usage: cliffs.sh [PART OF A NAME...], by default every invariant.
set -eu
cd "$(dirname "$0")/.."
NSFACT_SLOW_CALLS=$(mktemp)
export NSFACT_SLOW_CALLS
trap 'rm -f "$NSFACT_SLOW_CALLS"' EXIT

"${CARGO:?}" bench --locked --bench cliffs -- "$@"
scripts/gap -q -A --quitonbreak benches/cliffs/peer.g </dev/null
