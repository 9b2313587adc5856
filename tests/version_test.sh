#!/usr/bin/env bash
# version_test.sh COMPILER COMMAND: the macros, CMake, the packages' files and the command give one version.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/support/check.sh"
compiler=$1 segframe=$2
cd "$scratch"

cat >version.cpp <<'CPP'
#include <segframe/segframe.hpp>
#include <stdio.h>

#if SEGFRAME_VERSION_NUMBER < 10100
#error "the number must work in #if"
#endif

int main() {
    printf("%s %d %d %d %ld", SEGFRAME_VERSION_STRING, SEGFRAME_VERSION_MAJOR, SEGFRAME_VERSION_MINOR,
           SEGFRAME_VERSION_PATCH, SEGFRAME_VERSION_NUMBER);
}
CPP
"$compiler" -std=c++17 "${warnings[@]}" -Wundef -I"$root/include" version.cpp -o version
read -r version major minor patch number <<<"$(./version)"
same "$version" "$major.$minor.$patch"
same "$number" "$(printf %d%02d%02d "$major" "$minor" "$patch")"

holds "$(cat "$root/library.json")" "\"version\": \"$version\""
holds "$(cat "$root/meson.build")" "project('segframe', version: '$version'"

cmake -DOUTPUT=zip -DURL=none -P "$root/cmake/arduino.cmake" >/dev/null
same "$(grep ^version= zip/arduino-package/segframe/library.properties)" "version=$version"

# The command is given CMake's version.
same "$("$segframe" --version)" "$version"
