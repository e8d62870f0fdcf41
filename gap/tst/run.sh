#!/usr/bin/env bash
# Every test that needs GAP, or those whose names hold the argument. The sessions need a GAP of their own.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export NSFACT_WORKSPACE=$scratch/workspace
wanted=${1:-} passed=0 failed=0 skipped=0

# Usage: check NAME COMMAND...; while `obstacle` is set, the test is skipped for that reason.
obstacle=
check() {
    local name=$1
    shift
    [[ $name == *"$wanted"* ]] || return 0
    if [ -n "$obstacle" ]; then
        echo "SKIPPED: $name, since $obstacle"
        skipped=$((skipped + 1))
    elif "$@" </dev/null; then
        echo "ok: $name"
        passed=$((passed + 1))
    else
        echo "FAILED: $name"
        failed=$((failed + 1))
    fi
}

# A script that ends without saying that it passed has failed.
session() {
    local file=$1
    shift
    scripts/gap -q -A -T "$@" -c "Read(\"gap/tst/$file\");" -c 'QUIT_GAP(false);'
}

# Usage: limited KILOBYTES
limited() { (ulimit -v "$1" && session sessions/address-space.g); }

host=$(scripts/gap -q -A -c 'Print("GAP ", GAPInfo.Version, " on ", GAPInfo.Architecture, " with ", GAPInfo.KernelInfo.GC, "\n"); QUIT;' </dev/null)
echo "$host"
check 'numericalsgps: values, errors, the manual and the switch' session testall.g
check 'numericalsgps: its own tests with the switch on' session sessions/peer-suite.g
check 'without numericalsgps: alone, and loading it later' session sessions/alone.g
check "Julia's collector" session sessions/collector.g
check 'progress' session sessions/progress.g

[[ $host != *Julia* ]] || obstacle="a GAP with Julia's collector has no workspaces and no -K, and does not get Ctrl-C"
check 'saving a workspace' session sessions/save.g
check 'loading a workspace' session sessions/restore.g -L "$NSFACT_WORKSPACE"
check 'memory' session sessions/memory.g -K 600m
check 'Ctrl-C and fork' python3 gap/tst/sessions/interrupt.py scripts/gap

# GAP reserves 512 MiB under either limit. So under the first GAP runs short, and under the second the library does.
[ "$(uname -s)" = Linux ] || obstacle='only Linux enforces ulimit -v'
check 'ulimit -v 1000000' limited 1000000
check 'ulimit -v 620000' limited 620000

echo "gap: $passed passed, $failed failed, $skipped skipped"
[ "$failed" = 0 ] && [ "$passed" != 0 ]
