// Putting frames on a bus. A bus is any type with
//
//     bool write(uint8_t address, const uint8_t* data, size_t size);
//
// that sends the address with CE low and the data with CE high, most significant bit first.
#pragma once

#include "../core/image.hpp"

namespace segframe {
namespace detail {

template <class Bus, class = void> inline constexpr bool can_write = false;
template <class Bus>
inline constexpr bool
    can_write<Bus, decltype(void(!instance<Bus>().write(uint8_t{}, instance<const uint8_t*>(), size_t{})))> =
        true;

template <class Bus> SEGFRAME_INLINE bool write_frame(Bus& bus, const uint8_t* frame, size_t size) {
    static_assert(can_write<Bus>,
                  "segframe: a bus needs bool write(uint8_t address, const uint8_t* data, size_t size)");
    if constexpr (can_write<Bus>) {
        return bus.write(frame[0], frame + 1, size - 1);
    } else {
        return false;
    }
}

template <class Setup, class Bus, class Step>
SEGFRAME_INLINE bool write_step(Bus& bus, const uint8_t* bytes, Step step) {
    return write_frame(bus, bytes + sending_order<Setup>::offsets::at(step),
                       sending_order<Setup>::sizes::at(step));
}

template <class Setup> Setup setup_of_image(const basic_image<Setup>& image);

template <const auto& Image> struct flash_copy {
    using setup = decltype(setup_of_image(Image));
    SEGFRAME_IN_FLASH static constexpr array<uint8_t, setup::size> bytes = access::state(Image).bytes;
};

} // namespace detail

/// Sends every frame, with the one that turns the display on last. Stops at the first failure.
template <class Bus, class Setup> status send(Bus& bus, const detail::basic_image<Setup>& image) {
    for (size_t step = 0; step < Setup::frame_count; ++step) {
        if (!detail::write_step<Setup>(bus, detail::access::state(image).bytes.items, step)) {
            return status::bus_error;
        }
    }
    return status::ok;
}

/// `send<splash>(bus)`: the same for a constant image, which then stays in flash on AVR too.
template <const auto& Image, class Bus> status send(Bus& bus) {
    if constexpr (detail::flash_is_apart) {
        using setup = typename detail::flash_copy<Image>::setup;
        using order = detail::sending_order<setup>;
        for (size_t step = 0; step < setup::frame_count; ++step) {
            uint8_t frame[order::sizes::largest];
            const uint8_t* const stored = detail::flash_copy<Image>::bytes.items + order::offsets::at(step);
            for (size_t index = 0; index < order::sizes::at(step); ++index) {
                frame[index] = detail::load(stored[index]);
            }
            if (!detail::write_frame(bus, frame, order::sizes::at(step))) {
                return status::bus_error;
            }
        }
        return status::ok;
    } else {
        return send(bus, Image);
    }
}

} // namespace segframe
