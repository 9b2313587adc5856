// Needs fmt too.
#include <segframe/chips/lc75853.hpp>
#include <segframe/host/host.hpp>

int main() {
    return fmt::format("{}", segframe::image<segframe::lc75853>{}.frame<2>()) == "42 00 00 00 00 00 00 02"
               ? 0
               : 1;
}
