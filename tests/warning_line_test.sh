#!/usr/bin/env bash
# warning_line_test.sh COMPILER: a warning of the library cites the line that raises it, also in the single header.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/support/check.sh"
compiler=$1
cd "$scratch"

# check_cited_line FOLDER HEADER
check_cited_line() {
    local said file line
    printf '#include <%s>\nstatic_assert(segframe::detail::warns<segframe::fault::status_code>());\n' "$2" >warned.cpp
    said=$("$compiler" -std=c++17 "${warnings[@]}" -isystem "$1" -fsyntax-only warned.cpp 2>&1) || fail "$said"
    IFS=: read -r file line _ < <(grep 'warning: .*segframe: ' <<<"$said") || fail "there is no warning in: $said"
    holds "$(sed -n "${line}p" "$1/$file")" "return Warning::raised();"
}

check_cited_line "$root/include" segframe/segframe.hpp

mkdir alone
cmake -DOUTPUT=alone/lcd.hpp -P "$root/cmake/single_header.cmake"
check_cited_line alone lcd.hpp
