#!/usr/bin/env bash
# decode, on captures made without the library.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

decode() { run decode --chip lc75853 --glass toyota.txt "$@"; }
without_times() { sed 's/^{"time": [^,]*, //'; }
kd25=000000000000000000000000100000000

printf 'C2 bits=33 out=%s\n%s\n%s\n' "$kd25" "$factory" "$factory" | capture >radio.csv
words=$(decode radio.csv)
holds "$words" "KD25 (KS5, KI5)" '"   87.9  1"' "[FM]" "K=00: 6 key rows" "D104 (S35:COM2, FM)" "7 transfers, 0 flagged"
same "$(grep -c 'frame ' <<<"$words")" 3
json=$(decode --json <radio.csv)
same "$(wc -l <<<"$json")" 7
holds "$(sed -n 1p <<<"$json")" '{"time": 0.001032000, "bytes": "C2 00 00 00 00 00"' '"keys": [25], "errors": []}'
holds "$(sed -n 4p <<<"$json")" '"bytes": "42 60 20 D0 00 00 00 02"' '"icons": ["CH", "BAND1", "BAND2", "FM"], "keys": []'
holds "$(echo "C2 bits=32 out=1${kd25:0:30}1" | capture 0 | decode)" "KD25 (KS5, KI5), pressed while asleep"
holds "$(printf '%s\n42 00 00 00 00 00 03 08\n' "$factory" | capture 0 | decode --json | tail -1)" '"S": "11", "SC": "1"' '"icons": []'
holds "$(run decode radio.csv | tr -s ' ')" "42H 56 6" "43H 33 1 key read" "lc75853 1/3: 6 of 6" "bu97520: only the address"
[[ $(run decode radio.csv) != *lc75824* ]] || fail "a chip at another address fits"
holds "$(run decode --json radio.csv)" '"bytes": "42 0E AA 00 00 00 00 01"'
same "$(run encode --chip bu97540 --duty 1/3 --vcd - | run decode | grep -o '  bu.*:')" "  bu97540 1/3:"

# A pair's slave shows too, on the glass and on the page.
pair=(--chip bu97540-pair --duty 1/5)
run encode "${pair[@]}" --set KM=111 --glass wall.txt --text 1=7 --text 68=1 --vcd pair.vcd >/dev/null
holds "$(run decode "${pair[@]}" --glass wall.txt --json pair.vcd | tail -1 | tr -s ' ')" '"text": "7 1"'
holds "$(run decode "${pair[@]}" --html - pair.vcd)" '"pin": "slave:S1", "common": 1, "bit": 336}'

# The same edges in other forms.
expected=$(without_times <<<"$json")
alike() { same "$(decode --json "$@" 2>/dev/null | without_times)" "$expected"; }
sed 's/,/;/g; s/\./,/; s/$/\r/' radio.csv | iconv -f UTF-8 -t UTF-16 | alike
sed 's/[^,]*/"&"/g; 1s/^/My capture\n\n/; s/$/,,/' radio.csv | tr '\n' '\r' | alike
sed '2,$s/,[01]/&.0/g' radio.csv | alike
sed 's/,/\t/g; 1s/^/\xEF\xBB\xBF/; 5s/$/\n\t\t/' radio.csv | alike
awk -F, -v OFS=', ' 'NR == 1 { $1 = "Time[ms]" } NR > 1 { $1 = sprintf("%.6E", $1 * 1000 - 2) } 1' radio.csv | alike
sed '1s/.*/Time [s],Channel 0,Channel 1,Channel 2,Channel 3/' radio.csv >unnamed.csv
alike unnamed.csv --data-out "Channel 0" --data "channel 1" --clock "Channel 2" --ce "Channel 3"
awk -F, 'BEGIN { print "$timescale 1us $end $var wire 1 o SDO $end $var wire 1 di SDI $end $var reg 1 # SCL $end"
                 print "$var wire 1 $ SCE $end $var wire 8 v other [7:0] $end $enddefinitions $end $dumpvars x# b0 v $end" }
         NR > 1 { printf "#%.0f\n%so\nb%d di\n%d# %d$\n", $1 * 1e6, $2 ? "z" : 0, $3, $4, $5 }
         END { printf "#%.0f\n", $1 * 1e6 + 9 }' radio.csv >radio.vcd
alike radio.vcd
awk '/^\$|^#/ { gsub(/di SDI/, "i SDI"); sub(/\$var wire 8.*\$dumpvars.*/, "$enddefinitions $end"); print; next }
     { sub(/^z/, 1); sub(/^b/, ""); sub(/ di/, "i"); print }' radio.vcd >plain.vcd
for format in vcd csv csv:time=true csv:label=channel:time=true:dedup=true; do
    sigrok-cli -I vcd -i plain.vcd -O "$format" | alike
done
sigrok-cli -I vcd -i plain.vcd -O csv >samples.csv
sed 's/[^,]*/"&"/g' samples.csv | alike
sed 's/^;[^,]*/"&"/; s/,/;/g' samples.csv | alike
sed 's/,/\t/g; s/.*/\U&/' samples.csv | alike
sed '/Channels/s/SDO/keys;SDO/' samples.csv | alike --data-out 'keys;SDO'

# Faults are flagged, and decoding goes on.
flagged=$(capture <<TRANSFERS | decode
42 00 00 00 00 00 00 00 bits=55
42 00 00 00 00 00 10 00
42 00 00 00 00 00 00 03
82 00
42 00 00 00 00 00 00 01 half=100
C2 bits=32 out=$kd25 unasked
C2 bits=16 out=$kd25
C2 bits=32 out=$kd25 half=1000
$factory
TRANSFERS
)
holds "$flagged" "wrong length: 55 bits, expected 56" "non-zero padding: fixed bits are wrong at clock 44" "unknown DD" \
    "unknown address 41H" "clock high is 100 ns" "without a request" "16 bits in a key read" "key read is 1000 ns" \
    "87.9" "11 transfers, 8 flagged"
holds "$(printf '42 00 bits=1\nC2 bits=1 out=1\n' | capture | decode)" "s  1 bit  42" "1 bit in a key read"
same "$(run encode --chip lc75823 --vcd - | run decode | tail -1)" "  lc75823 1/3: 1 of 1 transfer fits, with 1 of its 1 frame"
refused "the row has 1 column, but" decode <(sed '5s/,.*//' radio.csv)
holds "$(echo "41 00" | capture | run decode --chip lc75823)" "the bit order is reversed"
holds "$(cut -d, -f1,3- radio.csv | decode)" "no data-out channel" "87.9"
holds "$(sed 2,40d radio.csv | head -c -2005 | decode 2>&1)" "starts in the middle" "ends in the middle" "cut short" "87.9"
holds "$(head -c -1003 radio.vcd | decode 2>&1)" "ends in the middle" "cut short"

refused "choose one with --ce. The channels are: Time [s], Channel 0" decode unnamed.csv
refused "more than one channel is named" decode <(sed '1s/LCD-DO/SPI-CLK/' radio.csv)
refused "two lines of the bus" decode radio.csv --data LCD-CE
refused ':5: column 4 should be 0 or 1, not "�[2J"' decode <(sed '5s/,[01],0$/,\x1B[2J,0/' radio.csv)
refused ":9: the time" decode <(sed '9s/^0/-1/' radio.csv)
refused "decimal commas" decode <(sed 's/\./,/' radio.csv)
refused "no time column" decode <(cut -d, -f2- radio.csv)
refused "no \$timescale" decode <(sed 's/.timescale 1us .end//' radio.vcd)
refused "neither VCD nor CSV" decode toyota.txt
refused "the file is empty" decode /dev/null
refused "zip archive" decode <(printf 'PK\x03\x04')
refused "binary file" decode /dev/zero
refused "--dots needs --chip" decode radio.csv --dots 5x7,cells=1-2,from=S1:COM1
refused "--glass needs --chip" decode radio.csv --glass toyota.txt
