#!/usr/bin/env bash
# Tests the switch with numericalsgps's add-on for 4ti2. Where that cannot be set up, the status is 77, for a skipped test.
set -euo pipefail
if ! scripts/setup.sh 4ti2interface; then
    echo '4ti2interface: 0 passed, 0 failed, 1 skipped'
    exit 77
fi
scripts/gap -q -A -T -c 'LoadPackage("nsfact", false);; ReadPackage("nsfact", "gap/tst/helpers.g");;
    passed := Number([Test("gap/tst/sessions/with-4ti2.tst", rec(compareFunction := "uptowhitespace"))], IdFunc);;
    Conclude("4ti2interface", passed, 1 - passed);' -c 'QUIT_GAP(false);' </dev/null
