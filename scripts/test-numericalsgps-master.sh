#!/usr/bin/env bash
# Runs the tests that involve numericalsgps on its master. The argument is a git repository to take that from, as a folder or
# a URL. Where it cannot be cloned, the status is 77, for a skipped test.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
package=$scratch/pkg/numericalsgps
if ! git clone --quiet "${1:-https://github.com/gap-packages/numericalsgps}" "$package"; then
    echo 'numericalsgps master: 0 passed, 0 failed, 1 skipped'
    exit 77
fi
git -C "$package" log -1 --format='numericalsgps at %h of %cs'

# GAP would choose among the copies of a package by their version numbers.
cat >"$scratch/gap" <<END
#!/bin/sh
exec '${NSFACT_GAP:-gap}' -c 'SetPackagePath("numericalsgps", "$package");' "\$@"
END
chmod +x "$scratch/gap"
export NSFACT_GAP=$scratch/gap
scripts/gap -q -A --quitonbreak -c "LoadPackage(\"nsfact\", false);;
    QUIT_GAP(StartsWith(GAPInfo.PackagesLoaded.numericalsgps[1], \"$package\"));" </dev/null
gap/tst/run.sh numericalsgps:
scripts/test-4ti2interface.sh || [ $? = 77 ]
