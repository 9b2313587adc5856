# For the parts that compare two commands: OLD is the release's, and NEW is the tree's. Sourced, with the
# arguments VERSION RELEASE TREE.
# shellcheck shell=bash

# shellcheck source=tests/support/check.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/check.sh"
# shellcheck source=cmake/prepare.sh
source "$root/cmake/prepare.sh"
need g++ jq sigrok-cli zip
version=$1 old=$2 tree=$3
here=$root/tests/released
"$tree/tools/run" --version >/dev/null
"$old/tools/run" --version >/dev/null
export OLD=$old/build/tools/tools/segframe NEW=$tree/build/tools/tools/segframe LOG=$scratch/log
export EXCEPTIONS=$scratch/exceptions
cd "$scratch" || exit
touch "$LOG"
awk -F' +[|] +' -v "version=$version" -v "part=$(basename "$0" .sh)" '$1 == version && $2 == part { print $3 }' \
    "$here/exceptions.txt" >"$EXCEPTIONS"

# report WHAT: fails if the log has a difference that is not excepted, or if an exception was not needed.
report() {
    local pattern
    ! grep -A4 '^broken' "$LOG" >&2 || fail "the command has changed since release $version"
    while read -r pattern; do
        grep -qxF "excepted: $pattern" "$LOG" || fail "this exception is no longer needed: $pattern"
    done <"$EXCEPTIONS"
    grep -q '^alike' "$LOG" || fail "nothing was compared"
    echo "released $version: $(grep -c '^alike' "$LOG") $1 give the same results;" \
        "$(grep -c '^excepted' "$LOG" || true) are listed exceptions"
}
