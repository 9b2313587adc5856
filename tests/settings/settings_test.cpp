// Settings in the user's terms, against raw bits from the datasheets' tables.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace settings_test {

using namespace sf::fields;
using sf::fault;
using sf::hertz;

constexpr sf::settings<quarter::bu97540> master;
constexpr sf::settings<quarter::bu97520> offset_scale;
constexpr sf::settings<quarter::bu97601> many_ports;
constexpr sf::settings<quarter::lc75805> cluster;

template <class Chip> std::string bytes_of(const sf::settings<Chip>& board) {
    return fmt::format("{}", sf::frame_view{sf::detail::access::state(board).bytes, Chip::resolved.size});
}

template <class Chip> void same(const sf::settings<Chip>& asked, const sf::settings<Chip>& raw) {
    CHECK_FALSE(asked.verdict());
    CHECK_FALSE(raw.verdict());
    CHECK(bytes_of(asked) == bytes_of(raw));
    CHECK(bytes_of(asked) != bytes_of(sf::settings<Chip>{}));
}

template <class Chip> void refused(const sf::settings<Chip>& asked, fault cause, uint32_t value) {
    CHECK(is(asked.verdict(), cause, value));
    CHECK(bytes_of(asked) == bytes_of(sf::settings<Chip>{}));
}

static_assert(master.frame_rate(hertz{80}).frame_rate() == hertz{78});
static_assert(is(master.frame_rate(hertz{392}).verdict(), fault::frame_rate_range, 392, 48, 391));
static_assert(master.key_rows(2).role_of(57) == sf::pin_role::key &&
              master.key_rows(2).role_of(56) == sf::pin_role::segment);

TEST_CASE("BU97540 settings") {
    same(master.bias(sf::bias::half), master.raw(dr{}, "1"));
    same(master.inversion(sf::inversion::frame), master.raw(fl{}, "1"));
    same(master.frame_rate(hertz{80}), master.raw(fc{}, "0011"));
    same(master.pwm_rate(hertz{4688}), master.raw(pf{}, "10000"));
    same(master.external_clock(hertz{100'000}), master.raw(oc{}, "1"));
    same(master.contrast(sf::contrast_step{6}), master.raw(ct{}, "0110"));
    same(master.key_rows(2), master.raw(km{}, "100"));
    same(master.blank(), master.raw(sc{}, "1"));
    same(master.sleep(), master.raw(bu{}, "110"));
    same(master.sleep(sf::wake_rows{1}), master.raw(bu{}, "001"));
    same(master.clock_slave(), master.raw(ss{}, "1"));
    same(master.output_port(2), master.raw(p{}, "0010").raw(pg{}, "110000000"));
    same(master.pwm_port(3, sf::brightness::full()),
         master.raw(p{}, "0011").raw(pg{}, "110000000").raw(w<3>{}, "100000000"));
    same(master.pwm_port(1).pwm_port(2, sf::pwm_code{5}), master.raw(p{}, "0010").raw(w<2>{}, "000000101"));
    same(sf::settings<quarter::bu97540_slave>{}.drive_commons(),
         sf::settings<quarter::bu97540_slave>{}.raw(ssc{}, "1"));
}

TEST_CASE("a general-purpose port starts at the level asked for") {
    static constexpr auto board = master.output_port(2, sf::level::high);
    static constexpr auto lowered = board.output_port(2);
    CHECK(sf::image<quarter::bu97540, board>{}.frame<0>()[1] == 0x08); // D5, the first bit of S2
    CHECK(sf::image<quarter::bu97540, lowered>{}.frame<0>()[1] == 0x00);
}

TEST_CASE("LC75805 settings go least significant bit first") {
    same(cluster.frame_rate(hertz{65}), cluster.raw(fc{}, "1000"));
    same(cluster.pwm_rate(hertz{586}), cluster.raw(pf{}, "1001"));
    same(cluster.dim(sf::led{11}, sf::led_channel{3}), cluster.raw(l<11>{}, "110"));
    same(cluster.channel_duty(sf::led_channel{7}, sf::pwm_code{1}), cluster.raw(w<7>{}, "1000000"));
    same(cluster.channel_duty(sf::led_channel{1}, sf::brightness::full()), cluster.raw(w<1>{}, "1111111"));
    same(cluster.sleep(), cluster.raw(bu{}, "1"));
    CHECK_FALSE(cluster.bias(sf::bias::third).verdict());
    CHECK(cluster.bias() == sf::bias::third);
}

TEST_CASE("settings of the other chips") {
    same(many_ports.external_pwm_port(7),
         many_ports.raw(p{}, "00111").raw(pg{}, "111111").raw(ep{}, "0000001000000000"));
    same(offset_scale.pwm_port(1), offset_scale.raw(p{}, "001").raw(pg{}, "100000"));
    same(offset_scale.pwm_port(1, sf::brightness::full()),
         offset_scale.raw(p{}, "001").raw(w<1>{}, "11111111"));
    same(sf::settings<sf::lc75824>{}.low_current(), sf::settings<sf::lc75824>{}.raw(cu{}, "1"));
    same(sf::settings<sf::lc75854>{}.output_port(1), sf::settings<sf::lc75854>{}.raw(p{}, "01"));
    same(sf::settings<sf::lc75823>{}.bias(sf::bias::half), sf::settings<sf::lc75823>{}.raw(dr{}, "0"));
    CHECK(sf::settings<sf::lc75823>{}.frame_rate() == hertz{99});
    CHECK(sf::settings<sf::bu97550<sf::duty::static_drive, sf::placeholder_layout>>{}.bias() ==
          sf::bias::full);
}

TEST_CASE("a rate is the nearest one, and reads back") {
    CHECK(master.frame_rate(hertz{48}).frame_rate() == hertz{49});
    CHECK(master.frame_rate(hertz{87}).frame_rate() == hertz{78});
    CHECK(master.frame_rate(hertz{88}).frame_rate() == hertz{98});
    CHECK(master.frame_rate(hertz{391}).frame_rate() == hertz{391});
    CHECK(master.pwm_rate(hertz{1000}).pwm_rate() == hertz{1172});
    CHECK(many_ports.frame_rate(hertz{333}).frame_rate() == hertz{335});
}

TEST_CASE("the order of the calls does not matter") {
    const hertz clock{100'000};
    same(master.frame_rate(hertz{26}).external_clock(clock), master.raw(oc{}, "1").raw(fc{}, "0110"));
    same(master.external_clock(clock).frame_rate(hertz{26}), master.raw(oc{}, "1").raw(fc{}, "0110"));
    same(master.pwm_port(1, sf::brightness::full()).pwm_rate(hertz{4688}),
         master.raw(p{}, "0001").raw(pf{}, "10000").raw(w<1>{}, "010000000"));
    const auto three_ports = master.raw(p{}, "0011").raw(pg{}, "011000000");
    same(master.pwm_port(1).output_port(3), three_ports);
    same(master.output_port(3).pwm_port(1), three_ports);
    CHECK(master.frame_rate(hertz{80}).external_clock(hertz{30'000}).verdict().cause ==
          fault::frame_rate_range);
    CHECK(master.pwm_port(1, sf::pwm_code{200}).pwm_rate(hertz{4688}).verdict().cause == fault::duty_range);
}

TEST_CASE("raw bits override a setting, DT included") {
    // Each last call works out all codes again, and must not bring back the rate or duty that was replaced.
    const auto both_raw = master.raw(fc{}, "0001").raw(pf{}, "00111");
    same(master.frame_rate(hertz{80}).raw(fc{}, "0001").pwm_rate(hertz{260}), both_raw);
    same(master.pwm_rate(hertz{1000}).raw(pf{}, "00111").frame_rate(hertz{56}), both_raw);
    same(master.pwm_port(1, sf::brightness{9}).raw(w<1>{}, "000000001"), master.pwm_port(1, sf::pwm_code{1}));
    CHECK(master.external_clock(hertz{30'000}).raw(oc{}, "0").frame_rate() == hertz{49});
    static constexpr auto swapped = master.raw(dt{}, "10");
    CHECK(sf::image<quarter::bu97540, swapped>{}.frame<0>()[17] == 0x2E);
}

TEST_CASE("contrast is checked against the supply, when there is one") {
    const auto at = [](uint32_t supply, int step) {
        return master.contrast(sf::contrast_step{step}).supply(sf::millivolts{supply});
    };
    CHECK_FALSE(master.contrast(sf::contrast_step{1}).verdict());
    CHECK_FALSE(at(2700, 0).verdict());
    CHECK(is(at(5000, 4).verdict(), fault::contrast_voltage, 4, 4500));
    CHECK(is(at(6000, 4).verdict(), fault::contrast_voltage, 4, 5400)); // exactly 0.6 V below
    CHECK_FALSE(at(5000, 5).verdict());
    CHECK_FALSE(at(4000, 15).verdict()); // exactly 2.5 V
    CHECK(is(at(3300, 10).verdict(), fault::contrast_voltage, 10, 2475));
    CHECK(at(5000, 8).lcd_voltage() == sf::millivolts{4000});
}

TEST_CASE("a value out of range is refused, and changes no bit") {
    refused(master.bias(sf::bias::quarter), fault::bias_unavailable, 4);
    refused(cluster.bias(sf::bias::half), fault::bias_unavailable, 2);
    refused(master.frame_rate(hertz{47}), fault::frame_rate_range, 47);
    refused(master.frame_rate(hertz{0}), fault::frame_rate_range, 0);
    refused(master.pwm_rate(hertz{4689}), fault::pwm_rate_range, 4689);
    refused(master.external_clock(hertz{29'999}), fault::clock_range, 29'999);
    refused(master.supply(sf::millivolts{6001}), fault::supply_range, 6001);
    refused(master.contrast(sf::contrast_step{16}), fault::contrast_range, 16);
    refused(master.key_rows(7), fault::key_rows_range, 7);
    refused(master.key_rows(-1), fault::key_rows_range, 0xFFFF);
    refused(sf::settings<sf::lc75854>{}.key_rows(3), fault::key_rows_range, 3);
    refused(sf::settings<sf::lc75854>{}.sleep(sf::wake_rows{3}), fault::wake_rows_range, 3);
    refused(master.output_port(0), fault::port_range, 0);
    refused(master.pwm_port(10), fault::port_range, 10);
    refused(many_ports.pwm_port(7), fault::port_range, 7);
    refused(master.pwm_port(1, sf::brightness{256}), fault::duty_range, 256);
    refused(cluster.dim(sf::led{49}, sf::led_channel{1}), fault::led_range, 49);
    refused(cluster.dim(sf::led{1}, sf::led_channel{8}), fault::led_channel_range, 8);
    refused(cluster.channel_duty(sf::led_channel{0}, sf::brightness{1}), fault::led_channel_range, 0);
    refused(cluster.channel_duty(sf::led_channel{1}, sf::pwm_code{128}), fault::duty_range, 128);
    refused(master.raw(km{}, "11"), fault::raw_bits, static_cast<uint32_t>(km::id));
    refused(master.raw(km{}, "112"), fault::raw_bits, static_cast<uint32_t>(km::id));
    refused(master.raw(cu{}, "1"), fault::unknown_field, static_cast<uint32_t>(cu::id));
    refused(master.raw(w<10>{}, "000000000"), fault::unknown_field, static_cast<uint32_t>(all_w::id));
}

TEST_CASE("settings read back") {
    const auto board = many_ports.key_rows(3).pwm_port(2).external_pwm_port(8).bias(sf::bias::half);
    CHECK(board.key_rows() == 3);
    CHECK(board.bias() == sf::bias::half);
    CHECK(board.mode_of(sf::port{1}) == sf::port_mode::general_purpose);
    CHECK(board.mode_of(sf::port{2}) == sf::port_mode::pwm);
    CHECK(board.mode_of(sf::port{7}) == sf::port_mode::general_purpose);
    CHECK(board.mode_of(sf::port{8}) == sf::port_mode::external_pwm);
    CHECK(board.mode_of(sf::port{9}) == sf::port_mode::unused);
    CHECK(board.role_of(36) == sf::pin_role::pwm_input);
}

TEST_CASE("the LC75847's contrast, and the LC75826's last pins") {
    constexpr auto board = sf::settings<quarter::lc75847>{}.contrast(sf::contrast_step{1});
    CHECK(board.supply(sf::millivolts{4000}).lcd_voltage().value == 3800);
    CHECK(board.supply(sf::millivolts{3900}).verdict().cause == sf::fault::contrast_voltage);
    CHECK(board.contrast(sf::contrast_step{7}).verdict().cause == sf::fault::contrast_range);
    sf::display<sf::panel<quarter::lc75847>> lcd;
    lcd.contrast(sf::contrast_step{1});
    CHECK(lcd.image().frame<0>()[15] == 0x02); // CT0, after 108 display bits, 6 zeros and P

    static constexpr auto glass = sf::glass_table("PIN COM1\nS51 A");
    CHECK_FALSE(sf::check_panel<sf::lc75826>(glass));
    CHECK(sf::settings<sf::lc75826>{}.role_of(51) == sf::pin_role::segment);
    CHECK(is(sf::check_panel(glass, sf::settings<sf::lc75826>{}.raw(sf::fields::dn{}, "0")),
             sf::fault::pin_is_off, 2, 51));
}

} // namespace settings_test
