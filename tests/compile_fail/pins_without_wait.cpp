// error: need void wait
#include "common.hpp"

struct pins {
    void chip_enable(sf::level wanted);
    void clock(sf::level wanted);
    void data(sf::level wanted);
};
pins wires;
sf::bit_bang_bus<chip, pins> bus{wires};
