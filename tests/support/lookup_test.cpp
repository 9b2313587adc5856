// Compile-time lists that run-time code can index.
#include "support/test.hpp"

namespace lookup_test {

namespace detail = sf::detail;

struct row {
    uint32_t even;
    uint32_t uneven;
};

struct rows {
    static constexpr detail::list<row, 3> value{row{5, 5}, row{8, 30}, row{11, 7}};
};

TEST_CASE("a column that rises evenly needs no table") {
    CHECK(detail::lookup_facts<rows, &row::even>::find_linear());
    CHECK_FALSE(detail::lookup_facts<rows, &row::uneven>::find_linear());
    CHECK(detail::lookup_facts<rows, &row::uneven>::find_largest() == 30);
}

} // namespace lookup_test
