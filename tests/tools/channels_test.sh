#!/usr/bin/env bash
# decode finds the lines of the bus whatever they are called, and says why a capture makes no sense.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

cases=$root/tests/data/captures
frame="82 E0 40 00 00 00 00 10 00"
said() { run decode --chip lc75824 "$@" 2>&1; }
warnings_of() { { run decode "$@" >/dev/null; } 2>&1; }
decoded() { holds "$(said "$@")" "frame 0  $frame" "1 transfer, 0 flagged"; }

echo "$frame" | capture 0 >four.csv # time, data-out, data, clock, CE

# columns HEADER COLUMN...: the time and those columns of standard input, under that header.
columns() {
    awk -F, -v "header=$1" -v "picked=${*:2}" 'BEGIN { count = split(picked, column, " "); print "Time [s]," header }
        NR > 1 { row = $1; for (each = 1; each <= count; ++each) row = row "," $column[each]; print row }'
}

# Names from the controller's side need no flag and give no warning, also beside another channel.
holds "$(run decode --chip lc75823 "$cases/data-named-sdo.vcd")" "on: D5 " "1 transfer, 0 flagged"
holds "$(run decode --chip lc75823 "$cases/data-named-sdo.vcd" --data SDO)" "on: D5 " "1 transfer, 0 flagged"
for names in MOSI,SCK,CS,LED SDO,SCK,LCD_CS,LED MOSI,CL,CE,SDO DI,CL,CE,CS DI,CL,CE,MOSI Data,Clock,NSS,LED; do
    columns "$names" 3 4 5 2 <four.csv >named.csv
    decoded named.csv
    same "$(warnings_of --chip lc75824 named.csv)" ""
done
decoded <(columns DO,CL,CE,LED 3 4 5 2 <four.csv) --data DO
refused "more than one channel is named CS" decode <(columns MOSI,SCK,LCD_CS,SD_CS 3 4 5 2 <four.csv)

echo "C2 bits=32 out=01$(printf '0%.0s' {1..30})" | capture 0 >keys.csv
holds "$(columns MISO,MOSI,SCK,CS 2 3 4 5 <keys.csv | run decode --chip lc75853)" "keys: KD1 "
holds "$(columns MISO,DI,CL,CE 2 3 4 5 <keys.csv | run decode --chip lc75853)" "no data-out channel"

# Three wires, in each order: the signals decide, and a warning says how.
for order in "3 4 5" "3 5 4" "4 3 5" "4 5 3" "5 3 4" "5 4 3"; do
    # shellcheck disable=SC2086
    columns "W${order// /,W}" $order <four.csv >three.csv
    decoded three.csv
    holds "$(warnings_of three.csv)" "assumed: --ce W5 --clock W4 --data W3"
    same "$(warnings_of three.csv --ce W5 --clock W4 --data W3)" ""
done
holds "$(columns "CE,CL,it's DO" 5 4 3 <four.csv | said)" "assumed: --data 'it'\\''s DO'" "$frame"
holds "$(columns CLK,SCL,CE 3 4 5 <four.csv | said)" "assumed: --clock SCL --data CLK" "$frame"
holds "$(columns 0,1,2 4 5 3 <four.csv | sed '1a s,V,V,V' | said)" "--ce 1 --clock 0 --data 2" "$frame"
decoded <(columns A,B,C,D 2 3 4 5 <four.csv) --data-out A
decoded <(columns A,B,C 5 3 4 <four.csv) --clock C
holds "$(run encode --chip lc75823 --on D5 --vcd - | sed 's/ CE / x /; s/ CL / y /; s/ DI / z /' | run decode --chip lc75823 2>&1)" \
    "--ce bus.x --clock bus.y --data bus.z" "on: D5 "
refused "give --ce and --clock and --data. The channels are: A, B, C" decode <(columns A,B,C 5 5 4 <four.csv)
refused "no channel is named nothing" decode <(columns A,B,C 3 4 5 <four.csv) --ce nothing

# More changes than are kept to decide: none is lost, and the later ones are connected in the same way.
for _ in {1..300}; do echo "$frame"; done | capture >long.csv
same "$(columns A,B,C 4 3 5 <long.csv | run decode --json 2>/dev/null)" "$(run decode --json long.csv)"

# Why nothing makes sense.
inverted() { awk -F, -v OFS=, 'NR > 1 { $5 = 1 - $5 } 1'; }
holds "$(warnings_of "$cases/ce-inverted.vcd")" "CE seems inverted"
holds "$(warnings_of "$cases/ce-inverted.vcd" --chip lc75823)" "CE seems inverted"
holds "$(run decode "$cases/ce-inverted.vcd" --chip lc75823 --html - 2>/dev/null)" "CE seems inverted"
holds "$(inverted <long.csv | warnings_of --json)" "CE seems inverted"
for file in four.csv long.csv; do
    same "$(columns CL,DI,CE 3 4 5 <$file | warnings_of)" "segframe: warning: clock and data seem swapped: try --clock DI --data CL"
done
decoded <(columns CL,DI,CE 3 4 5 <four.csv) --clock DI --data CL
holds "$(columns CE,CL,DI 3 4 5 <four.csv | warnings_of)" "CE and data seem swapped: try --ce DI --data CE"
holds "$(columns SDI,SDO,SCK,CS 2 3 4 5 <four.csv | warnings_of)" "data and data-out seem swapped: try --data SDO --data-out SDI"
holds "$(inverted <four.csv | columns CL,DI,CE 3 4 5 | warnings_of)" "clock and data seem swapped" "CE seems inverted"

# CE is high from before the address until the end of the frame.
awk -F, -v OFS=, 'NR == 3 { print "0.0005,1,0,0,1" } NR > 2 && !done { done = was && !$5; was = $5; $5 = !done } 1' four.csv >spi.csv
holds "$(warnings_of spi.csv)" "plain SPI: CE is high"
holds "$(inverted <spi.csv | warnings_of --chip lc75824)" "plain SPI: CE is low"

# No hint without evidence: a chip that is not known, and a capture that starts after the address.
same "$(echo "13 E0 40 55 00" | capture 0 | warnings_of)" ""
same "$(sed 2,30d four.csv | warnings_of)" ""
same "$(head -12 four.csv | warnings_of)" "segframe: warning: CE never went high: check the channels"
