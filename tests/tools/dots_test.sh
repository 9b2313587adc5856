#!/usr/bin/env bash
# encode, decode and the replay page draw dot cells as grids.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

chip=(--chip bu97550 --duty 1/8 --placeholder-layout)
letters='#...# #####
#...# ..#..
#...# ..#..
##### ..#..
#...# ..#..
#...# ..#..
#...# #####'

# The first two dot cells of the last drawing in the input.
two_cells() { grep -oE '^ *[#.]{5} [#.]{5}' | tail -n 7 | sed 's/^ *//'; }

# The first two dot cells of a page's drawing, lit as they are after its last transfer.
two_cells_of_page() {
    local lit_text lit
    lit_text=$(grep -o '"lit":[0-9]*' "$1" | tail -n 1 | cut -d: -f2)
    lit=$(grep '^"texts"' "$1" | grep -o '"[^"]*"' | sed -n "$((lit_text + 2))p" | tr -d '"')
    grep -o 'rect x=[^>]*>' "$1" | sed -n 1,70p | tr -d "\\\\" | awk -F'"' -v "lit=$lit" '
        { pitch = $6 + 1; dot[$4 / pitch, int((NR - 1) / 35) * 6 + $2 / pitch] = substr(lit, $12 + 1, 1) == "1" ? "#" : "." }
        END { for (y = 0; y < 7; y++) { for (x = 0; x < 11; x++) printf "%s", x == 5 ? " " : dot[y, x]; print "" } }'
}

# A strip of named dots, beside digits and icons. KM frees the pins of the last two digits.
glass_text oven >oven.txt
oven=("${chip[@]}" --glass oven.txt --dots '5x7,named=X{x}Y{y},cells=11-20')
screen=(--set KM=111 --text 11-20=HI --text 1-4=12:45 --on BELL)
drawn=$(run encode "${oven[@]}" "${screen[@]}" --draw --vcd oven.vcd --svg oven.svg 2>/dev/null)
same "$(two_cells <<<"$drawn")" "$letters"
holds "$drawn" "92 FE 10 10 10 FE 82 83 FE 82 82 00" "[BELL]" # a byte is a column, then the icon on its pin
same "$(grep -o '<rect x=' oven.svg | wc -l)" 350
decoded=$(run decode "${oven[@]}" oven.vcd --html oven.html 2>/dev/null)
same "$(two_cells <<<"$decoded")" "$letters"
holds "$decoded" 'display: "12:45HI        "' "D1 (S1:COM1, X0Y0)"
same "$(two_cells_of_page oven.html)" "$letters"

# A grid without a table. Its dots have no names.
bare=("${chip[@]}" --dots '5x7,cells=1-2,from=S1:COM1')
same "$(run encode "${bare[@]}" --text 1-2=HI --draw --vcd bare.vcd 2>/dev/null | two_cells)" "$letters"
decoded=$(run decode "${bare[@]}" bare.vcd --html bare.html 2>/dev/null)
same "$(two_cells <<<"$decoded")" "$letters"
holds "$decoded" 'display: "HI"' "D1 (S1:COM1), D2 (S1:COM2)"
same "$(two_cells_of_page bare.html)" "$letters"

refused "does not fit" encode "${bare[@]}" --text 1-2=1.5
refused "cannot show" encode "${bare[@]}" --text 1-2=é
refused "or --dots with from=" encode "${chip[@]}" --draw
