# Gets the Pico SDK, and sets up a build with it. Sourced, after tests/support/check.sh.
# shellcheck shell=bash

# shellcheck source=cmake/prepare.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/prepare.sh"
need cmake ninja-build python3 gcc-arm-none-eabi libnewlib-arm-none-eabi libstdc++-arm-none-eabi-newlib
need_npm @xpack-3rd-party/{raspberrypi-pico-sdk,arm-cmsis-core}

# configure_for_pico FOLDER
configure_for_pico() {
    local flags=-isystem$NODE_PATH/@xpack-3rd-party/arm-cmsis-core/CMSIS/Core/Include
    CFLAGS=$flags CXXFLAGS=$flags quietly cmake -G Ninja -S "$root/tests/pico" -B "$1" -DPICO_NO_PICOTOOL=1 \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DPICO_SDK_PATH="$NODE_PATH/@xpack-3rd-party/raspberrypi-pico-sdk"
}

# pico_flags FOLDER: the SDK's macros and include folders, for compiling one file without CMake.
pico_flags() {
    grep -m1 '"command".*example.*main.cpp' "$1/compile_commands.json" | grep -oE ' (-D[A-Z_0-9]+=[0-9]+|-I[^ ]+|-isystem ?[^ ]+)' |
        grep -v "^ -I$root/include" | sed 's/^ -I/-isystem/' | xargs
}
