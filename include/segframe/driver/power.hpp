// Contrast, blanking and sleep at run time. None of them touches a display bit.
#pragma once

#include "../image/places.hpp"

namespace segframe::detail {

template <class Plan> class power {
    static constexpr const chip_table& table = Plan::chips.table();

    /// A bit for each step that exists and is stable on the supply, if one was given.
    static constexpr uint32_t usable_contrast() {
        uint32_t usable = low_bits(size_t{last_contrast_step(table)} + 1);
        for (const member_chip& each : Plan::chips.members) {
            for (unsigned step = 0; step < 32; ++step) {
                if (!contrast_is_stable(table.contrast, each.initial->supply, step)) {
                    usable &= ~(uint32_t{1} << step);
                }
            }
        }
        return usable;
    }

    /// Four bits for each number of waking rows: its code, or 0.
    static constexpr uint32_t sleep_codes() {
        uint32_t codes = 0;
        for (unsigned rows = 0; rows < 8; ++rows) {
            codes |= static_cast<uint32_t>(larger(code_for(table.keys.waking_rows, rows, 1), 0))
                     << (rows * 4);
        }
        return codes;
    }

    template <class Store> static constexpr void write_sleep(Store& store, unsigned code) {
        static_assert(has_control(table, table.sleep_field), "segframe: this chip has no sleep mode");
        control_places<Plan, table.sleep_field>::write_all(store, code);
    }

  public:
    template <class Store> static constexpr status contrast(Store& store, contrast_step step) {
        static_assert(has_control(table, fields::ct::id), "segframe: this chip has no contrast control");
        constexpr uint32_t usable = usable_contrast();
        if (step.value >= 32 || (usable >> step.value & 1) == 0) {
            return status::out_of_range;
        }
        control_places<Plan, fields::ct::id>::write_all(store, step.value);
        return status::ok;
    }

    template <class Store> static constexpr void blank(Store& store, bool off) {
        static_assert(has_control(table, fields::sc::id), "segframe: this chip cannot blank its segments");
        control_places<Plan, fields::sc::id>::write_all(store, off ? 1 : 0);
    }

    template <class Store> static constexpr void wake(Store& store) { write_sleep(store, 0); }

    template <class Store> static constexpr void sleep(Store& store) {
        constexpr unsigned code = larger<unsigned>(sleep_codes() >> (table.keys.rows % 8 * 4) & 0xF, 1);
        write_sleep(store, code);
    }

    template <class Store> static constexpr status sleep(Store& store, wake_rows rows) {
        static_assert(table.keys.rows != 0, "segframe: this chip has no keys");
        constexpr uint32_t codes = sleep_codes();
        const unsigned code = rows.value < 8 ? codes >> (rows.value * 4) & 0xF : 0;
        if (code == 0) {
            return status::out_of_range;
        }
        write_sleep(store, code);
        return status::ok;
    }
};

} // namespace segframe::detail
