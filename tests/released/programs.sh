#!/usr/bin/env bash
# programs.sh RELEASE TREE: builds a release's examples and manual, unchanged, against the tree's headers.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/../support/check.sh"
# shellcheck source=cmake/prepare.sh
source "$root/cmake/prepare.sh"
need g++ clang-19 libfmt-dev
old=$1 tree=$2
cd "$scratch"

for header in $(grep -oP 'segframe/[a-z_/]+\.hpp' "$old/docs/reference.md") "$old"/include/segframe/chips/[bl]*.hpp; do
    header=${header#"$old/include/"}
    [ -f "$tree/include/$header" ] || fail "the released header $header is gone"
done

extract_blocks "$scratch" "$old/README.md" "$old"/docs/*.md

# printed_by COMPILER HEADERS SOURCE: builds it, and runs it if it is a whole program.
printed_by() {
    local program=$scratch/program-$BASHPID
    local flags=(-std=c++17 "${warnings[@]}" -I"$2/include" -I"$old/examples" -I"$old/tests/support/arduino" "$3")
    if grep -q '^int main' "$3"; then
        "$1" "${flags[@]}" -lfmt -o "$program" && "$program"
    else
        "$1" "${flags[@]}" -c -o /dev/null
    fi
}

hold_with() {
    local source name printed
    mkdir -p "$old/printed-$1"
    for source in "$root/tests/released/interface.cpp" "$old"/examples/*.cpp "$scratch"/*.cpp; do
        name=$(basename "$source")
        printed=$(printed_by "$1" "$tree" "$source") || fail "$name no longer builds and runs with $1"
        grep -q '^int main' "$source" || continue
        if [ ! -f "$old/printed-$1/$name" ] || [ "$old/printed-$1/$name" -ot "$root/tests/released/interface.cpp" ]; then
            printed_by "$1" "$old" "$source" >"$name.$1" || fail "$name does not build and run on the release itself"
            mv "$name.$1" "$old/printed-$1/$name"
        fi
        same "$printed" "$(cat "$old/printed-$1/$name")"
    done
}

hold_with g++ &
status=0
(hold_with clang++-19) || status=1
wait $! && [ $status = 0 ] || exit 1
echo "released ${old##*/}: its examples, its manual and its interface build with GCC and Clang, and print the same"
