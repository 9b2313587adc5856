// Host microbenchmarks: packing every segment of each chip into its frames, from packed bits and from bools.
#define CATCH_CONFIG_MAIN
#define CATCH_CONFIG_ENABLE_BENCHMARKING
#include "packing.hpp"
#include "../tests/support/catch.hpp"
#include "../tests/support/chips.hpp"

namespace sf = segframe;

namespace {

template <class Chip> void run(const std::string& name) {
    const packing<Chip> work;
    REQUIRE((work.from_bits() == work.by_hand().frames));
    REQUIRE((work.from_bools() == work.by_hand().frames));
    // Catch2 keeps the result, but could let the compiler work it out only once.
    const packing<Chip>* volatile unknown = &work;
    BENCHMARK(name + " bits") { return unknown->from_bits(); };
    BENCHMARK(name + " bools") { return unknown->from_bools(); };
    BENCHMARK(name + " by_hand") { return unknown->by_hand(); };
    BENCHMARK(name + " memcpy") { return unknown->copied(); };
}

} // namespace

TEST_CASE("packing") {
    run<quarter::bu97520>("bu97520");
    run<quarter::bu97540>("bu97540");
    run<quarter::bu97540_slave>("bu97540-slave");
    run<quarter::bu97550>("bu97550");
    run<quarter::bu97601>("bu97601");
    run<quarter::lc75805>("lc75805");
    run<sf::lc75823>("lc75823");
    run<sf::lc75824>("lc75824");
    run<sf::lc75826>("lc75826");
    run<quarter::lc75847>("lc75847");
    run<sf::lc75853>("lc75853");
    run<sf::lc75854>("lc75854");
    run<sf::lc75874>("lc75874");
    run<sf::lc75883>("lc75883");
}
