// Contrast, blanking and sleep at run time. None of them touches a display bit.
#pragma once

#include "../image/places.hpp"

namespace segframe::detail {

/// Writes the control fields behind a display's `contrast`, `blank`, `sleep` and `wake`, on both chips of a
/// pair.
template <class Plan> class power {
    static constexpr const chip_table& table = Plan::chips.table();

    // Two small tables are each packed into one word, so that run-time code needs no table in memory.
    static constexpr unsigned most_contrast_steps = 32;
    static constexpr unsigned bits_in_sleep_code = 4;
    static constexpr unsigned most_sleep_codes = 32 / bits_in_sleep_code;

    /// A bit for each contrast step that the chip has, and that is stable on the supply in the settings, if
    /// they give one.
    static constexpr uint32_t usable_contrast() {
        uint32_t usable = low_bits(size_t{last_contrast_step(table)} + 1);
        for (const member_chip& each : Plan::chips.members) {
            for (unsigned step = 0; step < most_contrast_steps; ++step) {
                if (!contrast_is_stable(table.contrast, each.initial->supply, step)) {
                    usable &= ~(uint32_t{1} << step);
                }
            }
        }
        return usable;
    }

    /// For each number of waking rows from 0, the code of the sleep field that leaves them live, or 0 if
    /// there is none.
    static constexpr uint32_t sleep_codes() {
        constexpr unsigned first_sleeping_code = 1; // code 0 is awake
        uint32_t codes = 0;
        for (unsigned rows = 0; rows < most_sleep_codes; ++rows) {
            const int code = code_for(table.keys.waking_rows, rows, first_sleeping_code);
            if (code > 0) {
                codes |= static_cast<uint32_t>(code) << (rows * bits_in_sleep_code);
            }
        }
        return codes;
    }

    /// The sleep code that leaves this many rows live, or 0 if the chip has none.
    static SEGFRAME_INLINE constexpr unsigned sleep_code_for(unsigned rows) {
        constexpr uint32_t codes = sleep_codes();
        constexpr uint32_t one_code = low_bits(bits_in_sleep_code);
        return rows < most_sleep_codes ? codes >> (rows * bits_in_sleep_code) & one_code : 0;
    }

    template <class Store> static constexpr void write_sleep(Store& store, unsigned code) {
        static_assert(has_control(table, table.sleep_field), "segframe: this chip has no sleep mode");
        control_places<Plan, table.sleep_field>::write_all(store, code);
    }

  public:
    template <class Store> static constexpr status contrast(Store& store, contrast_step step) {
        static_assert(has_control(table, fields::ct::id), "segframe: this chip has no contrast control");
        constexpr uint32_t usable = usable_contrast();
        if (step.value >= most_contrast_steps || (usable >> step.value & 1) == 0) {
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
        // Every row stays live. A chip that offers no choice of rows has a single bit for sleep.
        constexpr unsigned with_every_row = sleep_code_for(table.keys.rows);
        write_sleep(store, with_every_row != 0 ? with_every_row : 1);
    }

    template <class Store> static constexpr status sleep(Store& store, wake_rows rows) {
        static_assert(table.keys.rows != 0, "segframe: this chip has no keys");
        const unsigned code = sleep_code_for(rows.value);
        if (code == 0) {
            return status::out_of_range;
        }
        write_sleep(store, code);
        return status::ok;
    }
};

} // namespace segframe::detail
