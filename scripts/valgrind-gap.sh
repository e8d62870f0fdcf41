#!/bin/bash
# Runs every kernel function of the GAP module under valgrind, and fails on an error or a leak of ours.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Under valgrind, GAP would take minutes to read its library.
scripts/gap -q -A --quitonbreak \
    -c "LoadPackage(\"nsfact\", false);; SaveWorkspace(\"$scratch/workspace\");; QUIT_GAP(true);" </dev/null
valgrind --trace-children=yes --log-file="$scratch/log.%p" --error-limit=no --num-callers=40 --keep-debuginfo=yes \
    --leak-check=full --show-leak-kinds=definite,indirect \
    scripts/gap -q -A --quitonbreak -s 512m -L "$scratch/workspace" \
    -c 'Read("scripts/valgrind-gap.g");' -c 'QUIT_GAP(false);' </dev/null ||
    echo "nsfact.so: the session ended with status $?" >"$scratch/log.session"

# A report is ours if its stack passes through the module. GAP's collector reads the whole C stack,
# set or not, so what it reports is left out.
sed -s -e 's/^==[0-9]*== \{0,1\}//' -e '$ G' "$scratch"/log.* | awk -v RS= '
    /nsfact\.so|nsfact_|nsfact::/ && !/uninitialised.*CollectBags/ { print $0 "\n"; found++ }
    END { print "valgrind: " found + 0 " reports from the module"; exit found > 0 }'
