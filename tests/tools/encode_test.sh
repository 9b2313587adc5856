#!/usr/bin/env bash
# chips, layout and encode.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

rows=0
while IFS='|' read -r chip_and_duty fields lit frames; do
    read -r chip duty <<<"$chip_and_duty"
    arguments=(--chip "$chip" --duty "$duty")
    [[ $chip != bu975[25]0 && $chip != bu97601 ]] || arguments+=(--placeholder-layout)
    for each in $fields; do arguments+=(--set "$each"); done
    for each in $lit; do arguments+=(--on "D$each"); done
    frames=${frames# }
    same "$(run encode "${arguments[@]}" 2>/dev/null)" "${frames// \/ /$'\n'}"
    rows=$((rows + 1))
done < <(grep -h '^[a-z]' "$root/tests/data/frames.txt" "$root/tests/data/hardware.txt")
same "$rows" 110

station=(encode --chip lc75853 --glass toyota.txt --text 4-6=87.9 --text "9=1" --on FM --on band1 --on S34:COM3 --on D95)
same "$(run "${station[@]}")" "$factory"
holds "$(run "${station[@]}" --lsb-first)" "42 00 00 00 D0 DD 02 00" "42 70 55 00 00 00 00 80"
holds "$(run "${station[@]}" --c-array)" "static const uint8_t frame_2[8] = {0x42, 0x60, 0x20, 0xD0, 0x00, 0x00, 0x00, 0x02};"
holds "$(run "${station[@]}" --annotate)" "K=00           6 key rows"
holds "$(run "${station[@]}" --draw)" "[CH] [BAND1] [BAND2] [FM]" "--- "
holds "$(run "${station[@]}" --svg -)" "<svg" ">FM</text>"
holds "$(run encode --chip pt6523 --on S1:COM3)" "82 80 00"
holds "$(run encode --chip lc75824 --glass lumex.txt --wiring 8,7,6,5,4,3,2,1 --text 4=1)" "82 60 00"
same "$(run encode --chip bu97540-pair --duty 1/5 --set KM=111 --glass wall.txt --text 68=1 | sed -n '8s/.\{24\}\(.\{5\}\).*/\1/p')" "01 80"

# An independent SPI decoder reads the waveform, at both idle levels.
for idle in 0 1; do
    if [ "$idle" = 1 ]; then run "${station[@]}" --vcd wave.vcd --idle-high; else run "${station[@]}" --vcd wave.vcd; fi >/dev/null
    decoded=$(sigrok-cli -I vcd -i wave.vcd -P "spi:clk=CL:mosi=DI:cpol=$idle:cpha=$idle" -A spi=mosi-data | cut -d' ' -f2)
    same "$decoded" "$(tr ' ' '\n' <<<"$factory")"
    payloads=$(sigrok-cli -I vcd -i wave.vcd -P "spi:clk=CL:mosi=DI:cs=CE:cs_polarity=active-high:cpol=$idle:cpha=$idle" -A spi=mosi-data)
    same "$(cut -d' ' -f2 <<<"$payloads")" "$(cut -d' ' -f2- <<<"$factory" | tr ' ' '\n')"
done

refused 'unknown chip "lc1"' encode --chip lc1
refused "needs --duty, one of 1/5, 1/4, 1/3, static" encode --chip bu97540
refused "needs --duty, one of 1/3" encode --chip lc75823 --duty 1/4
refused "--placeholder-layout" encode --chip bu97550 --duty 1/8
refused "layout is known" encode --chip lc75823 --placeholder-layout
refused "has no field KM" encode --chip lc75823 --set KM=110
refused "has no field K1" encode --chip lc75853 --set K1=10
refused "expected bits 2" encode --chip lc75853 --set K=2
refused "expected a field and its bits" encode --chip lc75853 --set K
refused "D1 to D126" encode --chip lc75853 --on D127
refused "COM1 to COM3" encode --chip lc75853 --on S1:COM4
refused "not a pin of this chip" encode --chip lc75853 --on S43:COM1
refused "a key line" encode --chip lc75853 --on S41:COM1
refused "an icon of this glass" encode --chip lc75853 --glass toyota.txt --on FN
refused "does not fit" encode --chip lc75853 --glass toyota.txt --text 4-6=1234
refused "cannot show" encode --chip lc75853 --glass toyota.txt --text 4-6=8.79
refused "(cell 10)" encode --chip lc75853 --glass toyota.txt --text 9-10=1
refused "need --glass" encode --chip lc75853 --text 1=1
refused "cannot write" encode --chip lc75853 --vcd missing/wave.vcd
refused "--chip is required" encode

holds "$(run chips | tr -s ' ')" "bu97601 1/4 46H 116 20 16 placeholder" "lc75805 static 87H 38 0 0 inferred" "bu97540-slave 1/5 48H 355 0 9 documented"
holds "$(run layout --chip bu97540 --duty 1/4 | tr -s ' ')" "address 1 1 1 0 0 0 1 0" "129-136 DR SS DT0 DT1 KM0 KM1 KM2 P0" "W47 W48 0 DD=1 DD=0"
holds "$(run layout --chip lc75805 --duty 1/4 | tr -s ' ')" "1-8 L1A L1B L1C L2A"

# Each layout prints as the notation that it was typed from.
for chip_and_duty in "bu97540-slave 1/5" "lc75805 1/2" "lc75823 1/3"; do
    printed=$(run layout --chip "${chip_and_duty% *}" --duty "${chip_and_duty#* }" --notation)
    holds "$(cat "$root/tests/data/layouts.txt")" "$printed"
done

# A layout of the user's own, in another order; and the C++ printed for it compiles and agrees.
cat >own.txt <<'LAYOUT'
bu97520 1/3: address 42H, DT=0
    W1..6 PG1..3 PF 1*7 DD=11
    D1-207 PG4..6 KM P FL DR DT FC OC SC BU 0*3 DD=00
LAYOUT
holds "$(run encode --chip bu97520 --duty 1/3 --layout own.txt --set W6=10000001 --on D1)" "42 80 00" $'00 00\n42 00 00 00 00 00 81 01 FF'
{
    echo '#include <segframe/chips/bu97520.hpp>'
    echo '#include <segframe/segframe.hpp>'
    run layout --chip bu97520 --duty 1/3 --layout own.txt --cpp
    echo 'using chip = segframe::bu97520<segframe::duty::third, bu97520_figure::frames>;'
    echo 'static_assert(segframe::image<chip>{}.frame<0>().equals({0x42, 0, 0, 0, 0, 0, 0, 0x01, 0xFF}));'
} >own.cpp
c++ -std=c++17 "${warnings[@]}" -I"$root/include" -fsyntax-only own.cpp 2>said || fail "$(cat said)"
holds "$(cat said)" "puts this field in a frame with another DD code"

broken() { sed "$2" own.txt >broken.txt && refused "$1" layout --chip bu97520 --duty 1/3 --layout broken.txt; }
broken "(field FL, element 1)" 's/ FL//'
broken "broken.txt:3: a control field is in the layout twice" 's/PG4/PG3/'
broken "broken.txt:3: a frame is not a whole number of bytes" 's/0\*3/0*4/'
broken 'broken.txt:2: cannot read "W1-6"' 's/W1..6/W1-6/'
broken "address is 42H, not 24H" 's/42H/24H/'
broken "DT has 1 bit" 's/DT=0/DT=00/'
broken "no layout for the bu97520" 's/bu97520/bu97550/'

# What the datasheet's text says of a typed layout.
printf 'bu97520 1/4: address 42H\nD1-72 0*5 KM P FL DR DT FC OC SC BU DD=00\nD73-152 0*4 PG PF DD=10
D153-216 0*6 W1..3 DD=01\nD217-276 0*10 W4..6 DD=11\n' >swapped.txt
said_of() { run layout --chip bu97520 --duty 1/4 --layout "$1" >/dev/null; } 2>&1
holds "$(said_of swapped.txt)" "warning: swapped.txt:3: the datasheet's text puts this field" "(field PG, frame 1)" "(field W, frame 2)"
same "$(said_of <(sed '1s/$/, as_written/' swapped.txt))" ""
holds "$(printf 'PIN COM1\nS42 A\n' | run encode --chip lc75853 --glass - --on A 2>&1)" "most likely shares with a key row" "00 01 00 02"

run layout --chip lc75824 --svg figure.svg
same "$(cat figure.svg)" "$(cat "$root/docs/layout.svg")"
holds "$(cat figure.svg)" ">Address 41H" ">D52<" ">P3<" ">Frame 3: 64 bits<" ">14 bits<"

# A chip that only a layout file defines, and the header printed for it.
printf 'my-chip 1/4: address 44H, DT=10\n  D1-40 0*2 P:2 SC:1 BU:1 DD=00\n  D41-80 W1..2:3 DD=01\n  DT:2 BST:1 W3 DD=10\n' >mine.txt
mine=(--chip my-chip --layout mine.txt)
same "$(run encode "${mine[@]}" --set P=01 --set W3=011 --on S20:COM4)" $'22 00 00 00 00 00 10\n22 00 00 00 00 01 01\n22 8E'
holds "$(run encode "${mine[@]}" --on D41 --set SC=1 --vcd - | run decode "${mine[@]}")" "D41 (S11:COM1)" "segments off" "0 flagged"
holds "$(run check "${mine[@]}" --glass lumex.txt --first-pin S13)" "32 segments"
same "$(run layout --chip my-chip --layout <(run layout "${mine[@]}" --notation))" "$(run layout "${mine[@]}")"
run layout "${mine[@]}" --cpp >mine.hpp
cat >mine.cpp <<'CPP'
#include "mine.hpp"
constexpr auto board = segframe::settings<my_chip>{}.raw(segframe::fields::p{}, "01").raw(segframe::fields::w<3>{}, "011");
constexpr auto image = segframe::image<my_chip, board>{}.set(segframe::segment{20, segframe::common{4}});
static_assert(image.frame<0>().equals({0x22, 0, 0, 0, 0, 0, 0x10}) && image.frame<1>().equals({0x22, 0, 0, 0, 0, 1, 1}));
static_assert(image.frame<2>().equals({0x22, 0x8E}));
CPP
same "$(c++ -std=c++17 "${warnings[@]}" -I"$root/include" -fsyntax-only mine.cpp 2>&1)" ""
spoilt() { sed "$2" mine.txt >spoilt.txt && refused "$1" layout --chip my-chip --layout spoilt.txt; }
spoilt "SC needs its width" 's/SC:1/SC/'
spoilt "spoilt.txt:4: \"W3:4\": a field has one width" 's/W3 /W3:4 /'
spoilt "no whole number of pins" 's/D41-80/D41-79 0/'
spoilt "gives its address" 's/address 44H,//'
spoilt "comes its duty" 's|1/4|1/6|'
spoilt "the title must give as many" 's/, DT=10//'
spoilt "spoilt.txt:2: a frame is not a whole number" 's/0\*2/0*3/'
refused "the chips are bu97520" layout --chip bu97502 --duty 1/4 --layout swapped.txt
refused "the chips are bu97520" layout --chip bu97502 --duty 1/4 --layout <(sed s/bu97520/bu97502/ swapped.txt)
