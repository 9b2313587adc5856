# For the tests that are shell scripts: a scratch folder, and checks that say what failed. Sourced, not run.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# shellcheck disable=SC2034
warnings=(-Wall -Wextra -Wpedantic -Wconversion -Werror)

fail() {
    printf '%s:%s: %s\n' "${BASH_SOURCE[-1]}" "${BASH_LINENO[-2]}" "$*" >&2
    exit 1
}

# same ACTUAL EXPECTED
same() { [ "$1" = "$2" ] || fail $'expected:\n'"$2"$'\ngot:\n'"$1"; }

# holds TEXT PART...
holds() {
    local part
    for part in "${@:2}"; do
        [[ $1 == *"$part"* ]] || fail "expected \"$part\" in:"$'\n'"$1"
    done
}

# The pin table inside one of the example glasses.
glass_text() { sed -n '/R"($/,/^)"/{//!p}' "$root/examples/glasses/$1.hpp"; }

# extract_blocks FOLDER PAGE...: writes the C++ blocks of Markdown pages as files. A block that starts with #include
# begins a file; any other goes on with the one before it.
extract_blocks() {
    awk -v "folder=$1" '
        FNR == 1 { count = 0; page = FILENAME; gsub(/.*\/|\.md$/, "", page) }
        /^```/ && inside { inside = 0; next }
        /^```(cpp|c\+\+)/ { inside = 1; starting = 1; next }
        inside && starting {
            if ($0 ~ /^#include/ || count == 0) file = folder "/" page "-" ++count ".cpp"
            printf "#line %d \"%s\"\n", FNR, FILENAME >file
            starting = 0
        }
        inside { print >file }' "${@:2}"
}
