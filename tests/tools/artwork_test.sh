#!/usr/bin/env bash
# --artwork, and what can be seen of --html without a browser.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"
cp "$root/tests/data/artwork.svg" .
printf 'PIN COM1 COM2 COM3 COM4\nS1 1A 1B 1C BELL\nS2 LOW - - -\n' >small.txt
glass=(--chip lc75824 --glass small.txt --as-written)

run encode "${glass[@]}" --artwork artwork.svg --on 1B --on BELL --svg out.svg >/dev/null 2>said
same "$(grep -o 'id="[^"]*"[^>]*data-lit="[a-z]*"' out.svg | sed -E 's/id="([^"]*)".*"([a-z]*)"/\1=\2/' | xargs)" "1A=false _x31_B=true rect9=false BELL=true"
holds "$(cat out.svg)" 'fill="url(#shade)"' 'xlink:href="#bar"' '.ink{fill:#102030;}' 'stroke-width:2' '&lt;/script&gt;&lt;b&gt;horn'
! grep -io '.\{0,30\}outside' out.svg || fail "the picture can run code or leave the file"
holds "$(cat said)" $'missing from the artwork: LOW\n' $'missing from the glass table: HORN\n' "foreignObject" "onclick" "script"
same "$(iconv -t UTF-16 artwork.svg | run encode "${glass[@]}" --artwork - --on 1B --on BELL --svg - 2>/dev/null)" "$(cat out.svg)"

# Older versions of Illustrator write styles as entities.
printf 'PIN COM1 COM2 COM3 COM4\nS1 FM AM ST LOUD\n' >radio.txt
drawn=$(run encode --chip lc75824 --glass radio.txt --artwork "$root/tests/data/artwork-with-entities.svg" --on FM --svg - 2>said)
holds "$drawn" '<rect id="FM" style="fill:#FF8800;"'
same "$(cat said)" ""

refused "not well-formed XML, at line 14" encode "${glass[@]}" --svg - --artwork <(sed '14s/<use/<use </' artwork.svg)
refused "not SVG" encode "${glass[@]}" --svg - --artwork <(echo '<html/>')
refused "nested more than 200" encode "${glass[@]}" --svg - --artwork <(printf '<svg>%.0s' {1..300} && printf '</svg>%.0s' {1..300})
refused "past the limit of 16 MB" encode "${glass[@]}" --svg - --artwork /dev/zero
refused "would be overwritten" encode "${glass[@]}" --artwork artwork.svg --svg ./artwork.svg
refused "requires --svg" encode "${glass[@]}" --artwork artwork.svg

echo "82 50 00 00 00 00 00 00 00" | capture 1 >one.csv
page=$(run decode "${glass[@]}" one.csv --artwork artwork.svg --html - 2>/dev/null)
holds "$page" '<!doctype html>' 'DR=0: 1/3 bias' '"name": "BELL", "pin": "S1", "common": 4, "bit": 4'
! grep -io '.\{0,30\}outside' <<<"$page" || fail "the page can run the artwork's code or leave the file"
refused "would be overwritten" decode --chip lc75824 one.csv --html one.csv
refused "requires --chip" decode one.csv --html page.html

awk 'BEGIN { print "Time [s],CE,CL,DI"; for (row = 0; row <= 20004; ++row) print row "," row % 2 ",0,0" }' >many.csv
holds "$(run decode --chip lc75824 many.csv --html page.html 2>&1 >/dev/null)" "limit of 10000 transfers, and leaves out 2 transfers from 20001.0"
same "$(grep -c '{"time"' page.html)" 10000
