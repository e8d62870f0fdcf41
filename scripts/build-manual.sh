#!/bin/sh
# Makes the GAP manual. Usage: build-manual.sh GAPROOT
set -eu
GAP=gap
# shellcheck source=/dev/null
. "$1/sysinfo.gap"
command -v "$GAP" >/dev/null || GAP=$1/gap
rm -rf doc
"$GAP" -q -A -r --quitonbreak gap/manual.g </dev/null
