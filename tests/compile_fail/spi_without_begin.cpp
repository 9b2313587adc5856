// error: the SPI needs (void begin|bool transfer)
#include "program.hpp"

plain_pins pins;
void slip() { sf::spi_bus<good, plain_pins>{pins}.write(0, nullptr, 0); }
