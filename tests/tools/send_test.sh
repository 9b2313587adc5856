#!/usr/bin/env bash
# send, in a copy of the command whose system calls lead to a modelled LC75824.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

picture=(--chip lc75824 --glass lumex.txt --first-pin S1 --on D57 --on S51:COM4)
devices=(--spi stand-in/spidev --gpio stand-in/gpiochip)

for idle in "" --idle-high; do
    same "$(run send "${picture[@]}" "${devices[@]}" --ce 25 $idle 2>said)" "$(run encode "${picture[@]}" 2>/dev/null)"
    same "$(cat said)" "chip: 4 frames, 0 errors, 0 files open, on: 57 204"
done

# Without --gpio, it finds the header of a Raspberry Pi 5, which is not the first chip there.
run send "${picture[@]}" --ce 25 2>said >/dev/null
same "$(cat said)" "chip: 4 frames, 0 errors, 0 files open, on: 57 204"

refused "stand-in/none: No such file or directory: turn SPI on" send "${picture[@]}" --spi stand-in/none --gpio stand-in/gpiochip --ce 25
refused "add your user to the group" send "${picture[@]}" --spi stand-in/locked --gpio stand-in/gpiochip --ce 25
refused "line 8: Device or resource busy" send "${picture[@]}" "${devices[@]}" --ce 8
refused "line 99: Invalid argument: name a GPIO chip and one of its lines" send "${picture[@]}" "${devices[@]}" --ce 99
refused "--ce is required" send "${picture[@]}" "${devices[@]}"
refused "chip: 0 frames" send "${picture[@]}" "${devices[@]}" --ce 25 --on D999
CALLS_UNTIL_FAILURE=6 refused "Input/output error: see dmesg (1 of 4 frames were sent)" send "${picture[@]}" "${devices[@]}" --ce 25
