// See Arduino.h beside this file.
#pragma once

#include "Arduino.h"

#define SPI_MODE0 0
#define SPI_MODE3 3

struct SPISettings {
    SPISettings(uint32_t rate, uint8_t order, uint8_t mode) : rate{rate}, order{order}, mode{mode} {}

    uint32_t rate;
    uint8_t order;
    uint8_t mode;
};

struct SPIClass {
    void begin();
    void beginTransaction(SPISettings settings);
    uint8_t transfer(uint8_t value);
    void endTransaction();
};

extern SPIClass SPI;
