#!/usr/bin/env bash
# check, and reading files as people save them.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

holds "$(run check --chip lc75853 --glass toyota.txt)" "9 cells" "cell 8: 2 segments; shows only 1" "cell 5: 8 segments, point" "DISC_IN"
holds "$(run check --chip lc75823 --glass hbuster.txt)" "127 segments: 9 cells, 16 icons" "cell 9: 7 segments; cannot show KMVWX"
holds "$(run check --chip lc75824 --glass discovery.txt --first-pin S3 --lettering st)" "cell 1: 14 segments, point, colon"
holds "$(run check --glass - <lumex.txt)" "32 segments: 4 cells, 1 icon (no --chip"
holds "$(run check --chip bu97540-pair --duty 1/5 --glass wall.txt)" "680 segments"
refused "lumex.txt:2: the table names the glass's own pins" check --chip lc75824 --glass lumex.txt
refused "try --lettering st" check --glass discovery.txt
refused "gave to a port" check --chip lc75824 --set P=0001 --glass lumex.txt --first-pin 1

printf 'PIN COM1 COM4\nS1 1A\nS2 1B 1C\nS99 1D -\nS3 1B -\nS2 1E -\n' >bad.txt
refused "5 errors" check --chip lc75823 --glass bad.txt
same "$(cut -d: -f1,2 err | head -5 | xargs)" "bad.txt:2 bad.txt:3 bad.txt:4 bad.txt:5 bad.txt:6"
refused "bad.txt:6: a position is used twice" check --glass bad.txt

printf 'Größe – A\nPIN;COM1;COM2\nS1;°C;–\nS2;1B;1C\n' >utf8.txt
expected=$(run check --glass utf8.txt)
holds "$expected" "3 segments" "icons: °C"
for encoding in UTF-16 UTF-16LE UTF-16BE WINDOWS-1252; do
    for end in '\r\n' '\r' '\n'; do
        same "$(sed -z "s/\n/$end/g" utf8.txt | iconv -f UTF-8 -t "$encoding" | run check --glass -)" "$expected"
    done
done
holds "$(printf 'PIN COM1\nS1 🔋\n' | iconv -f UTF-8 -t UTF-16 | run check --glass -)" "icons: 🔋"

printf 'PIN COM1\nS1 A\xC2\x9B2J\x7F\n' >sly.txt
holds "$(run check --glass sly.txt)" "icons: A�2J�"
printf 'PIN COM1\nS1 \x1B[2J\n' >escape.txt
refused "escape.txt:2: the glass table holds a control character" check --glass escape.txt
refused "cannot open" check --glass $'no\x1Bfile'
! grep -q $'\x1B' err || fail "an escape reached the terminal"

iconv -f UTF-8 -t UTF-32 utf8.txt >wide.txt
refused "UTF-32" check --glass wide.txt
refused "binary file" check --glass "$segframe"
refused "cannot read" check --glass .
refused "the limit is 16384 bytes" check --glass <(yes "S1 1A")
refused "the line is longer than" check --glass <(yes | tr -d '\n')
