// Start-up code for the emulated boards. It runs no constructors, and memory.ld refuses firmware that has
// one.
#include "board.hpp"

#if defined(__AVR__)

extern "C" void board_mark() { *reinterpret_cast<volatile uint8_t*>(0x4A) = 1; } // GPIOR1

int main() {
    board_main();
    __asm__ volatile("cli\n sleep");
    return 0;
}

#else

extern "C" {

extern uint32_t data_image[], data_start[], data_end[], bss_end[], stack_top[];

void board_mark() { __asm__ volatile(""); }

void reset() {
    const uint32_t* from = data_image;
    for (volatile uint32_t* to = data_start; to != bss_end; ++to) {
        *to = to < data_end ? *from++ : 0;
    }
#if defined(__ARM_ARCH_7EM__)
    *reinterpret_cast<volatile uint32_t*>(0x40004008) = 1; // UART CTRL: transmit
#elif defined(__arm__)
    *reinterpret_cast<volatile uint32_t*>(0x40002500) = 4; // UART ENABLE
    *reinterpret_cast<volatile uint32_t*>(0x40002008) = 1; // UART STARTTX
#endif
    board_main();
#if defined(__arm__)
    __asm__ volatile("movs r0, #0x18\n ldr r1, =0x20026\n bkpt 0xAB"); // semihosting: exit
#endif
}

__attribute__((section(".vectors"), used)) void* const vectors[] = {stack_top,
                                                                    reinterpret_cast<void*>(reset)};
}

#endif
