// LED outputs and their PWM channels at run time.
#pragma once

#include "../image/canvas.hpp"

namespace segframe::detail {

template <class Store> struct leds {
    using plan = typename Store::plan;
    using switches = control_places<plan, fields::lt::id>;
    using channels = control_places<plan, fields::all_l::id>;
    using duties = control_places<plan, fields::all_w::id>;
    static_assert(switches::count != 0, "segframe: this chip has no LED outputs");

    static constexpr void move(Store& store, size_t index, unsigned channel) {
        if constexpr (is_same_v<Store, frame_store<plan, true>>) {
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
    template <class Store, class Value> static constexpr status apply(Store& store, led target, Value value) {
        static_assert(one_of<Value, bool, led_channel>,
                      "segframe: an LED is set to true, false or an sf::led_channel; "
                      "its brightness is that of its channel");
        const size_t index = target.value - 1;
        if (index >= leds<Store>::switches::count) {
            return status::out_of_range;
        }
        if constexpr (is_same_v<Value, bool>) {
            leds<Store>::switches::place(index).write(store, value);
        } else {
            if (value.value > leds<Store>::duties::count) {
                return status::out_of_range;
            }
            leds<Store>::move(store, index, value.value);
        }
        return status::ok;
    }
};

template <> struct setter<led_channel> {
    template <class Store, class Value>
    static constexpr status apply(Store& store, led_channel target, Value wanted) {
        static_assert(one_of<Value, brightness, pwm_code>,
                      "segframe: a channel is set to sf::brightness{0 to 255} or sf::pwm_code{n}");
        constexpr unsigned steps = Store::plan::chips.main().initial->read().pwm_steps();
        constexpr unsigned offset = Store::plan::chips.table().pwm.offset;
        const size_t index = target.value - 1;
        if (index >= leds<Store>::duties::count ||
            wanted.value > (is_same_v<Value, brightness> ? 255 : steps - offset)) {
            return status::out_of_range;
        }
        if constexpr (is_same_v<Value, brightness>) {
            leds<Store>::duties::write(store, index, larger(steps_for(wanted, steps), offset) - offset);
        } else {
            leds<Store>::duties::write(store, index, wanted.value);
        }
        return status::ok;
    }
};

} // namespace segframe::detail
