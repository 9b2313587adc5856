// Putting frames on a bus. A bus is any type with
//
//     bool write(uint8_t address, const uint8_t* data, size_t size);
//
// that sends the address with CE low and the data with CE high, most significant bit first.
#pragma once

#include "../image/image.hpp"
#include "contract.hpp"

namespace segframe {
namespace detail {

/// Writes one frame, whose first byte is the address. Returns false on a failure.
template <class Bus> SEGFRAME_INLINE bool write_frame(Bus& bus, const uint8_t* frame, size_t size) {
    static_assert(has_write<Bus>,
                  "segframe: a bus needs bool write(uint8_t address, const uint8_t* data, size_t size)");
    if constexpr (has_write<Bus>) {
        return succeeded(bus.write(frame[0], frame + 1, size - 1));
    } else {
        return false;
    }
}

/// Writes the frame that has this place in the sending order. `bytes` are an image's.
template <class Plan, class Bus, class Step>
SEGFRAME_INLINE bool write_step(Bus& bus, const uint8_t* bytes, Step step) {
    return write_frame(bus, bytes + sending_order<Plan>::offsets::at(step),
                       sending_order<Plan>::sizes::at(step));
}

template <class Plan, class Bus> status write_all(Bus& bus, const uint8_t* bytes) {
    for (size_t step = 0; step < Plan::frame_count; ++step) {
        if (!write_step<Plan>(bus, bytes, step)) {
            return status::bus_error;
        }
    }
    return status::ok;
}

/// Writes a display's pending frames, and returns false at the first that fails.
template <class Bus, class Plan>
SEGFRAME_INLINE bool write_pending(Bus& bus, frame_store<Plan, true>& store) {
    // The set is taken first, so that what is drawn while the bus waits stays pending.
    fast<typename Plan::frame_set> left = store.pending;
    store.pending = 0;
    if constexpr (Plan::frame_count == 1) {
        return write_step<Plan>(bus, store.bytes.items, constant<0>{});
    } else {
        using frames = lookup_cursor<sending_order<Plan>, &image_frame::offset, &image_frame::size>;
        for (frames frame{0}; left != 0; left >>= 1, ++frame) {
            if ((left & 1) == 0) {
                continue;
            }
            const uint8_t* const bytes = store.bytes.items + frame.template get<&image_frame::offset>();
            if (!write_frame(bus, bytes, frame.template get<&image_frame::size>())) {
                return false;
            }
        }
        return true;
    }
}

/// `write_frame` as a call, so that the frames of `write_as_code` share one copy of it.
template <class Bus> SEGFRAME_OUT_OF_LINE bool write_built(Bus& bus, const uint8_t* frame, size_t size) {
    return write_frame(bus, frame, size);
}

/// Builds a frame on the stack, a byte at a time, and writes it. A constant image's bytes then become
/// operands of instructions, and need no RAM on AVR.
template <class Bus, size_t... Index>
SEGFRAME_INLINE bool write_as_code(Bus& bus, const uint8_t* stored, index_sequence<Index...> /*bytes*/) {
    uint8_t frame[sizeof...(Index)];
    ((frame[Index] = stored[Index]), ...);
    return write_built(bus, frame, sizeof...(Index));
}

template <class Plan, class Bus, size_t... Step>
SEGFRAME_INLINE status write_all_as_code(Bus& bus, const uint8_t* bytes, index_sequence<Step...> /*steps*/) {
    using order = sending_order<Plan>;
    const bool sent = (write_as_code(bus, bytes + order::offsets::at(constant<Step>{}),
                                     make_index_sequence<order::sizes::in_row(Step)>{}) &&
                       ...);
    return sent ? status::ok : status::bus_error;
}

/// For use in `decltype` alone.
template <class Plan> Plan plan_of_image(const basic_image<Plan>& image);

/// The bytes of a constant image, as a table in flash.
template <const auto& Image> struct flash_copy {
    using plan = decltype(plan_of_image(Image));
    SEGFRAME_IN_FLASH static constexpr array<uint8_t, plan::size> bytes = access::state(Image).bytes;
};

} // namespace detail

/// Sends every frame of an image; the one that turns the display on goes last. Returns `bus_error` at the
/// first write that fails.
template <class Bus, class Plan>
SEGFRAME_INLINE status send(Bus& bus, const detail::basic_image<Plan>& image) {
    const uint8_t* const bytes = detail::access::state(image).bytes.items;
    if constexpr (detail::flash_is_apart) {
        // If the optimiser knows one byte of the payload, the image is a constant.
        if (detail::can_become_code(bytes[1])) {
            return detail::write_all_as_code<Plan>(bus, bytes,
                                                   detail::make_index_sequence<Plan::frame_count>{});
        }
    }
    return detail::write_all<Plan>(bus, bytes);
}

template <class Plan, class Bus> void send(const detail::basic_image<Plan>& /*image*/, Bus& /*bus*/) {
    static_assert(detail::always_false<Bus>, "segframe: the bus comes first: sf::send(bus, image)");
}

/// `send<splash>(bus)` sends every frame of a constant image, which stays in flash on AVR too. Returns
/// `bus_error` at the first write that fails.
template <const auto& Image, class Bus> status send(Bus& bus) {
    if constexpr (detail::flash_is_apart) {
        using plan = typename detail::flash_copy<Image>::plan;
        using order = detail::sending_order<plan>;
        for (size_t step = 0; step < plan::frame_count; ++step) {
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
