// The extra frame that puts out LEDs while they change channel. See `led_history`.
#pragma once

#include "../image/places.hpp"

namespace segframe::detail {

/// Whether the switches are all in one frame, and the channels in another.
template <class Plan> constexpr bool leds_need_care() {
    if constexpr (led_count<Plan> == 0 || !has_control(Plan::chips.table(), fields::all_l::id)) {
        return false;
    } else {
        using switches = control_places<Plan, fields::lt::id>;
        return switches::value[0].frame_bit == switches::value[switches::count - 1].frame_bit &&
               switches::value[0].frame_bit != control_places<Plan, fields::all_l::id>::value[0].frame_bit;
    }
}

template <class Plan, bool = leds_need_care<Plan>()> struct dark_frame {
    template <class Store> static constexpr void prepare(Store& /*store*/) {}
    template <class Store> static constexpr void take_back(Store& /*store*/) {}
    static constexpr bool due() { return false; }
    static constexpr void sent() {}
    static constexpr const uint8_t* frame() { return nullptr; }
    static constexpr size_t size = 0;
};

template <class Plan> class dark_frame<Plan, true> {
    using switches = control_places<Plan, fields::lt::id>;
    using history = led_history<led_count<Plan>>;

    static constexpr unsigned frame_bit = switches::value[0].frame_bit;

    static constexpr image_frame find_frame() {
        image_frame found;
        for (const image_frame& each : Plan::chips.frames) {
            found = each.frame_bit == frame_bit ? each : found;
        }
        return found;
    }
    static constexpr size_t offset = find_frame().offset;

  public:
    static constexpr size_t size = find_frame().size;

    /// Call it as the store's pending frames are about to be sent. If this frame says all that the last one
    /// would, that is no longer pending.
    template <class Store> constexpr void prepare(Store& store) {
        taken_ = static_cast<history&>(store);
        static_cast<history&>(store) = {};
        for (size_t index = 0; index < size; ++index) {
            bytes_[index] = store.bytes.items[offset + index];
        }
        bool at_risk = false;
        bool relit = false;
        for (unsigned index = 0; index < led_count<Plan>; ++index) {
            const bit_place<Plan> place = switches::place(index);
            const bool moved = bit_at(taken_.moved, index);
            put_bit(store.maybe_lit, index, place.read(store));
            at_risk = at_risk || (moved && bit_at(taken_.maybe_lit, index));
            if (moved && place.read(store)) {
                bytes_[place.offset - offset] ^= place.mask;
                relit = true;
            }
        }
        due_ = at_risk && store.touched(frame_bit);
        replaces_ = due_ && !relit;
        store.pending =
            static_cast<typename Plan::frame_set>(replaces_ ? store.pending & ~frame_bit : store.pending);
    }

    /// Call it when a transfer has failed.
    template <class Store> constexpr void take_back(Store& store) const {
        store.take_back(taken_);
        store.touch(replaces_ ? frame_bit : 0);
    }

    constexpr bool due() const { return due_; }
    constexpr void sent() { due_ = false; }
    constexpr const uint8_t* frame() const { return bytes_; }

  private:
    history taken_{};
    uint8_t bytes_[size]{};
    bool due_ = false;
    bool replaces_ = false;
};

} // namespace segframe::detail
