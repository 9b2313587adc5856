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

TEST_CASE("a rate goes to both chips of a pair") {
    static constexpr sf::settings<quarter::bu97540_pair> fast{
        sf::settings<quarter::bu97540>{}.frame_rate(sf::hertz{200})};
    sf::display<sf::panel<quarter::bu97540_pair>> lcd;
    lcd.frame_rate<200>();
    lcd.pwm_rate<146>();
    constexpr sf::image<quarter::bu97540_pair, fast> expected;
    CHECK(fmt::format("{}", lcd.image()) == fmt::format("{}", expected));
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
