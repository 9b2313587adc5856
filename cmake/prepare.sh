# Shared by the run scripts: installs what is missing, and builds a preset. Sourced, not run.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

has_command() { command -v "$1" >/dev/null; }

has_header() {
    has_command "${CXX:-c++}" &&
        printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" | "${CXX:-c++}" -std=c++17 -xc++ -E - >/dev/null 2>&1
}

# Packages have their Debian names, but are looked for by what they provide, so that any system will do.
has_package() {
    case $1 in
    g++) has_command "${CXX:-c++}" ;;
    ninja-build) has_command ninja ;;
    libfmt-dev) has_header fmt/format.h ;;
    libcli11-dev) has_header CLI/CLI.hpp ;;
    catch2) has_header catch2/catch.hpp || has_header catch2/catch_all.hpp ;;
    clang-19) has_command clang++-19 ;;
    libclang-rt-19-dev) compgen -G "$(clang++-19 -print-resource-dir 2>/dev/null)/lib/*/libclang_rt.fuzzer*" >/dev/null ;;
    llvm-19) has_command llvm-cov-19 ;;
    time) type -P time >/dev/null ;;
    gcc-arm-none-eabi) has_command arm-none-eabi-g++ ;;
    gcc-riscv64-unknown-elf) has_command riscv64-unknown-elf-g++ ;;
    gcc-avr) has_command avr-gcc ;;
    avr-libc) [ -f /usr/lib/avr/include/avr/io.h ] ;;
    libsimavr-dev) has_header simavr/sim_avr.h ;;
    libelf-dev) has_header libelf.h ;;
    arduino-core-avr) [ -d /usr/share/arduino/hardware/arduino/avr ] ;;
    clang-13) has_command clang++-13 ;;
    libzip-dev) has_header zip.h ;;
    libpugixml-dev) has_header pugixml.hpp ;;
    nodejs) has_command node ;;
    libnewlib-arm-none-eabi) [ -f "$(arm-none-eabi-gcc -print-file-name=libc.a 2>/dev/null)" ] ;;
    libstdc++-arm-none-eabi-newlib) [ -f "$(arm-none-eabi-gcc -print-file-name=libstdc++.a 2>/dev/null)" ] ;;
    fonts-dejavu-core) [ -n "$(find /usr/share/fonts -name 'DejaVuSansMono.ttf' 2>/dev/null)" ] ;;
    *) has_command "$1" ;;
    esac
}

# need PACKAGE...: installs those that are missing. It prints to standard error only, and leaves standard input alone. Scripts
# that run side by side take turns, so that none sees a package that is half installed.
need() {
    (
        if has_command flock; then exec 8<"$root/cmake/prepare.sh" && flock 8; fi
        install_missing "$@"
    ) || exit
}

install_missing() {
    local package missing=() as_root=()
    for package in "$@"; do
        has_package "$package" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    if ! has_command apt-get || ! has_command "${as_root[0]:-env}"; then
        echo "segframe: install these packages (their Debian names), then run this again: ${missing[*]}" >&2
        exit 1
    fi
    echo "segframe: installing ${missing[*]}" >&2
    quietly "${as_root[@]}" apt-get update
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

# need_npm NAME...: installs them under build/, at the versions in cmake/npm-versions.txt, and sets NODE_PATH.
need_npm() {
    local name version missing=()
    export NODE_PATH=$root/build/npm/node_modules
    need nodejs npm
    for name in "$@"; do
        version=$(awk -v "name=$name" '$1 == name { print $2 }' "$root/cmake/npm-versions.txt")
        grep -qsE "\"version\": *\"${version:?$name has no version}\"" "$NODE_PATH/$name/package.json" || missing+=("$name@$version")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "segframe: installing ${missing[*]}" >&2
    mkdir -p "$root/build/npm"
    quietly npm install --prefix "$root/build/npm" --save-exact --no-package-lock --ignore-scripts --no-audit "${missing[@]}"
}

# Shows a command's output, on standard error, only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        exit 1
    }
}

# build PRESET [TARGET...]
build() (
    preset=$1
    shift
    cd "$root" && mkdir -p build || exit
    # Both ends of a pipe may be tools/run.
    if has_command flock; then exec 9>"build/$preset.lock" && flock 9; fi
    # A build folder that was copied or moved with the checkout points at the old place.
    if ! grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "build/$preset/CMakeCache.txt" 2>/dev/null ||
        [ ! -f "build/$preset/build.ninja" ] || [ CMakePresets.json -nt "build/$preset/CMakeCache.txt" ]; then
        rm -rf "build/$preset"
        cmake --preset "$preset" >/dev/null || exit
    fi
    cmake --build "build/$preset" --parallel "$(cores)" ${1:+--target "$@"}
)

cores() { getconf _NPROCESSORS_ONLN; }
