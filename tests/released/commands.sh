#!/usr/bin/env bash
# commands.sh RELEASE TREE: gives a release's command lines, glass tables and layout files to both commands.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/../support/check.sh"
# shellcheck source=cmake/prepare.sh
source "$root/cmake/prepare.sh"
need g++ jq sigrok-cli
old=$1 tree=$2
here=$root/tests/released
"$tree/tools/run" --version >/dev/null
"$old/tools/run" --version >/dev/null
export OLD=$old/build/tools/tools/segframe NEW=$tree/build/tools/tools/segframe LOG=$scratch/log RELEASE=${old##*/}
cd "$scratch"
both() { "$here/both_commands" "$@" >/dev/null 2>&1 </dev/null; }

for command in $("$OLD" --help | sed -n '/^Subcommands/,$s/^  \([a-z]*\) .*/\1/p'); do
    help=$("$NEW" "$command" --help)
    for flag in $("$OLD" "$command" --help | grep -oP '^  \K--[a-z-]+'); do
        grep -qE -- "^  $flag( |$)" <<<"$help" || echo "broken: $command has lost $flag" >>log
    done
done

# The release's own tests hold most of its command lines.
for script in "$old"/tests/tools/*_test.sh; do
    bash "$script" "$here/both_commands" </dev/null || fail "${script##*/} fails on the release itself"
done

# replay_glass OPTION...: lights each icon alone, and a set of characters that tells every stroke apart in each cell.
replay_glass() {
    local listing cell text icon
    both check "$@" || fail "the release refuses: $*"
    listing=$("$OLD" check "$@")
    for cell in $(sed -n 's/^cell \([0-9]*\):.*/\1/p' <<<"$listing" | head -9); do
        for text in 1 2 4 7 8. 8: - K N T V Y '[' ']'; do both encode "$@" --text "$cell=$text" || true; done
    done
    while read -r icon; do both encode "$@" --on "$icon"; done < <(sed -n 's/^icons: //p' <<<"$listing" | sed 's/, /\n/g' | head -20)
}

for name in toyota hbuster lumex discovery wall; do (root=$old glass_text "$name") >"$name.txt"; done
replay_glass --chip lc75853 --glass toyota.txt
replay_glass --chip lc75823 --glass hbuster.txt
replay_glass --chip lc75824 --glass lumex.txt --wiring 8,7,6,5,4,3,2,1
replay_glass --chip lc75824 --glass discovery.txt --first-pin S3 --lettering st
replay_glass --chip bu97540-pair --duty 1/5 --set KM=110 --glass wall.txt
for table in "$here"/tables/*.txt; do
    wiring=()
    [[ $table != */own_pins* ]] || wiring=(--first-pin S3)
    replay_glass --chip lc75824 --glass "$table" "${wiring[@]}"
done

while read -r chip duty; do
    layout=(--chip "$chip" --duty "${duty%:}" --layout "$old/tests/data/layouts.txt")
    both layout "${layout[@]}" --notation || fail "the release refuses its layout for $chip $duty"
    both encode "${layout[@]}" --set SC=1 --on D20 --on D29
done < <(grep -oP '^[a-z]\S+ \S+:' "$old/tests/data/layouts.txt")

! grep -A4 '^broken' log >&2 || fail "the command has changed since $RELEASE"
while IFS='|' read -r _ pattern _; do
    grep -qxF "excepted:$pattern" log || fail "this exception is no longer needed:$pattern"
done < <(grep "^$RELEASE" "$here/exceptions.txt")
echo "released $RELEASE: $(grep -c '^alike' log) command lines give the same results; $(grep -c '^excepted' log || true) are listed exceptions"
