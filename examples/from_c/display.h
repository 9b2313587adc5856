/* What the C program and its one C++ file know of each other. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* In display.cpp. Each returns false if it failed. */
bool display_begin(void);
bool display_show(int16_t tenths, bool heating);

/* In the C program: the address with CE low, then the data with CE high. */
bool board_write(uint8_t address, const uint8_t* data, size_t size);

#ifdef __cplusplus
}
#endif
