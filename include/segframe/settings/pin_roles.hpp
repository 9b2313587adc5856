// What each pin of a chip does, under given control bits.
#pragma once

#include "control_reader.hpp"

namespace segframe::detail {

/// The role of every pin, under the control bits of one chip. A pin starts with its role in the chip table.
/// Then claims, ports and keys take segment pins, in that order.
struct pin_roles {
    pin_role of[most_pins + 1]{};

    constexpr pin_roles() = default;

    constexpr explicit pin_roles(const control_reader& chip) {
        const chip_table& table = chip.resolved.table;
        for (const pin_run& run : table.pins) {
            for (unsigned pin = run.first; pin <= run.last && pin <= most_pins; ++pin) {
                of[pin] = run.role;
            }
        }
        for (const pin_claim& claim : table.claims) {
            const bool is_set = chip.any_set(claim.field);
            const bool applies = claim.while_clear ? !is_set : is_set;
            if (applies) {
                take(claim.taken);
            }
        }
        const key_table& keys = table.keys;
        take({table.ports.first_pin, table.ports.first_pin + chip.ports() - 1, pin_role::port});
        take({keys.row_pins.first + chip.first_key_row() - 1, keys.row_pins.last, pin_role::key});
        if (chip.key_rows() != 0) {
            take({keys.column_pins.first, keys.column_pins.last, pin_role::key});
        }
    }

    constexpr pin_role operator[](unsigned pin) const {
        return pin <= most_pins ? of[pin] : pin_role::absent;
    }

  private:
    /// Gives a role to those of the pins that are still segments.
    constexpr void take(const pin_run& run) {
        for (unsigned pin = run.first; pin <= run.last && pin <= most_pins; ++pin) {
            if (of[pin] == pin_role::segment) {
                of[pin] = run.role;
            }
        }
    }
};

} // namespace segframe::detail
