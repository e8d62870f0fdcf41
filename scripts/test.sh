#!/usr/bin/env bash
# Run by `make test`: its parts, three at a time, and then the outcome and the seconds of each.
set -euo pipefail
export NSFACT_LOGS=${CARGO_TARGET_DIR:?}/test-logs
unset MAKEFLAGS MAKELEVEL MFLAGS
rm -rf "$NSFACT_LOGS"
mkdir -p "$NSFACT_LOGS"

# The longest come first, so that short ones fill the cores at the end.
parts=(test-setup test-programs libraries program ready test-rust test-gap test-python test-released test-install)
status=0
make --file scripts/parts.mk --jobs 3 --keep-going "${parts[@]}" </dev/null || status=$?

printf '\n%-15s %-8s %8s %10s\n' part outcome seconds processor
for part in "${parts[@]}"; do
    outcome='not run' seconds=- processor=-
    [ ! -f "$NSFACT_LOGS/$part.outcome" ] || read -r outcome seconds processor <"$NSFACT_LOGS/$part.outcome"
    printf '%-15s %-8s %8s %10s\n' "$part" "$outcome" "$seconds" "$processor"
done
grep -h '^SKIPPED' "$NSFACT_LOGS"/*.log || true
echo "make test took $SECONDS s; the output of each part is in $NSFACT_LOGS"
exit "$status"
