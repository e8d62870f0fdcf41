#!/bin/sh
# Links the kernel module for one GAP. Usage: build-module.sh GAPROOT LIBNSFACT_A VERSION
set -eu
GAParch='' GAP_CC='' GAP_CPPFLAGS='' GAC_CFLAGS='' GAC_LDFLAGS='' GAP_KERNEL_MAJOR_VERSION=''
# shellcheck source=/dev/null
. "$1/sysinfo.gap"

# conda's GAP names a compiler that exists only where it was built.
compiler=${CC:-$GAP_CC}
command -v "${compiler%% *}" >/dev/null || compiler=cc

folder=bin/$GAParch
mkdir -p "$folder"
# Linking to a new file leaves a running GAP its old one.
# shellcheck disable=SC2086,SC2046 # These hold several flags each.
$compiler -O3 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers ${CFLAGS:-} \
    $(echo "$GAP_CPPFLAGS" | sed 's/\(^\| \)-I/\1-isystem /g') $GAC_CFLAGS -Iinclude gap/kernel/*.c "$2" \
    $GAC_LDFLAGS -Wl,--version-script=gap/kernel/exports.map -Wl,--gc-sections -Wl,-S -lpthread -ldl -lm \
    -o "$folder/nsfact.so.new"
mv "$folder/nsfact.so.new" "$folder/nsfact.so"
rm -f "$folder"/built-*
touch "$folder/built-$3-for-kernel-$GAP_KERNEL_MAJOR_VERSION"
echo "Built $folder/nsfact.so"
