#!/usr/bin/env bash
# What the command advises for tables that are easy to misread. The right readings are model-labelled.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"
cp "$root"/tests/data/advice/*.txt "$root/tests/data/glass/vim878-letters.txt" .

warnings_of() { run check --glass "$@" >/dev/null; } 2>&1
lacks() { [[ $1 != *"$2"* ]] || fail "did not expect \"$2\" in: $1"; }

# The only point is after cell 2, whatever its number.
said=$(warnings_of lone-dot.txt)
holds "$said" "DOT1 shares a pin with 2A, 2B and 2C" '.read("DOT1", "2DP")' "--read 'DOT1=2DP'"
lacks "$said" "unsure"
lacks "$said" "{n}DP"
same "$(warnings_of lone-dot.txt --read DOT1=2DP)" ""
holds "$(warnings_of lone-dot.txt --read 'DOT{n}={n}DP')" "replace the rule for DOT{n} with" "--read 'DOT1=2DP'"
same "$(warnings_of lone-dot.txt --read 'DOT{n}={n}DP' --as-written)" ""
holds "$(warnings_of <(sed s/DOT1/DP1/ lone-dot.txt))" "unsure" "--read 'DP1=2DP'"
holds "$(warnings_of lone-dot.txt --mirrored)" "--read 'DOT1=2DP'"
same "$(warnings_of lone-dot.txt --mirrored --read DOT1=2DP --cells 3-1)" ""

# Only P3 is a point, and it lies to the left of cell 3.
said=$(warnings_of p-names-are-icons.txt)
holds "$said" "unsure" "to the left of its digit" "--read 'P3=2DP'" "If they are icons" "To tell, "
lacks "$said" "P{n}={n}DP"
same "$(warnings_of p-names-are-icons.txt --read P3=2DP)" ""
same "$(warnings_of p-names-are-icons.txt --read 'P{n}=[P{n}]')" ""
holds "$(warnings_of p-names-are-icons.txt --read 'P{n}={n}DP')" "numbers may show wrong"

holds "$(warnings_of colon-of-two-dots.txt)" "unsure" "two dots of the colon after cell 1" "--read 'P1=1COL' --read 'P2=1COL'"
same "$(warnings_of colon-of-two-dots.txt --read P1=1COL --read P2=1COL)" ""

# The spare place at the end of a row may hold a point from anywhere.
holds "$(warnings_of <(sed 's/DOT1/-/; s/3D  -/3D  DP_1/' lone-dot.txt))" "unsure" "--read 'DP_1=3DP'" "--read 'DP_{n}={n}DP'"

# No pin tells where these points are.
printf 'BIT NAME\n1 1B\n2 1C\n3 2B\n4 2C\n5 3B\n6 3C\n7 DOT2\n' >bits.txt
holds "$(warnings_of bits.txt)" "unsure" "--read 'DOT{n}={n}DP'" "--read 'DOT2=1DP'"

refused "no known lettering fits" check --glass sixteen-strokes-a-to-p.txt
lacks "$(cat err)" "--lettering st"
letters=a=A1,b=A2,c=B,d=C,e=D2,f=D1,g=E,h=F,i=H,j=J,k=K,m=G2,n=N,o=M,p=G1
holds "$(warnings_of sixteen-strokes-a-to-p.txt --lettering st)" "1L is taken as an icon"
lacks "$(warnings_of sixteen-strokes-a-to-p.txt --lettering st,l=none)" "1L"
same "$(warnings_of sixteen-strokes-a-to-p.txt --lettering "$letters")" ""
same "$(warnings_of sixteen-strokes-a-to-p.txt --lettering i=none,o=none,p=none)" ""
lacks "$(warnings_of vim878-letters.txt)" "unsure"
holds "$(warnings_of <(sed 's/K /x /; s/H /K /; s/x /H /' vim878-letters.txt))" "unsure" "--lettering vim878"

# Strokes named A1 to G4 are certain, unless one of those names is left over.
sed -E 's/([1-4])([A-G])/\2\1/g' lumex.txt >letter-first.txt
lacks "$(warnings_of letter-first.txt)" "unsure"
holds "$(warnings_of <(sed s/COL/A9/ letter-first.txt))" "unsure" "--read 'A{n}={n}A'"

holds "$(warnings_of icons-like-diagonals.txt)" "4H and 4L are taken as strokes" "--read '4H=[4H]' --read '4L=[4L]'"
same "$(warnings_of icons-like-diagonals.txt --read '4H=[4H]' --read '4L=[4L]')" ""
same "$(warnings_of icons-like-diagonals.txt --lettering h=none,l=none)" ""

holds "$(warnings_of lumex.txt --lettering u=G1)" "lumex.txt: warning: the lettering has no effect"
holds "$(warnings_of lumex.txt --read COL=9COL)" "the rule COL=9COL has no effect"
holds "$(printf 'PIN COM1\nS1 BELL\n' | warnings_of - --mirrored)" "turning the glass has no effect"
holds "$(printf 'PIN COM1\nS1 1B\n' | run check --glass -)" "1 segment: 1 cell, 0 icons" "cell 1: 1 segment;"

# dot_table NAMING: three cells of 5 by 7 dots, and a half digit. NAMING prints the name for a cell, column and row.
dot_table() {
    local n x y
    echo "PIN COM1 COM2 COM3 COM4 COM5 COM6 COM7"
    for n in 0 1 2; do
        for x in 0 1 2 3 4; do
            printf 'S%s' $((n * 5 + x + 1))
            for y in 0 1 2 3 4 5 6; do printf ' %s' "$("$1" "$n" "$x" "$y")"; done
            echo
        done
    done
    echo "S16 1B 1C - - - - -"
}
by_cell() { echo "$(($1 + 2))X$2Y$3"; }
in_a_strip() { echo "X$(($1 * 5 + $2))Y$3"; }
counted() { echo "$(($1 + 1))-$(($3 * 5 + $2 + 1))"; }

# suggests NAMING GRID: check suggests this grid, and has nothing more to say once it is given.
suggests() {
    dot_table "$1" >dots.txt
    holds "$(warnings_of dots.txt)" "look like a dot matrix" "--dots '$2'"
    same "$(warnings_of dots.txt --dots "$2")" ""
}
suggests in_a_strip '5x7,named=X{x}Y{y},cells=2-4'
holds "$(warnings_of dots.txt)" '.dots(sf::dot_grid{5, 7}.named("X{x}Y{y}").cells(2, 4))'
suggests counted '5x7,named={n}-{d},cells=4-6'
holds "$(warnings_of dots.txt)" "unsure"
suggests by_cell '5x7,named={n}X{x}Y{y}'
holds "$(run check --glass dots.txt --dots '5x7,named={n}X{x}Y{y}')" "4 cells, 0 icons" "cell 2: 5 by 7 dots"
same "$(warnings_of <(sed s/3X2Y2/-/ dots.txt))" ""

# The sample in dot cells gives its point a cell of its own, and leaves the sixth cell dark.
sample=$(run check --dots 5x7,cells=1-6,from=S1:COM1 | sed -n '/^12.34 in cells 1-5:$/,$p')
same "$(grep -cE '^([#.]{5} ){5}\.{5}$' <<<"$sample")" 7
holds "$sample" "#"
