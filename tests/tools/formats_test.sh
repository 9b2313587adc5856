#!/usr/bin/env bash
# decode on sigrok's sessions, Saleae's other forms, and simulators' dumps.
# shellcheck disable=SC2016
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

frame="82 E0 40 00 00 00 00 10 00"
decode() { run decode --chip lc75824 "$@"; }
echo "$frame half=1000" | capture 0 | cut -d, -f1,3- >plain.csv # time, DI, CL, CE

# CE rises after a pause of 1 ms, 8 clocks and half of one more.
right() { same "$(decode "$@" 2>&1 | grep -v '^ \|^$')" "0.001017000 s  frame 0  $frame"$'\n1 transfer, 0 flagged'; }
right plain.csv

# session NAME WIDTH CHUNK DI CL CE: at 8 MHz, with each line on that probe, and noise on probe 2.
session() {
    mkdir "$1"
    printf 2 >"$1/version"
    printf '[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes=%s\nsamplerate=8 MHz\ntotal analog=1
probe2=\\snoise\nprobe%s=DI\nprobe%s=CL\nprobe%s=CE\nanalog99=SCL\nunitsize=%s\n' $(($2 * 8)) "${@:4}" "$2" >"$1/metadata"
    echo volts >"$1/analog-1-99-1"
    awk -F, -v "width=$2" -v "probes=${*:4}" '
        BEGIN { split(probes, probe, " ") }
        function until(end) {
            for (; sample < end; ++sample)
                for (byte = 0; byte < width; ++byte) printf "%02X", value[byte] + (byte == 0 && sample % 97 == 0 ? 2 : 0)
        }
        NR > 1 {
            until(int($1 * 8e6 + 0.5))
            delete value
            for (line = 1; line <= 3; ++line) value[int((probe[line] - 1) / 8)] += $(line + 1) * 2 ^ ((probe[line] - 1) % 8)
        }
        END { until(sample + 8) }' plain.csv | basenc --base16 -d | split -b "$3" -a 3 --numeric-suffixes=1 - "$1/part"
    for part in "$1"/part*; do mv "$part" "$1/logic-1-$((10#${part##*part}))"; done
    zip -qj "$1.sr" "$1"/*
}
session narrow 1 700 5 3 1
session wide 3 1001 24 9 4
right narrow.sr
right wide.sr
right <wide.sr
right <(cat narrow.sr)
cat narrow/logic-1-{1..14} >samples
sigrok-cli -I binary:numchannels=8:samplerate=8000000 -i samples -C 0=CE,2=CL,4=DI -o saved.sr
right saved.sr
sigrok-cli -I binary:numchannels=8:samplerate=8000000 -i samples -O vcd | right --ce 0 --clock 2 --data 4
holds "$(run decode narrow.sr)" "lc75824 1/4"

# changed COMMAND: the narrow session, after that command in its folder.
changed() {
    rm -rf changed changed.sr
    cp -r narrow changed
    (cd changed && eval "$1" && zip -q0 ../changed.sr ./*)
    echo changed.sr
}
right "$(changed 'cat $(ls -v logic-1-*) >all; rm logic-1-*; mv all logic-1; echo 1 >version; sed -i "s/=/ = /" metadata')"
right "$(changed 'sed -i /samplerate/d metadata')" --rate 8M
holds "$(decode changed.sr 2>&1)" "timing was not checked" "sample 8136  frame 0"
holds "$(decode "$(changed 'sed -i s/unitsize=1/unitsize=1000/ metadata')" 2>&1)" "the last sample is cut short"
refused "logic-1-3 is missing" decode "$(changed 'rm logic-1-3')"
refused "no sigrok session" decode "$(changed 'rm version')"
refused 'version "3"' decode "$(changed 'printf 3 >version')"
refused "no logic channels" decode "$(changed 'sed -i /capturefile/d metadata')"
refused "unitsize should be" decode "$(changed 'sed -i s/unitsize=1/unitsize=0/ metadata')"
refused "channel DI lies outside a sample of 1 byte" decode "$(changed 'sed -i s/probe5/probe9/ metadata')"
refused "past the limit of 1 MB" decode "$(changed 'truncate -s 2M metadata')"
refused "its end is missing" decode <(head -c 900 narrow.sr)
refused "logic-1-1: CRC error" decode <(LC_ALL=C sed 's/MARK/MARX/' "$(changed 'printf MARK >>logic-1-1')")

# Members that are not this device's samples are named. So is an analog channel, if a line is missing.
holds "$(decode "$(changed 'cp logic-1-1 logic-2-1')" 2>&1)" "1 member of the archive was not read" ": logic-2-1" "$frame"
holds "$(decode "$(changed 'touch logic-1-15a logic-1-15b')" 2>&1)" "2 members of the archive were not read"
refused "chunks count from 1" decode "$(changed 'touch logic-1-0')"
refused "Not one logic bit, and so not read: SCL" decode narrow.sr --clock SCL

# DSView leaves no bit for a channel that was off, but names the others by their own numbers.
holds "$(decode "$root/tests/data/captures/dsview-channels-0-1-3.sr" 2>&1)" "on: D57 " "1 transfer, 0 flagged"
right "$(changed 'sed -i "s/0.5.2/0.2.0/; s/probe5=DI/probe7=LED\nprobe16=DI/; s/probe3/probe6/" metadata')"

# dsview_session COUNT: a session of that many chunks, numbered as DSView does. The last 14 hold the narrow session's
# samples, and the rest are empty. An empty stored member needs no checksum, so awk can write the archive.
dsview_session() {
    for part in version metadata $(seq -f logic-1-%.0f 14); do
        echo "$(gzip -c "narrow/$part" | tail -c 8 | basenc --base16) $(basenc --base16 -w0 "narrow/$part")"
    done | awk -v "count=$1" '
        function little(value, size, text) { for (; size--; value = int(value / 256)) text = text sprintf("%02X", value % 256); return text }
        function member(name, part, place, hex, facts) {
            for (place = 1; place <= length(name); ++place) hex = hex code[substr(name, place, 1)]
            facts = "0A000000000000002100" (part ? sums[part] substr(sums[part], 9) : "000000000000000000000000") little(length(name), 2) "0000"
            print "504B0304" facts hex content[part]
            directory[++members] = "504B01020A00" facts "00000000000000000000" little(offset, 4) hex
            offset += 30 + length(name) + length(content[part]) / 2
            size += 46 + length(name)
        }
        { sums[NR] = $1; content[NR] = $2 }
        END {
            for (letter = 45; letter < 127; ++letter) code[sprintf("%c", letter)] = sprintf("%02X", letter)
            member("version", 1); member("metadata", 2)
            for (chunk = 1; chunk <= count; ++chunk)
                member("logic-1-" ((chunk + 32768) % 65536 - 32768), chunk > count - 14 ? chunk - count + 16 : 0)
            for (each = 1; each <= members; ++each) print directory[each]
            print "504B0606" little(44, 8) "2D002D00" little(0, 8) little(members, 8) little(members, 8) little(size, 8) little(offset, 8)
            print "504B0607" little(0, 4) little(offset + size, 8) little(1, 4) "504B0506" little(0, 4) "FFFFFFFFFFFFFFFFFFFFFFFF0000"
        }' | basenc --base16 -d >dsview.sr
    echo dsview.sr
}
right "$(dsview_session 32769)" # the frame runs from chunk 32767 into chunk -32768
zip -qd dsview.sr logic-1--32768
refused "logic-1--32768 is missing" decode dsview.sr
right "$(dsview_session 65538)" # and from chunk 0 into the second chunk 1

# Members that each claim 4 GB, as a decompression bomb's do.
touch narrow/logic-1-{15..40}
zip -qj huge.sr narrow/*
refused "past the limit of 64 GB" decode <(basenc --base16 -w0 huge.sr | sed -E 's/(504B0102.{40})00000000/\1F0FFFFFF/g' | basenc --base16 -d)

# Saleae
{ sed '1a -0.000001000,X,X,X' plain.csv && echo 0.002,X,X,X; } | right
holds "$(sed -E '40,44s/,[01]/,X/' plain.csv | decode)" "the data line had no level"
dated() { awk -F, -v OFS=, -v "zone=$1" 'NR > 1 { part = int($1 * 1e9 + 0.5) + 998950000
    $1 = part < 1e9 ? sprintf("2024-02-29T23:59:59.%09d%s", part, zone) : sprintf("%s.%09d%s", later, part - 1e9, later_zone) } 1' "${@:2}" plain.csv; }
dated +00:00 later=2024-03-01T00:00:00 later_zone=+00:00 | right
dated Z later=2024-02-29T18:30:00 later_zone=-05:30 | right
refused "column 4 should be 0 or 1" decode <(dated Z later=2024-03-01T00:00:00 | sed '2,$s/.$//')
refused "should be ISO 8601" decode <(dated Z later=2024-13-01T00:00:00)
awk -F, -v OFS=', ' '{ $1 = NR == 1 ? "Sample" : int($1 * 24e6 + 0.5) } 1' plain.csv >numbered.csv
for rate in 24000000 24e6 "24 MHz" 24000k "24 MS/s"; do right numbered.csv --rate "$rate"; done
holds "$(decode numbered.csv --json 2>&1)" '{"time": null, "sample": 24408, ' '"errors": []' "timing was not checked"
holds "$(decode numbered.csv --rate 240M)" "clock high is 100 ns"
holds "$(decode numbered.csv --from 24409 2>&1)" "no transfer lies between"
refused "expected a sample rate" decode numbered.csv --rate fast

# A simulator
{
    echo '$timescale 1ps $end $scope module bench $end $var reg 1 ! ce $end $var reg 1 ck clk $end $var real 1 r di $end
$scope module dut $end $var wire 1 ! ce $end $var wire 1 % clk $end $var wire 1 # pins [2] $end $var reg 8 1 state [7:0] $end
$upscope $end $upscope $end $enddefinitions $end #0 $dumpvars x! Uck z# X% bxxxxzzzz 1 r0 r $end'
    awk -F, 'NR > 1 { printf "#%.0f\n%s#\n%dck\n%d!\nb10x1 1\nr1.5e-3 r\n", $1 * 1e12, $2 ? "H" : 0, $3, $4 }' plain.csv
    echo '#2000000000 $dumpoff x! xck x# $end'
} >bench.vcd
right bench.vcd --clock bench.clk --data 'pins[2]'
right bench.vcd --clock bench.clk --data 'dut.pins [2]' --ce dut.ce
holds "$(decode bench.vcd --clock dut.clk --data 'pins[2]' 2>&1)" "0 transfers"
refused "The channels are: bench.clk, bench.dut.clk" decode bench.vcd
refused "two lines of the bus" decode bench.vcd --clock dut.ce

refused "Not one logic bit, and so not read: bench.di, bench.dut.state [7:0]" decode bench.vcd --clock state

# Escaped names, as Verilog and VHDL write them.
holds "$(decode "$root/tests/data/captures/escaped-name.vcd" 2>&1)" "on: D57 " "1 transfer, 0 flagged"
sed 's/ ce / \\ce /g; s/ dut / \\dut\\ /; s/ pins / \\pins\\ /' bench.vcd >escaped.vcd
right escaped.vcd --clock bench.clk --data 'dut.pins[2]'
right escaped.vcd --clock bench.clk --data '\pins\ [2]' --ce '\ce'

# Whatever is left out of a file gets a warning.
run encode --chip lc75824 --vcd plain.vcd >/dev/null
warning_for() { { decode "$@" >/dev/null; } 2>&1; }
same "$(warning_for plain.vcd)" ""
holds "$(sed '40a $comment forgotten' plain.vcd | warning_for)" ":41: this section has no \$end"
holds "$(sed '40a 1q' plain.vcd | warning_for)" ':41: no $var has the code "q"'
same "$(sed '40,50a b1 qq' plain.vcd | warning_for | grep -c 'the code "qq"')" 1
holds "$(sed '4a $var wire 1 q $end' plain.vcd | warning_for)" ':5: this $var lacks'
for end in '#1' 1 b10; do holds "$({ cat plain.vcd && printf %s "$end"; } | warning_for)" "the last line is cut short"; done
holds "$(sed '/^#5000$/i #1000 $dumpoff xe xc xd $end #2000 $dumpon 0e 0c 0d $end' plain.vcd | warning_for)" "1 gap in" "starts at 0.000001000 s"
holds "$(sed -E '40s/,.*/,X,X,X/; 50s/.$/X/' plain.csv | warning_for)" "2 gaps in which CE or the clock has no level"
holds "$(sed '40s/^[^,]*/#VALUE!/' plain.csv | warning_for)" ":40: this row has levels"
holds "$(sed '3,4s/,.*/,3.3,0.2,0.1/; 2d' plain.csv | warning_for)" ":2: 2 rows were left out"
holds "$(sed -e '1i ; Samplerate: 1 MHz' -e '40i META samplerate: 2000000' plain.csv | warning_for)" ":41: this line gives another sample rate"
sed '40i # a note, in words' plain.csv | right

# DSView's CSV states its rate in other words than sigrok's.
holds "$(sed '1i ; Sample rate: 1 MHz' plain.csv | warning_for)" "samples are 1000 ns apart"

# A stretch keeps the state from before it.
printf '%s\n' "$frame" "$frame" "82 00 00 00 00 00 00 00 00" | capture >three.csv
holds "$(decode three.csv --from 2ms --to 0.003 --json)" '"changed": false'
same "$(decode three.csv --from 2ms --to 0.003 | tail -1)" "1 transfer, 0 flagged"
refused "is after --to" decode three.csv --from 2 --to 1
refused "expected a time" decode three.csv --to soon

# Progress goes to a terminal, and nowhere else.
{ cat plain.csv && seq -f '1.%09.0f,0,0,0' 250000; } >long.csv
right long.csv
holds "$(script -qc "'$segframe' decode --chip lc75824 long.csv" /dev/null </dev/null)" "decoding: 100%" "1 transfer,"
