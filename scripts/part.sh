#!/usr/bin/env bash
# Runs one part of `make test`, with its name before each line, and records its outcome and its seconds.
# Usage: part.sh TARGET [TARGET_ALREADY_MADE...]
set -uo pipefail
part=$1 record=${NSFACT_LOGS:?}/$1
shift
# Without this, Cargo would look for the job server of make.
unset MAKEFLAGS MAKELEVEL MFLAGS

labelled() {
    local line
    while IFS= read -r line || [ -n "$line" ]; do printf '[%s] %s\n' "$part" "$line"; done
}

TIMEFORMAT='%0R %0U %0S' outcome=passed
{ time make "${@/#/--assume-old=}" "$part" 2>&1 | tee "$record.log" | labelled; } 2>"$record.time" || outcome=FAILED
read -r seconds user system <"$record.time"
echo "$outcome $seconds $((user + system))" >"$record.outcome"
echo "[$part] $outcome after $seconds s"
[ "$outcome" = passed ]
