// Warnings about a chip table or a layout that passes its checks, but is probably wrong.
#pragma once

#include "../diagnostics/warning.hpp"
#include "resolved_chip.hpp"

namespace segframe::detail {

/// Calls `report` for each run of a field that is not in a frame where the datasheet's text puts it.
template <class Report> constexpr void check_stated_frames(const resolved_chip& chip, Report& report) {
    for (const stated_frames& stated : chip.table.stated) {
        for (const piece& run : chip.pieces) {
            if (run.kind != item_kind::control || run.field != stated.field) {
                continue;
            }
            const bool in_stated_frame = (stated.directions >> chip.frames[run.frame].direction & 1) != 0;
            if (!in_stated_frame) {
                report({fault::field_in_other_frame, run.field, run.frame});
            }
        }
    }
}

constexpr problem first_misplaced_field(const resolved_chip& chip) {
    first_problem report;
    check_stated_frames(chip, report);
    return report.found;
}

template <size_t Capacity> constexpr bool is_empty(const code_table<Capacity>& table) {
    return table.values.size == 0 && table.later == 0;
}

/// Warns of each member that the table lacks although its keys, ports or PWM need it. Returns true.
template <const chip_table& Table> constexpr bool warns_of_missing_members() {
    constexpr bool keys = Table.keys.rows != 0;
    constexpr bool outputs = Table.ports.count != 0 || has_control(Table, fields::all_l::id);
    return warns_if<fault::table_lacks_slowest_clock, keys && Table.slowest_clock.value == 0>() &&
           warns_if<fault::table_lacks_scan_ticks, keys && Table.keys.scan_ticks == 0>() &&
           warns_if<fault::table_lacks_rows_in_use, keys && is_empty(Table.keys.rows_in_use)>() &&
           warns_if<fault::table_lacks_waking_rows, keys && is_empty(Table.keys.waking_rows)>() &&
           warns_if<fault::table_lacks_typical_clock,
                    (keys || !is_empty(Table.pwm.dividers)) && Table.typical_clock.value == 0>() &&
           warns_if<fault::table_lacks_ports_in_use,
                    Table.ports.count != 0 && is_empty(Table.ports.in_use)>() &&
           warns_if<fault::table_lacks_ports_count,
                    Table.ports.count == 0 && !is_empty(Table.ports.in_use)>() &&
           warns_if<fault::table_lacks_pwm_dividers,
                    outputs && has_control(Table, fields::pf::id) && is_empty(Table.pwm.dividers)>();
}

} // namespace segframe::detail
