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

# sigrok's CSV adds up a period that it has rounded down: 41 ns at 24 MHz, and 83 ns at 12 MHz.
truncated=$root/tests/data/captures/sigrok-truncated-period.csv
holds "$(said "$truncated")" "on: D57 " "1 transfer, 0 flagged"
holds "$(sed 6,8d "$truncated" | said)" "1 transfer, 0 flagged"
holds "$(sed 1,4d "$truncated" | sed '1s/logic.*/CE,CL,DI/' | said --rate 24M)" "1 transfer, 0 flagged"

# by_sigrok PHASE RATE OPTIONS: a frame with that clock phase, as sigrok exports a session of that rate.
by_sigrok() {
    echo "$frame half=$1" | capture 0 | awk -F, -v "rate=$2" '
        NR > 1 { for (; sample < $1 * rate; ++sample) printf "%02X", levels; levels = $3 + 2 * $4 + 4 * $5 }
        END { printf "%02X", levels }' | basenc --base16 -d >samples
    sigrok-cli -I "binary:numchannels=3:samplerate=$2" -i samples -C 0=DI,1=CL,2=CE -o session.sr
    sigrok-cli -i session.sr -O "csv:time=true$3"
}
for options in "" :dedup=true :label=channel :label=off; do
    holds "$(by_sigrok 160 24000000 "$options" | said)" "0.0010027" "1 transfer, 0 flagged"
done
holds "$(by_sigrok 150 24000000 "" | said)" "timing: clock"
holds "$(by_sigrok 50000 300000 "" | said)" "0.00185"

# Later versions write true times, which start at 0.
true_times=$(awk -F, -v OFS=, '/^[0-9]/ { $1 = int(row++ * 1000 / 24) } 1' "$truncated" | said --json)
holds "$true_times" '"errors": []'
same "${true_times%%,*}" "$(sed '1,5s/^nanoseconds,//; s/^[0-9]*,//' "$truncated" | said --json | cut -d, -f1)"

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
