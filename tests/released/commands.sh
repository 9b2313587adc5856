#!/usr/bin/env bash
# commands.sh VERSION RELEASE TREE: gives the command lines in a release's own tests to both commands.
set -euo pipefail
# shellcheck source=tests/released/compare.sh
source "$(dirname "$0")/compare.sh"

lost=
for command in $("$OLD" --help | sed -n '/^Subcommands/,$s/^  \([a-z]*\) .*/\1/p'); do
    help=$("$NEW" "$command" --help)
    for flag in $("$OLD" "$command" --help | grep -oP '^  \K--[a-z-]+'); do
        grep -qE -- "^  $flag( |$)" <<<"$help" || lost+="$command has lost $flag, which release $version has"$'\n'
    done
done
[ -z "$lost" ] || fail "$lost"

# The test of send needs a command that is linked to a model, in place of the kernel. Its frames are encode's.
# shellcheck disable=SC2016
find "$old/tests/tools" -name '*_test.sh' ! -name send_test.sh -print0 |
    xargs -0 -P "$(cores)" -n 1 bash -c 'bash "$1" "$0" </dev/null' "$here/both_commands" 2>said ||
    fail "a test of release $version fails on the release itself:"$'\n'"$(cat said)"

report "command lines"
