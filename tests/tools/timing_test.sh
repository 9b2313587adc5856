#!/usr/bin/env bash
# decode flags times that are really too short, and none that sampling or a chip's leeway explains.
set -euo pipefail
# shellcheck source=tests/tools/helpers.sh
source "$(dirname "$0")/helpers.sh"

frame="82 E0 40 00 00 00 00 10 00"
said() { run decode --chip lc75824 "$@" 2>&1; }

# sampled MEGAHERTZ PHASE: three frames with that clock phase in nanoseconds, as an analyser would see them.
sampled() {
    printf "%s half=$2\n" "$frame" "$frame" "$frame" | capture 0 | awk -F, -v OFS=, -v "rate=$1" '
        NR > 1 { $1 = sprintf("%.9f", int($1 * rate * 1e6 + 0.7) / rate / 1e6) }
        $1 != time && NR > 1 { print row } { time = $1; row = $0 } END { print row }'
}

for rate in 16 20 24 25 50 100; do
    for phase in 160 165 170 250; do
        quiet=$(sampled $rate $phase | said)
        holds "$quiet" "3 transfers, 0 flagged"
        [[ $quiet != *warning* ]] || fail "$phase ns at $rate MHz: $quiet"
    done
    for phase in 100 125 150; do holds "$(sampled $rate $phase | said)" "timing: clock" "3 transfers, 3 flagged"; done
done

for rate in 8 10 12; do
    coarse=$(sampled $rate 160 | said)
    holds "$coarse" "3 transfers, 0 flagged"
    same "$(grep -c 'too coarse to tell' <<<"$coarse")" 1
done
same "$(sampled 2 500 | said --rate 2M | grep -c 'samples are 500 ns apart')" 1
same "$(sampled 2 2000 | said --rate 2M | grep -c 'too coarse')" 0

# moved NANOSECONDS...: exact edges, with the last one moved by that much, then the one before it.
moved() { echo "$frame half=500" | capture 0 | tac | awk -F, -v OFS=, -v "by=$*" '
    BEGIN { count = split(by, step, " ") } NR <= count { $1 = sprintf("%.9f", $1 + step[NR] / 1e9) } 1' | tac; }

# CE's hold time runs from the last rising clock edge, not the falling one.
holds "$(moved -480 | said)" "1 transfer, 0 flagged"
holds "$(moved -900 -500 | said)" "clock to CE is 100 ns"

lc75823() { capture | run decode --chip lc75823; }
zeros=$(printf ' 00%.0s' {1..18})
holds "$(echo "82 E0$zeros 00 half=100" | lc75823)" "0 flagged"
holds "$(echo "82 E0$zeros 00 half=70" | lc75823)" "below the minimum of 100 ns"
holds "$(echo "82 E0$zeros 01" | lc75823)" "0 flagged"
holds "$(echo "82 E0 00 00" | lc75823)" "D137" "0 flagged"
