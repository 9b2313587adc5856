// The bit-banged bus, the SPI adapter, and several chips on one bus.
#include "support/chips.hpp"
#include "support/shifter.hpp"

namespace bus_test {

using sf::bit_order;
using sf::clock_idle;

constexpr auto board = sf::settings<quarter::bu97540>{}.key_rows(1);
using panel = sf::panel<quarter::bu97540, sf::no_glass, board>;

/// Notes the data line at each rising clock edge, and each change of CE.
struct probe {
    std::string seen;
    sf::level clock_level = sf::level::low;
    sf::level data_level = sf::level::low;
    sf::level enable_level = sf::level::low;

    void chip_enable(sf::level wanted) {
        if (std::exchange(enable_level, wanted) != wanted) {
            seen += clock_level == sf::level::high ? '^' : '_';
        }
    }
    void clock(sf::level wanted) {
        if (std::exchange(clock_level, wanted) == sf::level::low && wanted == sf::level::high) {
            seen += data_level == sf::level::high ? '1' : '0';
        }
    }
    void data(sf::level wanted) { data_level = wanted; }
    static void wait(sf::nanoseconds /*time*/) {}
};

template <clock_idle Idle> std::string edges() {
    probe pins;
    const uint8_t payload[] = {0x81, 0x02};
    sf::bit_bang_bus<panel, probe, Idle>{pins}.write(0xE2, payload, 2);
    return pins.seen;
}

template <clock_idle Idle, bit_order Order> void check_spi() {
    sf::host::bench<panel> desk;
    shifter port{&desk.wires(), Idle, Order};
    sf::spi_bus<panel, shifter, Idle, Order> bus{port};
    check_bus(desk, bus);
}

TEST_CASE("the address is 1 1 1 0 0 0 1 0 with CE low, as in the datasheet's figure") {
    CHECK(edges<clock_idle::low>() == "11100010_1000000100000010_");
    CHECK(edges<clock_idle::high>() == "11100010^1000000100000010^");
}

TEST_CASE("SPI in both modes and both bit orders") {
    check_spi<clock_idle::low, bit_order::msb_first>();
    check_spi<clock_idle::low, bit_order::lsb_first>();
    check_spi<clock_idle::high, bit_order::msb_first>();
    check_spi<clock_idle::high, bit_order::lsb_first>();
}

/// A port with a FIFO, which notes the size of each block.
struct block_shifter : shifter {
    std::vector<size_t> blocks;

    bool send_block(const uint8_t* data, size_t size) {
        blocks.push_back(size);
        return std::all_of(data, data + size, [this](uint8_t value) { return transfer(value); });
    }
};

TEST_CASE("a port that takes blocks is given them") {
    sf::host::bench<panel> desk;
    block_shifter port{{&desk.wires()}, {}};
    const std::vector<uint8_t> long_payload(50);
    SECTION("whole") {
        sf::spi_bus<panel, block_shifter> bus{port};
        check_bus(desk, bus);
        CHECK(port.blocks == std::vector<size_t>{1, 19, 1, 19, 1, 19, 1, 19, 1});
        port.bytes_until_failure = 5;
        CHECK_FALSE(bus.write(0, long_payload.data(), long_payload.size()));
    }
    SECTION("mirrored, in parts") {
        port.order = bit_order::lsb_first;
        sf::spi_bus<panel, block_shifter, clock_idle::low, bit_order::lsb_first> bus{port};
        check_bus(desk, bus);
        port.blocks.clear();
        CHECK(bus.write(0, long_payload.data(), long_payload.size()));
        CHECK(port.blocks == std::vector<size_t>{1, 24, 24, 2});
    }
}

TEST_CASE("after an SPI failure CE is low again, and the next flush works") {
    sf::host::bench<panel> desk;
    shifter port{&desk.wires()};
    port.bytes_until_failure = GENERATE(0U, 1U, 7U, 19U, 79U);
    sf::spi_bus<panel, shifter> bus{port};
    sf::display<panel, decltype(bus)> lcd{bus};
    CHECK(lcd.begin() == sf::status::bus_error);
    CHECK_FALSE(desk.chip().showing());
    const size_t before = desk.chip().frames_taken();
    CHECK(lcd.flush() == sf::status::ok);
    CHECK(desk.chip().showing());
    CHECK(desk.chip().frames_taken() == before + 4);
}

TEST_CASE("several chips share one bus") {
    using cluster = sf::panel<quarter::lc75805>;
    using shared = sf::shared_by<panel, cluster, sf::panel<sf::lc75823>>;
    STATIC_REQUIRE((shared::timing.phase.value == 160 && shared::timing.read_low.value == 1600));
    CHECK(sf::detail::slowest_timing<panel, cluster>().phase.value == 160);
    CHECK_FALSE(sf::detail::addresses_differ<sf::panel<sf::lc75823>, sf::panel<sf::lc75824>>());

    sf::host::bench<panel> desk;
    auto second = sf::host::chip_model::of<quarter::lc75805>();
    desk.wires().connect(second);
    sf::bit_bang_bus<shared, sf::host::wires> bus{desk.wires()};
    sf::display<cluster, decltype(bus)> other{bus};
    other.set(sf::led{7});
    other.begin();
    check_bus(desk, bus);
    CHECK(second.at(sf::led{7}).full());
    CHECK_FALSE(second.lit({30, sf::common{3}}));
    CHECK(second.errors() == no_errors);
}

} // namespace bus_test
