#!/bin/sh
# Usage: check-public.sh LIBRARY INCLUDE_FOLDER EXAMPLE_PROGRAM
set -eu
library=$1 headers=$2 example=$3

expect() {
    if [ -n "$2" ] && [ "$2" = "$3" ]; then
        echo "ok - $1"
    else
        echo "not ok - $1"
        printf 'got:\n%s\nexpected:\n%s\n' "$2" "$3" >&2
    fi
}

echo 1..2
# Names that start with _ are the linker's and the sanitizers'.
expect "the library exports what include/ declares, and no more" \
    "$(nm -D --defined-only "$library" | awk '$3 !~ /^_/ { print $3 }' | sort)" \
    "$(sed -n 's/^FMC_API.*\(fmc_[a-z_]*\)(.*/\1/p' "$headers"/*.h | sort)"
expect "the example finds the two triangles" \
    "$("$example" | cut -d: -f1 | tr '\n' ' ')" "length 12 length 12 "
