// The times that a bus keeps, for one chip or for several.
#pragma once

#include "../driver/keys.hpp"

namespace segframe {
namespace detail {

constexpr nanoseconds longer(nanoseconds left, nanoseconds right) {
    return nanoseconds{larger(left.value, right.value)};
}

/// Half of the shortest clock period that the chip allows. It is also long enough for every set-up and hold
/// time.
constexpr nanoseconds half_period(const bus_timing& timing) {
    return longer(timing.phase, nanoseconds{(timing.cycle.value + 1) / 2});
}

/// The clock rate at which the low and the high phase each last `phase` nanoseconds.
constexpr hertz rate_for(uint32_t phase) { return hertz{500'000'000 / phase}; }

/// A number of microseconds that is at least `time`. 1/1024 + 1/32768 is a little over 1/1000, and needs no
/// division. One is added for the rounding, and one because a delay of 1 may end at once.
constexpr uint32_t microseconds_to_wait(nanoseconds time) {
    return (time.value >> 10) + (time.value >> 15) + 2;
}

SEGFRAME_DETECT(has_timing, Type::timing.phase);

/// Checks the template arguments that every bus has. It returns true, for use in a `static_assert`.
template <class Chip, class Pins> constexpr bool check_pins() {
    static_assert(
        has_timing<Chip>,
        "segframe: a bus's first argument is the panel or the chip, and its second the pins or SPI");
    static_assert(!has_timing<Chip> || has_chip_enable<Pins>,
                  "segframe: the pins or SPI need void chip_enable(sf::level)");
    static_assert(!has_timing<Chip> || has_wait<Pins>,
                  "segframe: the pins or SPI need void wait(sf::nanoseconds)");
    return true;
}

template <class Pins> SEGFRAME_INLINE level data_out_of(Pins& pins) {
    static_assert(has_data_out<Pins>, "segframe: for keys, the pins or SPI need sf::level data_out()");
    return pins.data_out();
}

template <class... Panels> constexpr bus_timing slowest_timing() {
    bus_timing slowest{nanoseconds{0}, nanoseconds{0}, nanoseconds{0}};
    const bus_timing all[] = {Panels::timing...};
    for (const bus_timing& each : all) {
        slowest = {longer(slowest.phase, each.phase), longer(slowest.cycle, each.cycle),
                   longer(slowest.read_low, each.read_low)};
    }
    return slowest;
}

/// True if no two chips of these panels have the same address.
template <class... Panels> constexpr bool addresses_differ() {
    bool taken[256]{};
    const chip_set* const all[] = {&Panels::plan::chips...};
    for (const chip_set* chips : all) {
        for (const member_chip& each : chips->members) {
            if (taken[each.resolved().table.address]) {
                return false;
            }
            taken[each.resolved().table.address] = true;
        }
    }
    return true;
}

template <class... Panels> struct shared_timing {
    static_assert(addresses_differ<Panels...>(),
                  "segframe: two chips on this bus have the same address: give each its own CE line and bus");
    static_assert(((key_matrix<typename Panels::plan>::in_use != 0 ? 1 : 0) + ...) <= 1,
                  "segframe: every chip answers key reads at 43H, so only one on a bus can scan keys");

    using type = shared_timing;
    static constexpr bus_timing timing = slowest_timing<Panels...>();
};

} // namespace detail

/// Stands for a bus's chip when several panels share the wires: `bit_bang_bus<shared_by<a, b>, pins>`. The
/// bus then keeps the times of the slowest. It does not compile if two chips have the same address, or if two
/// scan keys.
template <class... Panels> using shared_by = typename detail::shared_timing<Panels...>::type;

} // namespace segframe
