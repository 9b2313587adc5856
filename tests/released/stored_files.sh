#!/usr/bin/env bash
# stored_files.sh VERSION RELEASE TREE: gives glass tables and layout files to both commands. Whatever the release
# accepts must keep its meaning. ROWS=PATTERN chooses among the rows of VERSION/stored_files.txt.
set -euo pipefail
# shellcheck source=tests/released/compare.sh
source "$(dirname "$0")/compare.sh"

# both ARGUMENT...: compares the commands, and sets released_output. It is false if the release refuses the arguments.
# Equal output is the usual case, and is quicker to see here than through both_commands.
both() {
    local output
    released_output=$("$OLD" "$@" 2>/dev/null) || return 1
    if output=$("$NEW" "$@" 2>/dev/null) && [ "$output" = "$released_output" ]; then
        echo "alike: $*" >>"$LOG"
    else
        "$here/both_commands" "$@" >/dev/null 2>&1
    fi
} </dev/null

cells_in() { sed -n 's/^cell \([0-9]*\):.*/\1/p' <<<"$1"; }
icons_in() { sed -n 's/^icons: //p' <<<"$1" | sed 's/, /\n/g'; }

# replay_table OPTION...: lights each icon alone, and a set of characters that tells every stroke apart in each cell.
replay_table() {
    local listing cell text icon
    both check "$@" || fail "the release refuses: $*"
    listing=$released_output
    for cell in $(cells_in "$listing" | sed 9q); do
        for text in 1 2 4 7 8. 8: - K N T V Y '[' ']'; do both encode "$@" --text "$cell=$text" || true; done
    done
    while read -r icon; do both encode "$@" --on "$icon" || true; done < <(icons_in "$listing" | sed 20q)
}

# replay_edited FILE OPTION...: the same table with one line removed, cut short, or followed by a note. The release
# accepts many of these, and a reader that learns new shapes could take them for something else.
replay_edited() {
    local line edit edited cell
    for line in $(seq "$(sed 6q "$1" | wc -l)"); do
        for edit in removed:d 'short:s/[^ ,;|\t]\+[ ,;|\t]*$//' 'noted:s/$/  see note/'; do
            edited=${1%.txt}-line-$line-${edit%%:*}.txt
            sed "$line${edit#*:}" "$1" >"$edited"
            both check --glass "$edited" "${@:2}" || continue
            for cell in $(cells_in "$released_output" | sed -n '1p;$p'); do
                both encode --glass "$edited" "${@:2}" --text "$cell=1" || true
            done
        done
    done
}

# replay_layout --layout FILE --chip NAME --duty DUTY [--set ...]
replay_layout() {
    both layout "${@:1:6}" --notation || fail "the release refuses: $*"
    both encode "$@" --set SC=1 --on D20 --on D29 || fail "the release cannot encode with: $*"
}

for name in toyota hbuster lumex discovery wall; do (root=$old glass_text "$name") >"$name.txt"; done
for folder in "$old/tests/data/glass" "$here/$version/tables" "$here/$version/layouts"; do
    [ ! -d "$folder" ] || cp "$folder"/*.txt .
done
for file in "$here/$version"/{tables,layouts}/*.txt; do
    [ ! -f "$file" ] || grep -q " ${file##*/} " "$here/$version/stored_files.txt" || fail "stored_files.txt lacks $file"
done

# replay_listed FIRST STEP: every STEPth row of the list, in a folder of its own.
replay_listed() {
    local row
    mkdir "rows-$1" && cp ./*.txt "rows-$1" && cd "rows-$1"
    while read -ra row; do
        case ${row[0]} in
        --glass)
            replay_table "${row[@]}"
            replay_edited "${row[@]:1}"
            ;;
        --layout) replay_layout "${row[@]}" ;;
        *) fail "a row of stored_files.txt starts with --glass or --layout, not ${row[0]}" ;;
        esac
    done < <(grep '^[^#]' "$here/$version/stored_files.txt" | grep -E -- "${ROWS:-}" | sed -n "$1~$2p")
}

jobs=()
for first in $(seq "$(cores)"); do
    replay_listed "$first" "$(cores)" &
    jobs+=($!)
done
status=0
for job in "${jobs[@]}"; do wait "$job" || status=1; done
[ $status = 0 ] || exit 1

while read -r chip duty; do
    replay_layout --layout "$old/tests/data/layouts.txt" --chip "$chip" --duty "${duty%:}"
done < <(grep -oP '^[a-z]\S+ \S+:' "$old/tests/data/layouts.txt")

report "uses of its tables and layout files"
