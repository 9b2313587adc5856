/* A C program with a display. Here the bus is standard output. */
#include <stdio.h>

#include "display.h"

bool board_write(uint8_t address, const uint8_t* data, size_t size) {
    printf("%02X", address);
    for (size_t index = 0; index < size; ++index) {
        printf(" %02X", data[index]);
    }
    return puts("") >= 0;
}

int main(void) { return display_begin() && display_show(17, true) ? 0 : 1; }
