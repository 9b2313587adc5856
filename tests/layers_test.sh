#!/usr/bin/env bash
# Each layer includes only those above it, and firmware headers need no standard library.
set -euo pipefail
# shellcheck source=tests/support/check.sh
source "$(dirname "$0")/support/check.sh"

layers=(support diagnostics layout settings image chips font glass reader cells content driver bus host)

# Prints each include that breaks the rules in a copy of include/segframe.
violations() (
    cd "$1"
    allowed=""
    for layer in "${layers[@]}"; do
        rule="\"[a-z0-9_]+\\.hpp\"|<std(int|def)\\.h>$allowed"
        [ "$layer" != bus ] || rule+='|<(Arduino|SPI)\.h>'
        [ "$layer" != host ] || rule+='|<[a-z_]+>|<fmt/[a-z]+\.h>|<pugixml\.hpp>|"\.\./segframe\.hpp"|"(\.\./|model/|view/)[a-z0-9_]+\.hpp"'
        grep -rnE '^\s*#\s*include' "$layer" | grep -vE '^bus/(arduino_spi|pico|linux[a-z_]*)\.hpp:.*<[a-z/]+\.h>' | grep -vE "include ($rule)" || true
        allowed+="|\"(\\.\\./)+$layer/[a-z0-9_]+\\.hpp\""
    done
    grep -nE 'include .*(host/|<)' segframe.hpp | grep -v '^[0-9]*://' || true
    grep -nE '^\s*#\s*include' version.hpp || true
)

same "$(find "$root/include/segframe" -mindepth 1 -maxdepth 1 -type d -printf '%f\n' | sort)" "$(printf '%s\n' core "${layers[@]}" | sort)"
same "$(ls "$root/include/segframe/core")" faults.hpp # a released path, which no layer may include
same "$(violations "$root/include/segframe")" ""

cp -r "$root/include/segframe" "$scratch/"
echo '#include "../driver/panel.hpp"' >>"$scratch/segframe/font/font.hpp"
echo '#include <array>' >>"$scratch/segframe/support/list.hpp"
echo '#include "../image/image.hpp"' >>"$scratch/segframe/settings/pair.hpp"
same "$(violations "$scratch/segframe" | wc -l)" 3

# Each line is a level of tools/. A folder includes its own files, and those of the levels above it.
tool_levels=(common "chip glass capture" report commands)

# Prints each include that breaks that rule in a copy of tools.
tool_violations() (
    cd "$1"
    above=""
    for level in "${tool_levels[@]}"; do
        for folder in $level; do
            grep -rnE '^\s*#\s*include "' "$folder" |
                grep -vE "include \"((\.\./)?[a-z0-9_]+\.hpp$above)\"" || true
        done
        for folder in $level; do above+="|(\.\./)+$folder/[a-z0-9_/]+\.hpp"; done
    done
)

same "$(find "$root/tools" -mindepth 1 -maxdepth 1 -type d -printf '%f\n' | sort)" "$(xargs -n 1 <<<"${tool_levels[*]}" | sort)"
same "$(find "$root/tools" -maxdepth 1 -name '*pp')" ""
same "$(tool_violations "$root/tools")" ""

cp -r "$root/tools" "$scratch/"
echo '#include "../report/report.hpp"' >>"$scratch/tools/glass/glass_file.cpp"
echo '#include "../glass/glass_file.hpp"' >>"$scratch/tools/capture/capture.hpp"
same "$(tool_violations "$scratch/tools" | wc -l)" 2
