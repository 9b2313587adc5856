// fill, clear, assign and show, held against setting one segment at a time. tests/optimised/run builds this
// file at each level of optimisation, because a build for speed moves words where the others move bytes.
#include <memory>

#include "support/chips.hpp"
#include "support/pending.hpp"

namespace canvas_test {

enum class call : uint8_t { clear, fill, msb_first, lsb_first, bools, show };
constexpr call every_call[] = {call::clear,     call::fill,  call::msb_first,
                               call::lsb_first, call::bools, call::show};

/// A container of bools that ends where its allocation ends.
struct exact_bools {
    std::unique_ptr<bool[]> items;
    size_t count;

    const bool* data() const { return items.get(); }
    size_t size() const { return count; }
};

struct inputs {
    byte_list msb_first;
    byte_list lsb_first;
    exact_bools bools;
};

/// The display bits `lit`, from D1, in each form that `assign` takes. Each buffer is on the heap and has the
/// exact size, so that the sanitizer sees a read past either end. The spare bits of the last byte are random.
inputs inputs_of(const std::vector<bool>& lit, dice& random) {
    const size_t bytes = (lit.size() + 7) / 8;
    inputs made{byte_list(bytes), byte_list(bytes), {std::make_unique<bool[]>(lit.size()), lit.size()}};
    std::copy(lit.begin(), lit.end(), made.bools.items.get());
    for (size_t index = 0; index < 8 * bytes; ++index) {
        if (index < lit.size() ? lit[index] : random.coin()) {
            made.msb_first[index / 8] |= static_cast<uint8_t>(0x80U >> index % 8);
            made.lsb_first[index / 8] |= static_cast<uint8_t>(1U << index % 8);
        }
    }
    return made;
}

/// The reference: sets each segment of each pin alone. Pins that are not segments refuse it.
template <class Panel>
typename Panel::image by_segments(typename Panel::image image, const std::vector<bool>& lit) {
    for (unsigned number = 1; number <= sf::detail::most_pins; ++number) {
        for (const sf::pin pin : {sf::pin{number}, sf::slave_pin(number)}) {
            for (unsigned common = 1; common <= Panel::chip::commons; ++common) {
                const unsigned bit = Panel::plan::chips.display_bit_at(pin.value, common);
                image.set(sf::segment{pin, sf::common{common}}, bit != 0 && lit[bit - 1]);
            }
        }
    }
    return image;
}

/// Makes any call but `show`, which only a display has.
template <class Canvas> sf::status make_call(Canvas& canvas, call wanted, const inputs& given) {
    switch (wanted) {
    case call::clear: canvas.clear(); return sf::status::ok;
    case call::fill: canvas.fill(); return sf::status::ok;
    case call::msb_first:
        return canvas.assign(sf::packed_bits{given.msb_first.data(), given.msb_first.size()});
    case call::lsb_first:
        return canvas.assign(
            sf::packed_bits{given.lsb_first.data(), given.lsb_first.size(), sf::bit_order::lsb_first});
    default: return canvas.assign(given.bools);
    }
}

template <class Panel>
void check_call(watched<Panel>& desk, call wanted, const std::vector<bool>& lit, dice& random) {
    using image = typename Panel::image;
    const image before = desk.settle();
    const image expected = by_segments<Panel>(before, lit);
    const inputs given = inputs_of(lit, random);

    // On the heap, where the sanitizer sees a byte past either end.
    const auto alone = std::make_unique<image>(before);
    REQUIRE(make_call(*alone, wanted, given) == sf::status::ok);
    REQUIRE((*alone == expected));

    if (wanted == call::show) {
        *alone = by_segments<Panel>(image{}, lit);
        desk.lcd.show(*alone);
    } else {
        REQUIRE(make_call(desk.lcd, wanted, given) == sf::status::ok);
    }
    REQUIRE((desk.lcd.image() == expected));
    REQUIRE(desk.sends_only_changes(before));
}

template <class Chip, const auto& Settings = sf::detail::default_settings<Chip>> void check_chip() {
    using panel = sf::panel<Chip, sf::no_glass, Settings>;
    constexpr size_t count = Chip::display_bits;
    watched<panel> desk;
    dice random{count};
    for (unsigned round = 0; round < 6; ++round) {
        for (const call wanted : every_call) {
            INFO(panel::plan::chips.table().name << ", round " << round << ", call "
                                                 << static_cast<int>(wanted));
            std::vector<bool> lit(count, wanted == call::fill);
            if (wanted != call::clear && wanted != call::fill) {
                std::generate(lit.begin(), lit.end(), [&random] { return random.coin(); });
            }
            desk.scribble(random);
            check_call(desk, wanted, lit, random);

            // Again with one bit changed, so that at most one frame is sent.
            const sf::display_bit changed{1 + random.below(count)};
            desk.lcd.set(changed, !desk.lcd.lit(changed));
            check_call(desk, wanted, lit, random);
        }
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
    check_chip<sf::lc75824>();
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

TEST_CASE("each call works in a constant expression") {
    using image = sf::image<sf::lc75824>;
    static constexpr uint8_t bytes[26] = {0x01, 0, 0, 0, 0, 0, 0x10};
    static constexpr bool bools[204] = {true};
    constexpr auto first = image{}.set(sf::display_bit{1});
    STATIC_REQUIRE(image{}.fill().assign(bools) == first);
    STATIC_REQUIRE(image{}.assign(sf::packed_bits{bytes, 26, sf::bit_order::lsb_first}) ==
                   first.set(sf::display_bit{53}));
    STATIC_REQUIRE(first.clear() == image{});
}

} // namespace canvas_test
