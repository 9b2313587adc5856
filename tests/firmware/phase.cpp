// Without the built-in, the fallback must still tell a constant expression from run time.
#include <segframe/support/flash.hpp>

#ifndef SEGFRAME_KNOWS_PHASE
constexpr int table[] = {1, 2};
static_assert(segframe::detail::is_read_by_compiler(&table[1]));

int main(int count, char** /*arguments*/) {
    return segframe::detail::is_read_by_compiler(&table[count]) ? 1 : 0;
}
#endif
