// error: a bus needs bool write
#include "common.hpp"

struct bus {
    void write(uint8_t address, const uint8_t* data, size_t size);
};
void show(bus& wires) { sf::send(wires, good::image{}); }
