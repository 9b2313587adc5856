// The frame rate and the PWM rate at run time.
#include "support/chips.hpp"
#include "support/test.hpp"

namespace rates_test {

namespace detail = sf::detail;

template <class Chip, class Change, class Ask> void check_rates(unsigned highest, Change change, Ask ask) {
    sf::display<sf::panel<Chip>> lcd;
    for (unsigned rate = 0; rate <= highest; ++rate) {
        const auto before = lcd.image();
        const sf::settings<Chip> board = ask(sf::settings<Chip>{}, sf::hertz{rate});
        const auto& asked = sf::detail::access::state(board);
        const bool allowed =
            !board.verdict() &&
            asked.read().pwm_steps() ==
                sf::detail::access::state(sf::detail::default_settings<Chip>).read().pwm_steps();
        const bool taken = change(lcd, sf::hertz{rate}) == sf::status::ok;
        const auto& bytes = sf::detail::access::state(lcd).bytes.items;
        if (taken != allowed ||
            (taken ? !std::equal(std::begin(bytes), std::end(bytes), asked.bytes) : lcd.image() != before)) {
            FAIL(rate << " Hz");
        }
    }
    SUCCEED();
}

TEST_CASE("a rate at run time is the code that the settings would choose") {
    const auto frame = [](auto& owner, sf::hertz rate) { return owner.frame_rate(rate); };
    const auto pwm = [](auto& owner, sf::hertz rate) { return owner.pwm_rate(rate); };
    const auto asking = [](auto call) {
        return [call](auto board, sf::hertz rate) { return call(board, rate); };
    };
    check_rates<quarter::bu97601>(700, frame, asking(frame));
    check_rates<quarter::lc75805>(600, pwm, asking(pwm));
    check_rates<quarter::bu97540>(4700, pwm, asking(pwm));
}

TEST_CASE("a rate that the compiler has checked goes to both chips of a pair") {
    using pair = quarter::bu97540_pair;
    static constexpr auto master = sf::settings<quarter::bu97540>{}.frame_rate(sf::hertz{200});
    static constexpr sf::settings<pair> fast_frames{master};
    static constexpr sf::settings<pair> fast_pwm{
        master.pwm_rate(sf::hertz{586}), sf::settings<pair>::slave_of(master).pwm_rate(sf::hertz{586})};
    sf::display<sf::panel<pair>> lcd;
    const auto frames = [](const auto& image) { return fmt::format("{}", image); };

    REQUIRE(frames(lcd.image()) != frames(sf::image<pair, fast_frames>{}));
    lcd.frame_rate<200>();
    CHECK(frames(lcd.image()) == frames(sf::image<pair, fast_frames>{}));

    REQUIRE(frames(lcd.image()) != frames(sf::image<pair, fast_pwm>{}));
    lcd.pwm_rate<586>();
    CHECK(frames(lcd.image()) == frames(sf::image<pair, fast_pwm>{}));
}

TEST_CASE("each rate's band ends half way to the next") {
    sf::divider_table dividers;
    dividers.values = {100, 400, 200}; // 401, 100.25 and 200.5 Hz
    const auto bands =
        detail::bands_of(dividers, sf::hertz{40'100}, [](unsigned divider) { return divider != 200; });
    std::vector<std::pair<uint32_t, uint32_t>> found;
    for (const auto& [last, code] : bands) {
        found.emplace_back(last, code);
    }
    CHECK(found == decltype(found){{150, 1}, {300, detail::no_code}, {401, 0}});
}

} // namespace rates_test
