# For the tests of the command, which is their first argument. Sourced, not run.
# shellcheck shell=bash

# shellcheck source=tests/support/check.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/check.sh"
segframe=$1
cd "$scratch" || exit

for name in toyota hbuster lumex discovery wall; do
    glass_text "$name" >"$name.txt"
done

capture() { awk -v "idle=${1:-1}" -f "$root/tests/tools/make_capture.awk"; }

run() { "$segframe" "$@"; }

# refused MESSAGE ARGUMENT...: a clean failure, with the message on standard error and nothing on standard output.
refused() {
    local status=0
    run "${@:2}" >out 2>err || status=$?
    [ "$status" = 1 ] || [ "$status" = 2 ] || fail "exit status $status for: ${*:2}"
    same "$(cat out)" ""
    holds "$(cat err)" "$1"
    ! grep -q Sanitizer err || fail "$(cat err)"
}

# What the factory firmware of the Toyota radio sent for "FM 1 CH 1 87.9".
# shellcheck disable=SC2034
factory=$(grep -m1 '^lc75853 1/3 |  | 29' "$root/tests/data/hardware.txt" | sed 's|.*\| ||; s| / |\n|g')
