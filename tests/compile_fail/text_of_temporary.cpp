// warning: points into a temporary
#include "program.hpp"

#ifdef MEANT
struct message {
    char label[2];
};
message& latest();
#else
struct message {
    char label[2];
};
message latest();
#endif

void slip() { lcd.print(digit, sf::text{latest().label}); }
