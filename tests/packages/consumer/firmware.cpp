// Needs nothing but the library's headers.
#include <segframe/chips/lc75823.hpp>
#include <segframe/segframe.hpp>

int main() {
    segframe::image<segframe::lc75823> image;
    image.set(segframe::display_bit{1});
    return image.frame<0>()[0] == 0x82 && image.frame<0>()[1] == 0x80 ? 0 : 1;
}
