// A master and a slave as one display.
#include <glasses/wall.hpp>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace pair_test {

using pair = sf::bu97540_pair<sf::duty::fifth>;
using both = sf::settings<pair>;
constexpr sf::settings<pair::master> master;
constexpr sf::settings<pair::slave> slave;

using wall = sf::panel<pair, glasses::wall>;
static_assert(wall::segment_count == 680 && wall::cell_count == 68 && wall::frame_count == 8);
static_assert(wall::where("33A") == sf::segment{sf::slave_pin(1), sf::common{4}});
static_assert(sf::bu97540_pair<sf::duty::third>::evidence == sf::evidence::inferred);

template <sf::duty Duty> size_t segments_at() {
    sf::image<sf::bu97540_pair<Duty>> image;
    size_t count = 0;
    for (int pin = 1; pin <= 80; ++pin) {
        for (int common = 1; common <= 8; ++common) {
            for (const sf::pin each : {sf::pin{pin}, sf::slave_pin(pin)}) {
                count += image.set(sf::segment{each, sf::common{common}}) == sf::status::ok ? 1U : 0U;
            }
        }
    }
    return count;
}

TEST_CASE("a pair has the datasheet's number of segments") {
    CHECK(segments_at<sf::duty::fifth>() == 680);
    CHECK(segments_at<sf::duty::quarter>() == 548);
    CHECK(segments_at<sf::duty::third>() == 411);
    CHECK(segments_at<sf::duty::static_drive>() == 137);
}

TEST_CASE("a pair sets SS on the master alone") {
    const sf::image<pair> image;
    CHECK(image.frame<0>().address() == 0xE2);
    CHECK(image.frame<4>().address() == 0x12);
    CHECK((image.frame<0>()[17] & 0xC0) == 0x40);
    CHECK((image.frame<4>()[17] & 0xC0) == 0x00);
}

TEST_CASE("the settings that must match are checked") {
    const auto mismatch = [](const auto& of_master, auto field) {
        return is(both{of_master, slave}.verdict(), sf::fault::pair_mismatch,
                  static_cast<uint32_t>(field.id)) &&
               !both{of_master}.verdict();
    };
    CHECK(mismatch(master.bias(sf::bias::half), sf::fields::dr{}));
    CHECK(mismatch(master.inversion(sf::inversion::frame), sf::fields::fl{}));
    CHECK(mismatch(master.frame_rate(sf::hertz{100}), sf::fields::fc{}));
    CHECK(mismatch(master.contrast(sf::contrast_step{5}), sf::fields::ct{}));
    CHECK(mismatch(master.raw(sf::fields::dt{}, "10"), sf::fields::dt{}));
    CHECK(mismatch(master.blank(), sf::fields::sc{}));
    CHECK(mismatch(master.sleep(), sf::fields::bu{}));
    CHECK_FALSE(both{master.key_rows(2).sleep(sf::wake_rows{2}), slave.sleep().pwm_port(1)}.verdict());
    CHECK(both{master, slave.pwm_port(10)}.verdict().cause == sf::fault::port_range);
}

TEST_CASE("a slave's rates follow from its master's clock") {
    const auto slow = master.external_clock(sf::hertz{61'440});
    CHECK(both::slave_of(slow).frame_rate() == sf::hertz{5}); // divided by 12,288
    CHECK(both{slow, slave.pwm_rate(sf::hertz{1000})}.verdict().cause == sf::fault::pwm_rate_range);
}

TEST_CASE("a glass spans both chips") {
    constexpr auto all = wall::cells<1, 68>{};
    const std::string text = "0123456789.0123456789.0123456789.012.3456789-0123456789.0123456789.0123456";
    rig<wall> desk;
    CHECK(desk.lcd.print(all, text) == sf::status::ok);
    desk.lcd.set(sf::display_bit{335 + 355});
    desk.flushed();
    CHECK(desk.screen().text(all) == text);
    CHECK(desk.screen().icons() == names{"DOWN68"});
    CHECK(desk.slave().errors().empty());

    desk.lcd.sleep();
    CHECK(desk.flushed().asleep());
    CHECK(desk.slave().asleep());
}

TEST_CASE("the slave's ports follow the master's, and neither chip shows before both have their data") {
    static constexpr both board{master.output_port(1), both::slave_of(master).pwm_port(2)};
    using panel = sf::panel<pair, sf::no_glass, board>;
    rig<panel> desk;
    CHECK(desk.lcd.set(panel::port<11>{}, sf::pwm_code{64}) == sf::status::ok);
    CHECK(desk.lcd.set(sf::port{2}, true) == sf::status::out_of_range);
    desk.flushed();
    CHECK(desk.slave().at(sf::port{2}) == sf::host::output{1, 4});

    recording_bus bus;
    sf::send(bus, panel::image{});
    CHECK(bus.take_directions() == std::vector{2, 3, 2, 3, 1, 1, 0, 0});
}

} // namespace pair_test
