// warning: must return bool, true for success
#include "program.hpp"

#ifdef MEANT
using result = bool;
#else
using result = int;
#endif

struct hal_port : plain_pins {
    void begin(sf::hertz);
    result transfer(uint8_t&);
    void end();
};
void slip(sf::spi_bus<good, hal_port>& spi) { sf::send(spi, good::image{}); }
