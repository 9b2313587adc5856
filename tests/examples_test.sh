#!/usr/bin/env bash
# Runs the examples in the folder given, and reads what they print.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/support/check.sh"
cd "$1"

printed=$(./demo)
holds "$printed" "E2 76 F1 D0 D7" 'Frames sent: 1 of 4. The glass reads " 21.5"' '" -3.5"'
printed=$(./demo 1.2AC)
holds "$printed" 'reads "1.2AC"'
! ./demo WAVES >"$scratch/printed" 2>&1 || fail "the demo accepted text that it cannot show"
holds "$(cat "$scratch/printed")" 'reads "----"' "not showable"

printed=$(./cluster)
holds "$printed" "[KMH]" "[ODO]" "Backlight: 45/128"
holds "$(./oven)" "is a placeholder" 'Baking: "Bake 180°C"' 'Finished: "⌛ Time is "' 'later: "up. Enjoy!"'
same "$(./oven --svg)" "$(cat "$root/docs/oven.svg")"
printed=$(./climate)
holds "$printed" "Power on: 21.0, backlight 256/256" "more fan: 21.5" "[FAN1] [FAN2]" "held: 19.0" "seconds: 19.0, backlight 26/256"
printed=$(./thermostat)
holds "$printed" 'on: "21" "1.23" .5 WED LEVEL WARM1' 'held: "20" "5Et" WED' 'blinks: "  " "5Et" WED' 'later: "20" "5Et" .5 WED' \
    'frost: " 3" "45.7" MINUS .5 LOCK WED LEVEL COLD2 COLD1'
printed=$(./bring_up)
same "$(grep -E 'Suspect|Every' <<<"$printed")" "  Every step passed.
  Suspect line 3: its DD code, or else its length and display bits
  Suspect line 2: the zeros around its display bits
  Suspect line 1: BU, or the zeros and fields before it"
holds "$(./bring_up --port)" "and port 1 is high? Yes." "Every step passed. A port was driven."
printed=$(./own_chip)
holds "$printed" "BST=10" "The glass reads 7, and port 1 is high."
same "$(./toyota --svg)" "$(cat "$root/docs/toyota.svg")"

# The finder gives back the table of the glass that it probed.
printed=$(./segment_finder)
same "$(grep -vP '^S\d+(\t-)+$' <<<"$printed" | tr '\t' ' ')" "$(glass_text toyota | grep -v '^#' | tr -s ' ')"
