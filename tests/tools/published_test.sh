#!/usr/bin/env bash
# Glass tables as they were published, and what check says of them.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"
cp "$root"/tests/data/glass/*.txt .
set -f

# digit_strokes 4-1=12.34
digit_strokes() {
    local shapes=(ABCDEF BC ABDEG ABCDG BCFG) cells=${1%=*} digits=${1#*=} cell
    digits=${digits//[.:]/}
    for cell in $(seq "${cells%-*}" $((${cells%-*} < ${cells#*-} ? 1 : -1)) "${cells#*-}"); do
        grep -o . <<<"${shapes[${digits:0:1}]}" | sed "s/^/$cell/"
        digits=${digits:1}
    done
}

rows=0
while IFS='|' read -r _ name _ options text lights warning _; do
    read -r name text <<<"$name $text"
    read -ra options <<<"$options"
    read -r warning <<<"$warning"
    table=(--glass "$name.txt" --chip lc75824 --first-pin S1)
    case $name in
    upside-down) table=(--glass "$name.txt" --chip lc75824 --wiring "$(seq -s, 16)") ;;
    vim878* | extra*) table=(--glass "$name.txt" --chip lc75824 --wiring "$(seq -s, 12)") ;;
    pins-from-s0) table=(--glass "$name.txt" --chip bu97550 --duty 1/8 --placeholder-layout --first-pin S1) ;;
    esac
    [[ $lights != *digits* ]] || lights=${lights/digits/$(digit_strokes "$text")}
    lit=()
    for each in $lights; do lit+=(--on "$each"); done
    expected=$(run encode "${table[@]}" "${options[@]}" "${lit[@]}" 2>/dev/null)
    same "$(run encode "${table[@]}" "${options[@]}" --text "$text" 2>/dev/null)" "$expected"
    said=$(run check "${table[@]}" 2>&1 >/dev/null || true)
    if [ -z "$warning" ]; then same "$said" ""; else holds "$said" "$warning"; fi
    rows=$((rows + 1))
done < <(grep '^| [a-z]' "$root/tests/data/glass/cases.md")
same "$rows" 15

# Names find the places that the table gives them.
first_frame() { run encode --chip lc75824 --first-pin S1 --glass "$@" | head -1; }
same "$(first_frame milli-and-mega.txt --on m)" "82 01 00 00 00 00 00 00 00"
same "$(first_frame milli-and-mega.txt --on M --on hz)" "82 90 00 00 00 00 00 00 00"
same "$(first_frame points-named-p.txt --read 'P{n}={n}DP' --text 1=.)" "82 01 00 00 00 00 00 00 00"
printf 'PIN COM1 COM2 COM3 COM4
1 1E 1F DP1 -
' >turned.txt
same "$(first_frame turned.txt --upside-down --text 1=1 --on DP1)" "82 E0 00 00 00 00 00 00 00"
printf 'BIT NAME\nD6 1C\n1 BELL\nd7 1B\n' >bits.txt
same "$(run encode --chip lc75824 --glass bits.txt --text 1=1 --on BELL | head -1)" "82 86 00 00 00 00 00 00 00"
printf 'PIN COM1 COM2 COM3 COM4\nS1 1A 1B 1C 1D\nS2 1E 1F 1G 1H\nS3 1K 1M 1N 1P\nS4 1R 1S 1T 1U\n' >sixteen.txt
sixteen=(--glass sixteen.txt --lettering "a=A1,b=A2,c=B,d=C,e=D2,f=D1,g=E,h=F,k=H,m=J,n=K,p=G2,r=L,s=M,t=N,u=G1")
same "$(run encode --chip lc75824 "${sixteen[@]}" --text 1=F 2>&1 | head -1)" "82 C3 01 00 00 00 00 00 00"

warnings_of() { run check --glass "$@" >/dev/null; } 2>&1
for name in toyota hbuster lumex wall; do same "$(warnings_of "$name.txt")" ""; done
same "$(warnings_of discovery.txt --lettering st)" ""
same "$(warnings_of block-digit.txt --as-written)" ""
same "$(warnings_of numbered-from-right.txt --read 'DP{n}={n+1}DP' --cells 4-1)" ""
holds "$(warnings_of lumex.txt --cells 4-1)" "read as cells 4-1" "--read 'DP{n}={n+1}DP'"
holds "$(run encode --chip lc75824 --first-pin S1 --glass lumex.txt --text 4-1=12.34 2>&1)" "would show as 1.234"
holds "$(warnings_of <(sed 's/DP3/DP4/; s/DP2/DP3/; s/DP1/DP2/' lumex.txt))" "--read 'DP{n}={n-1}DP'"
holds "$(warnings_of <(sed 's/DP/DOT/g; s/COL/5BC/' lumex.txt))" '.read("DOT{n}", "{n}DP")' "--read '5BC=5B+5C'"
holds "$(warnings_of <(sed -E 's/([1-4])([A-G])/\2\1/g' lumex.txt))" "--read 'A{n}={n}A' --read 'B{n}={n}B'"
holds "$(sed '$a The end' in-a-comment.txt | warnings_of -)" ":6: warning: this line is inside the table"

drawn=$(run check --glass lumex.txt)
holds "$drawn" $'Everything lit:\n ---     ---     ---     ---' "[COL]" $'12.34 in cells 1-4:\n         ---     ---\n    |       |       |   |   |'
holds "$(run check --glass upside-down.txt --lettering st --mirrored)" "12.34 in cells 4-1"

refused "--read Q{n}={n}DP: a rule matches no entry" check --glass lumex.txt --read 'Q{n}={n}DP'
refused "need {n} on the left" check --glass lumex.txt --read 'COL={n}COL'
refused "expected a name and what it means" check --glass lumex.txt --read COL
refused "--lettering A=Z" check --glass lumex.txt --lettering a=Z
refused "--cells 1-5" check --glass lumex.txt --cells 1-5
refused "short.txt:4: a row has the wrong number" check --glass "$(sed '4s/ 2E//' in-a-comment.txt >short.txt && echo short.txt)"
printf 'PIN SEG COM1\n1 7 1B\n2 6 1C\n' >two.txt
refused "(column 1, other column 2); use --pin-column" check --glass two.txt --first-pin S1
same "$(first_frame two.txt --pin-column 2 --on 1B)" "82 08 00 00 00 00 00 00 00"
