// fill, clear, assign and show, held against setting one segment at a time.
#include <chip/catalog.hpp>

#include "support/chips.hpp"
#include "support/pending.hpp"

namespace whole_frames_test {

/// `lit` is asked about each D number that is a segment under the settings.
template <class Panel, class Lit> typename Panel::image by_segments(typename Panel::image image, Lit lit) {
    for (unsigned pin = 1; pin < 2 * sf::detail::slave_pins; pin += pin == 110    ? 890U
                                                                    : pin == 1110 ? 900U
                                                                                  : 1U) {
        for (unsigned common = 1; common <= Panel::chip::commons; ++common) {
            const sf::segment place{pin > 999 ? sf::slave_pin(pin - 1000) : sf::pin{pin}, sf::common{common}};
            image.set(place, lit(Panel::plan::chips.display_bit_at(pin, common)));
        }
    }
    return image;
}

template <class Chip, const auto& Settings = sf::detail::default_settings<Chip>> void check_chip() {
    using panel = sf::panel<Chip, sf::no_glass, Settings>;
    constexpr size_t count = Chip::display_bits;
    watched<panel> desk;
    dice random{count};
    // Of the exact size, so that the sanitizer sees a read past either end.
    byte_list high((count + 7) / 8);
    byte_list low(high.size());
    std::array<bool, count> flags{};
    for (unsigned round = 0; round < 24; ++round) {
        if (round % 12 < 6) {
            desk.scribble(random);
        }
        const typename panel::image before = desk.settle();
        for (size_t index = 0; index < high.size() * 8; ++index) {
            const bool was = index < count && before.lit(sf::display_bit{index + 1});
            const bool on = round < 12 ? random.coin() : was != (random.below(count) == 0);
            sf::detail::put_bit(high.data(), static_cast<unsigned>(index), on);
            sf::detail::put_bit(low.data(), static_cast<unsigned>(index ^ 7), on);
            flags[std::min(index, count - 1)] = index < count ? on : flags.back();
        }
        const auto expected = by_segments<panel>(before, [&](unsigned number) {
            return round % 6 < 2 ? round % 6 == 1 : number != 0 && flags[number - 1];
        });
        sf::status result = sf::status::ok;
        switch (round % 6) {
        case 0: desk.lcd.clear(); break;
        case 1: desk.lcd.fill(); break;
        case 2: result = desk.lcd.assign(sf::packed_bits{high.data(), high.size()}); break;
        case 3:
            result = desk.lcd.assign(sf::packed_bits{low.data(), low.size(), sf::bit_order::lsb_first});
            break;
        case 4: result = desk.lcd.assign(flags); break;
        default: desk.lcd.show(typename panel::image{}.assign(flags));
        }
        INFO(panel::plan::chips.table().name << ", round " << round);
        REQUIRE(
            (result == sf::status::ok && desk.lcd.image() == expected && desk.sends_only_changes(before)));
    }
}

constexpr auto busy =
    sf::settings<sf::bu97540<sf::duty::third>>{}.key_rows(2).pwm_port(3).external_clock(sf::hertz{90'000});
constexpr sf::settings<sf::bu97540_pair<sf::duty::fifth>> both{
    sf::settings<sf::bu97540<sf::duty::fifth>>{}.output_port(1)};
constexpr auto sparse =
    sf::settings<sf::bu97601<sf::duty::static_drive, sf::placeholder_layout>>{}.key_rows(1).output_port(2);
constexpr auto radio = sf::settings<sf::lc75853>{}.key_rows(6).output_port(2);

TEST_CASE("whole frames change every segment and nothing else, and mark only the frames that change") {
    check_chip<quarter::bu97540>();
    check_chip<decltype(busy)::chip, busy>();
    check_chip<decltype(both)::chip, both>();
    check_chip<decltype(sparse)::chip, sparse>();
    check_chip<sf::lc75853, radio>();
    check_chip<sf::lc75823>();
}

TEST_CASE("on every chip and duty, the spans hold each segment once, and fetch it from its own packed bit") {
    namespace detail = sf::detail;
    for (const detail::resolved_chip* chip : sf::tool::catalog()) {
        const detail::initial_frames initial = detail::initial_frames::defaults(*chip);
        const detail::chip_set chips{initial};
        const unsigned commons = detail::commons_of(chip->table);
        std::vector<std::pair<unsigned, unsigned>> expected;
        for (unsigned pin = 1; pin <= detail::most_pins; ++pin) {
            for (unsigned common = 1; chips.role_of(pin) == sf::pin_role::segment && common <= commons;
                 ++common) {
                const unsigned number = chips.display_bit_at(pin, common);
                expected.emplace_back(detail::position_of(*chip, sf::display_bit{number}), number);
            }
        }
        std::vector<std::pair<unsigned, unsigned>> found;
        for (const detail::segment_span& span : detail::spans_of<64>(
                 detail::usable_runs(detail::bit_runs_of(chips), detail::segment_runs_of(chips), commons))) {
            for (unsigned index = 0; index < span.count * 8; ++index) {
                const unsigned second = (index % 8 + span.shift) / 8 * span.reach;
                if ((span.mask & detail::mask_of(index)) != 0) {
                    found.emplace_back(span.offset * 8 + index,
                                       (span.source + index / 8 + second) * 8 + (index + span.shift) % 8 + 1);
                }
            }
        }
        INFO(chip->table.name << " with " << commons << " commons");
        CHECK(std::is_permutation(found.begin(), found.end(), expected.begin(), expected.end()));
    }
}

TEST_CASE("a lamp test leaves the ports low") {
    static constexpr auto board = sf::settings<quarter::bu97540>{}.output_port(2);
    constexpr auto lit = sf::image<quarter::bu97540, board>{}.fill();
    STATIC_REQUIRE((lit.frame<0>()[1] == 0x00 && lit.frame<0>()[2] == 0xFF && lit.frame<0>()[13] == 0x00));
}

TEST_CASE("too few bits change nothing") {
    static constexpr uint8_t bytes[20] = {0x80, 0x01};
    constexpr auto packed = sf::image<sf::lc75823>{}.assign(sf::packed_bits{bytes, 20});
    STATIC_REQUIRE(packed == sf::image<sf::lc75823>{}.set(sf::display_bit{1}).set(sf::display_bit{16}));
    auto image = packed;
    const bool flags[155]{};
    CHECK(image.assign(sf::packed_bits{bytes + 1, 19}) == sf::status::out_of_range);
    CHECK(image.assign(sf::packed_bits{nullptr, 20}) == sf::status::out_of_range);
    CHECK(image.assign(flags) == sf::status::out_of_range);
    CHECK(image == packed);
}

} // namespace whole_frames_test
