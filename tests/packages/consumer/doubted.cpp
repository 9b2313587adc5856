// Draws one of the library's warnings, which must show by every route, and stay a warning.
#include <segframe/chips/lc75824.hpp>
#include <segframe/segframe.hpp>

struct status_code_bus {
    static int write(uint8_t /*address*/, const uint8_t* /*data*/, size_t /*size*/) { return 0; }
};

segframe::status send_blank(status_code_bus& bus) {
    return segframe::send(bus, segframe::image<segframe::lc75824>{});
}
