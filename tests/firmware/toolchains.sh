# Builds and runs firmware for the targets m0, avr and rv32, at -Os, and m4, at -O2. Sourced, after tests/support/check.sh.
# shellcheck shell=bash disable=SC2154

# shellcheck source=cmake/prepare.sh
source "$root/cmake/prepare.sh"
need g++ clang-19 gcc-arm-none-eabi qemu-system-arm gcc-avr avr-libc libsimavr-dev libelf-dev gcc-riscv64-unknown-elf

firmware_dir=$root/tests/firmware

# compile TARGET ARGUMENT...
compile() {
    local flags=(-std=c++17 -Os "${warnings[@]}" -nostdinc++ -fno-exceptions -fno-rtti -ffunction-sections
        -fdata-sections -I"$root/include" -I"$root/examples" -I"$firmware_dir")
    case $1 in
    m0) arm-none-eabi-g++ -mcpu=cortex-m0 -mthumb -ffreestanding "${flags[@]}" "${@:2}" ;;
    m4) arm-none-eabi-g++ -mcpu=cortex-m4 -mthumb -ffreestanding "${flags[@]}" -O2 "${@:2}" ;;
    rv32) riscv64-unknown-elf-g++ -march=rv32imc -mabi=ilp32 -ffreestanding "${flags[@]}" "${@:2}" ;;
    avr) clang++-19 --target=avr -mmcu=atmega328p "${flags[@]}" "${@:2}" ;;
    esac
}

# link_firmware TARGET PROGRAM OBJECT_OR_LIBRARY...
link_firmware() {
    local start=$scratch/start-$1.o bare=(-nostdlib -T "$firmware_dir/memory.ld" "-Wl,--gc-sections")
    [ -f "$start" ] || compile "$1" -c "$firmware_dir/start.cpp" -o "$start"
    case $1 in
    m0 | m4) arm-none-eabi-g++ "-mcpu=cortex-$1" -mthumb "${bare[@]}" "$start" "${@:3}" -o "$2" ;;
    rv32) riscv64-unknown-elf-g++ -march=rv32imc -mabi=ilp32 "${bare[@]}" "$start" "${@:3}" -o "$2" ;;
    avr) avr-gcc -mmcu=atmega328p -Wl,--gc-sections "$start" "${@:3}" -o "$2" ;;
    esac
}

# run_on_arm TARGET PROGRAM QEMU_FLAG...: the bytes sent go to PROGRAM.bytes.
run_on_arm() {
    local -A machine=([m0]=microbit [m4]=mps2-an386)
    timeout 60 qemu-system-arm -M "${machine[$1]}" -semihosting -display none -monitor none -serial "file:$2.bytes" \
        "${@:3}" -kernel "$2" </dev/null
}

# emulate TARGET PROGRAM: prints the instructions between marks, one count a line; the bytes sent go to PROGRAM.hex.
# On AVR, the most bytes of stack that it used go to PROGRAM.stack.
emulate() {
    if [ "$1" != avr ]; then
        local one_at_a_time=(-singlestep)
        qemu-system-arm -help | grep -- -singlestep >/dev/null || one_at_a_time=(-accel "tcg,one-insn-per-tb=on")
        run_on_arm "$1" "$2" "${one_at_a_time[@]}" -d exec,nochain -D "$2.trace"
        awk '$NF == "board_mark" { if (marked) print count; marked = 1; count = 0; next } /^Trace/ { ++count }' "$2.trace"
    else
        [ -x "$scratch/simulate_avr" ] ||
            c++ -std=c++17 -O2 "${warnings[@]}" -isystem /usr/include/simavr "$firmware_dir/simulate_avr.cpp" -lsimavr -lelf -o "$scratch/simulate_avr"
        "$scratch/simulate_avr" "$2" "$2.bytes" >"$2.report" || fail "${2##*/} crashed, or did not end, in simavr"
        sed -n 's/^count //p' "$2.report"
        sed -n 's/^stack //p' "$2.report" >"$2.stack"
    fi
    od -An -v -tx1 "$2.bytes" | tr a-f A-F | xargs >"$2.hex"
}

# footprint TARGET PROGRAM: prints its flash and its static RAM, in bytes.
footprint() {
    local size=arm-none-eabi-size
    [ "$1" != avr ] || size=avr-size
    "$size" "$2" | awk 'NR == 2 { print $1 + $2, $2 + $3 }'
}

# flash_image TARGET PROGRAM: prints what would be written to the chip.
flash_image() {
    local -A prefix=([m0]=arm-none-eabi [avr]=avr [rv32]=riscv64-unknown-elf)
    "${prefix[$1]}-objcopy" -O binary "$2" "$2.bin" && cat "$2.bin"
}
