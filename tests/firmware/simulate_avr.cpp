// Runs an ATmega328P program in simavr: simulate_avr PROGRAM BYTES_FILE
// Writes what the program stores to GPIOR0 or sends by SPI to the file, and prints the instructions between
// its marks, and the most bytes of stack that it used.
#include <algorithm>
#include <cstdio>
#include <fstream>

#include <simavr/avr_spi.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>

namespace {

struct observer {
    std::ofstream bytes;
    long instructions = 0;
    bool marked = false;
};

void on_byte(avr_t* /*core*/, avr_io_addr_t /*address*/, uint8_t value, void* context) {
    static_cast<observer*>(context)->bytes.put(static_cast<char>(value));
}

void on_spi_byte(avr_irq_t* /*source*/, uint32_t value, void* context) {
    on_byte(nullptr, 0, static_cast<uint8_t>(value), context);
}

void on_mark(avr_t* /*core*/, avr_io_addr_t /*address*/, uint8_t /*value*/, void* context) {
    observer& seen = *static_cast<observer*>(context);
    if (seen.marked) {
        std::printf("count %ld\n", seen.instructions);
    }
    seen.marked = true;
    seen.instructions = 0;
}

} // namespace

int main(int count, char** arguments) {
    static elf_firmware_t program;
    if (count != 3 || elf_read_firmware(arguments[1], &program) != 0) {
        return 2;
    }
    avr_t* const core = avr_make_mcu_by_name("atmega328p");
    avr_init(core);
    avr_load_firmware(core, &program);

    observer seen{std::ofstream{arguments[2], std::ios::binary}};
    avr_register_io_write(core, 0x3E, on_byte, &seen);
    avr_register_io_write(core, 0x4A, on_mark, &seen);
    avr_irq_register_notify(avr_io_getirq(core, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT), on_spi_byte, &seen);
    int state = cpu_Running;
    int most_stack = 0;
    int last_depth = 0;
    int steady_for = 0;
    for (; state == cpu_Running && seen.instructions < 10'000'000; ++seen.instructions) {
        core->run_cycle_limit = 1; // one instruction a call
        state = avr_run(core);

        // A function sets the two halves of the stack pointer two instructions apart. Between them it is no
        // address.
        const int depth = core->ramend - (core->data[R_SPH] << 8 | core->data[R_SPL]);
        steady_for = depth == last_depth ? steady_for + 1 : 0;
        last_depth = depth;
        if (steady_for >= 2) {
            most_stack = std::max(most_stack, depth);
        }
    }
    std::printf("stack %d\n", most_stack);
    return state == cpu_Done ? 0 : 1;
}
