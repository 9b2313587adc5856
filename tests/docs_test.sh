#!/usr/bin/env bash
# docs_test.sh COMPILER [FILE...]: compiles every C++ block of the manual, and runs those that have a main().
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/support/check.sh"
# shellcheck source=cmake/prepare.sh
source "$root/cmake/prepare.sh"
need g++ libfmt-dev
compiler=$1
[ "$compiler" = c++ ] || has_command "$compiler" || need "${compiler/clang++/clang}"
shift
cd "$root"
[ $# -gt 0 ] || set -- README.md docs/*.md

extract_blocks "$scratch" "$@"

for file in "$scratch"/*.cpp; do
    ! grep -q bus/pico.hpp "$file" || continue # tests/pico/run has the SDK
    extras=(-Itests/support/arduino -Itests/support/stm32)
    libraries=(-lfmt)
    if [[ $file == */README-1.cpp ]]; then
        extras=() libraries=()
        grep -q '^int main' "$file" || fail "the README's first block is not a complete program"
    fi
    if grep -q '^int main' "$file" && ! grep -q bus/linux.hpp "$file"; then # that one would open real devices
        "$compiler" -std=c++17 "${warnings[@]}" -Iinclude "${extras[@]}" "$file" "${libraries[@]}" -o "$scratch/program"
        "$scratch/program" >/dev/null || fail "${file##*/} exited with $?"
    else
        "$compiler" -std=c++17 "${warnings[@]}" -Iinclude "${extras[@]}" -c "$file" -o /dev/null
    fi
done

# The anchors that a page's headings make.
anchors_of() { grep -oP '^#+ \K.*' "$1" | sed -E 's/\]\([^)]*\)//g; s/[^A-Za-z0-9 _-]//g; s/ /-/g' | tr '[:upper:]' '[:lower:]'; }

for page in "$@"; do
    while IFS='#' read -r target anchor; do
        file=$(dirname "$page")/${target:-${page##*/}}
        [ -e "$file" ] || fail "$page links to $target, which is not there"
        [ -z "$anchor" ] || grep -qxF "$anchor" <(anchors_of "$file") || fail "$page links to $target#$anchor, which is no heading"
    done < <(grep -oP '\]\(\K[^):]+(?=\))' "$page")
done
