#!/usr/bin/env bash
# programs.sh VERSION RELEASE TREE: builds a release's examples and manual, unchanged, against the tree's headers.
# The programs in the folder VERSION are built too. Each whole program must print what it prints on the release,
# except for the lines in VERSION/corrected/NAME.txt, which also gives the reason.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/../support/check.sh"
# shellcheck source=cmake/prepare.sh
source "$root/cmake/prepare.sh"
need g++ clang-19 libfmt-dev libpugixml-dev
version=$1 old=$2 tree=$3
cd "$scratch"

for header in $(grep -oP 'segframe(\.h\b|/[a-z0-9_/]+\.hpp)' "$old/docs/reference.md") "$old"/include/segframe/chips/[bl]*.hpp; do
    header=${header#"$old/include/"}
    [ -f "$tree/include/$header" ] || fail "the released header $header is gone"
done

mkdir manual
extract_blocks manual "$old/README.md" "$old"/docs/*.md

# A program may compare a problem's cause with any fault that the release has.
{
    echo '#include <segframe/segframe.hpp>'
    find "$old/include" -name '*faults.hpp' -exec grep -ohP '^ +[A-Z]+\(\K\w+' {} + |
        sed 's/.*/static_assert(segframe::fault::& != segframe::fault::none);/'
} >faults.cpp
grep -q fault::key_rows_range faults.cpp || fail "the faults of release $version were not found"

# Linux's bus would open real devices.
can_run() { grep -q '^int main' "$1" && ! grep -q bus/linux.hpp "$1"; }

# printed_by COMPILER HEADERS SOURCE: builds it, and runs it if it can be run.
# The stand-ins for the vendors' headers come with the library's headers. A user has the vendor's whole SDK, and a
# later library may call more of it than the release's stand-in declares.
printed_by() {
    local program=$scratch/program-$BASHPID libraries=(-lfmt)
    local flags=(-std=c++17 "${warnings[@]}" -I"$2/include" -I"$old/examples" -I"$2"/tests/support/{arduino,stm32} "$3")
    ! grep -q host/artwork.hpp "$3" || libraries+=(-lpugixml)
    if can_run "$3"; then
        quietly "$1" "${flags[@]}" "${libraries[@]}" -o "$program"
        "$program" </dev/null
    else
        quietly "$1" "${flags[@]}" -c -o /dev/null
    fi
}

# hold COMPILER SOURCE. What the release prints is kept under a name that changes with the source.
hold() {
    local name=${2##*/} printed expected changed corrected
    printed=$(printed_by "$1" "$tree" "$2") || fail "$name of release $version no longer builds and runs with $1"
    can_run "$2" || return 0
    expected=$old/printed-$1-$name-$(cksum <"$2" | cut -d' ' -f1)
    if [ ! -f "$expected" ]; then
        (printed_by "$1" "$old" "$2") >"$name.$1" || fail "$name does not build and run on release $version itself"
        mv "$name.$1" "$expected"
    fi
    changed=$(diff <(printf '%s\n' "$(cat "$expected")") - <<<"$printed" | grep '^[<>]' | sed 's/ *$//' || true)
    corrected=$(grep -s '^[<>]' "$root/tests/released/$version/corrected/${name%.cpp}.txt" || true)
    [ "$changed" = "$corrected" ] ||
        printf '%s\n' "with $1, these lines of $name differ from release $version's:" "$changed" \
            "and these are listed as corrected:" "$corrected" >>differences
}

sources=("$root/tests/released/$version"/*.cpp faults.cpp manual/*.cpp "$old"/examples/*.cpp)
[ ! -d "$old/examples/from_c" ] || sources+=("$old"/examples/from_c/*.cpp)
mapfile -t for_host < <(grep -L bus/pico.hpp "${sources[@]}")
mapfile -t for_pico < <(grep -l bus/pico.hpp "${sources[@]}")

hold_all() { for source in "${for_host[@]}"; do hold "$1" "$source"; done; }
hold_all g++ &
with_gcc=$!
hold_all clang++-19 &
with_clang=$!
status=0
wait $with_gcc || status=1
wait $with_clang || status=1
[ ! -f differences ] || fail "$(cat differences)"
[ $status = 0 ] || exit 1

if [ ${#for_pico[@]} -gt 0 ]; then
    # shellcheck source=tests/pico/sdk.sh
    source "$root/tests/pico/sdk.sh"
    configure_for_pico pico
    read -ra sdk <<<"$(pico_flags pico)"
    for source in "${for_pico[@]}" "$old/examples/pico/main.cpp"; do
        arm-none-eabi-g++ -mcpu=cortex-m0plus -std=c++17 "${warnings[@]}" "${sdk[@]}" -I"$tree/include" -c "$source" -o /dev/null ||
            fail "${source##*/} of release $version no longer builds for the Pico"
    done
fi
echo "released $version: its examples, its manual and its interface build with GCC and Clang, and print the same"
