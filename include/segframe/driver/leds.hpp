// LED outputs and their PWM channels at run time. dark_frame.hpp explains how a flush keeps an LED from
// flashing when its channel changes.
#pragma once

#include "../image/canvas.hpp"

namespace segframe::detail {

/// The LED outputs of a store. An index counts from 0, and one that is out of range changes nothing.
template <class Store> struct leds {
    using plan = typename Store::plan;
    using switches = control_places<plan, fields::lt::id>;    ///< for each LED, whether it is on
    using channels = control_places<plan, fields::all_l::id>; ///< for each LED, its PWM channel
    using duties = control_places<plan, fields::all_w::id>;   ///< for each channel, its duty
    static_assert(switches::count != 0, "segframe: this chip has no LED outputs");

    /// Turns an LED on or off.
    SEGFRAME_OUT_OF_LINE static constexpr status turn(Store& store, size_t index, bool lit) {
        if (index >= switches::count) {
            return status::out_of_range;
        }
        switches::place(index).write(store, lit);
        return status::ok;
    }

    /// Puts an LED on a PWM channel. Channels count from 1 here, and 0 takes the LED off its channel.
    SEGFRAME_OUT_OF_LINE static constexpr status join_channel(Store& store, size_t index, unsigned channel) {
        if (index >= switches::count || channel > duties::count) {
            return status::out_of_range;
        }
        write_channel(store, index, channel);
        return status::ok;
    }

    /// Sets the duty of the channel at `index`. `Duty` is `brightness` or `pwm_code`, and says which of them
    /// `value` is.
    template <class Duty>
    SEGFRAME_OUT_OF_LINE static constexpr status set_duty(Store& store, size_t index, unsigned value) {
        constexpr unsigned steps = plan::chips.main().initial->read().pwm_steps();
        // The chip's code 0 gives a duty of this many steps.
        constexpr unsigned offset = plan::chips.table().pwm.offset;
        constexpr unsigned highest = is_same_v<Duty, brightness> ? brightness::full().value : steps - offset;
        if (index >= duties::count || value > highest) {
            return status::out_of_range;
        }
        if constexpr (is_same_v<Duty, brightness>) {
            value = larger(steps_for(brightness{value}, steps), offset) - offset;
        }
        duties::write(store, index, value);
        return status::ok;
    }

  private:
    /// Writes an LED's channel. A display also remembers that the channel changed, for its next dark frame.
    static constexpr void write_channel(Store& store, size_t index, unsigned channel) {
        if constexpr (is_same_v<Store, frame_store<plan, true>>) {
            // With no frame pending before the write, one is pending after it only if the channel changed.
            const auto before = store.pending;
            store.pending = 0;
            channels::write(store, index, channel);
            if (store.pending != 0) {
                store.note_new_channel(switches::place(index));
            }
            store.touch(before);
        } else {
            channels::write(store, index, channel);
        }
    }
};

template <> struct setter<led> {
    template <class Store, class Value>
    static SEGFRAME_INLINE constexpr status apply(Store& store, led target, Value value) {
        static_assert(one_of<Value, bool, led_channel>,
                      "segframe: an LED is set to true, false or an sf::led_channel; "
                      "its brightness is that of its channel");
        if constexpr (is_same_v<Value, bool>) {
            return leds<Store>::turn(store, target.value - 1, value);
        } else {
            return leds<Store>::join_channel(store, target.value - 1, value.value);
        }
    }
};

template <> struct setter<led_channel> {
    template <class Store, class Value>
    static SEGFRAME_INLINE constexpr status apply(Store& store, led_channel target, Value wanted) {
        static_assert(one_of<Value, brightness, pwm_code>,
                      "segframe: a channel is set to sf::brightness{0 to 255} or sf::pwm_code{n}");
        return leds<Store>::template set_duty<Value>(store, target.value - 1, wanted.value);
    }
};

} // namespace segframe::detail
