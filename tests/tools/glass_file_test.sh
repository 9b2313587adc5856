#!/usr/bin/env bash
# The command on shapes of published tables, on its errors about names, and on --dots.
# The right results for the tables in tests/data/glass_shapes are model-labelled.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"
cp "$root"/tests/data/glass_shapes/*.txt .

frames() { run encode --chip lc75824 "$@"; }
warnings_of() { run check --glass "$@" >/dev/null; } 2>&1
# lights "BIT..." ARGUMENT...: the arguments light exactly these display bits.
lights() {
    local bit expected=()
    for bit in $1; do expected+=(--on "D$bit"); done
    same "$(frames "${@:2}" 2>/dev/null)" "$(frames "${expected[@]}")"
}

# On an LC75824, S1 has D1 to D4, S2 has D5 to D8, and so on.
lights 77 --glass chip-row-above-pin-row.txt --on 1D
lights "6 7 14 15" --glass header-labelled-seg.txt --first-pin S1 --text 1-2=11
lights "5 6 7" --glass notes-beside-rows.txt --first-pin S1 --text 1=1.
lights "1 6 7" --glass commons-block-left.txt --first-pin S1 --text 1=1 --on 1D
lights "5 6 7 13 14 15 22 23" --glass colon-of-two-dots.txt --read P1=1COL --read P2=1COL --text 1-3=1:11
for name in chip-row-above-pin-row header-labelled-seg notes-beside-rows commons-block-left; do
    same "$(warnings_of "$name.txt")" ""
done

lights 13 --glass two-pin-rows.txt --first-pin S1 --on 1D
lights 1 --glass two-pin-rows.txt --first-pin S1 --pin-column 1 --on 1D
holds "$(warnings_of two-pin-rows.txt --first-pin S1)" "two-pin-rows.txt:2: warning: two rows" "--pin-column" "other line 1"
holds "$(warnings_of two-pin-rows.txt --first-pin S1 --pin-column 9)" "two rows" "pin_column has no effect"
same "$(warnings_of two-pin-rows.txt --first-pin S1 --pin-column 2)" ""
holds "$(warnings_of <(cat mistyped-row.txt && echo "The end"))" ":3: warning: this line is inside" ":5: warning: this line is inside"

refused "short-rows-in-comment.txt:2: a row has the wrong number" check --glass short-rows-in-comment.txt
holds "$(head -1 err)" "(entries 2, expected entries 3)"
printf 'PIN COM1\nS1 FUEL\nS2 FUEL\n' >twice.txt
refused '(other line 2, column 2, name "FUEL")' check --glass twice.txt
same "$(tail -1 err)" "segframe: the glass table has 1 error"

printf 'PIN COM1 COM2\nS1 "1,1" "1,2"\nS2 "2,1" "2,2"\nS3 3-1 3-2\n' >dots.txt
grids=(--dots '1x2,named={x},{y},cells=1-2' --dots ' 2X1 , Named={n}-{d}')
lights "6 9" --glass dots.txt "${grids[@]}" --on 2,2 --on 3-1
holds "$(run check --glass dots.txt "${grids[@]}")" "6 segments: 3 cells, 0 icons"
holds "$(run check --chip lc75824 --dots 5x4,cells=1-10,from=S1:COM1 --mirrored)" "200 segments: 10 cells"
holds "$(run check --chip bu97540-pair --duty 1/5 --dots 5x5,cells=1-2,from=slave:S1:COM1)" "50 segments: 2 cells"
refused 'dots.txt: a dot is missing' check --glass dots.txt --dots '3x1,named={n}-{d}'
holds "$(cat err)" 'name "3-3"'
refused "(cell 11, pin S51)" check --chip lc75824 --dots 5x4,cells=1-11,from=S1:COM1
refused "--dots 9x7,named={n}-{d}: a dot cell has 1 to 8 columns" check --glass dots.txt --dots '9x7,named={n}-{d}'
for part in 5 5x7,cells=a 5x7,from=S1 5x7,from=X:COM1 5x7,size=2 5x7,cells=1,cells=2; do
    refused "cannot read \"${part##*,}\"" check --glass dots.txt --dots "$part"
done
