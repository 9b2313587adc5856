// The display bits that `clear`, `fill`, `show` and `assign` rewrite: those of pins that are segments under
// the settings. Ports, key pins, control bits and padding are left out.
#pragma once

#include "places.hpp"

namespace segframe::detail {

/// Adds a run to the list, or makes the last run longer if the new one continues it.
constexpr void add_run(bit_runs& runs, const bit_run& next) {
    if (runs.size != 0) {
        bit_run& last = runs[runs.size - 1];
        const bool numbers_continue = last.first + last.count == next.first;
        if (numbers_continue && last.position + last.count == next.position) {
            last.count += next.count;
            return;
        }
    }
    runs.add(next);
}

/// The parts of the runs `on_wire` that belong to the segment pins `pins`, in runs as long as they can be.
template <class Pins>
constexpr bit_runs usable_runs(const bit_runs& on_wire, const Pins& pins, unsigned commons) {
    bit_runs runs;
    for (const bit_run& run : on_wire) {
        for (const segment_run& usable : pins) {
            const unsigned first = larger(run.first, usable.first_bit);
            const unsigned end = smaller(run.first + run.count, usable.first_bit + usable.count * commons);
            if (first < end) {
                const unsigned position = run.position + (first - run.first);
                add_run(runs, {first, end - first, position, run.frame_bit});
            }
        }
    }
    return runs;
}

/// The runs of display bits that are segments, for one chip and its settings.
template <class Plan>
inline constexpr bit_runs usable_runs_of = usable_runs(
    display_bit_places<Plan>::value, segment_places<Plan>::value, commons_of(Plan::chips.table()));

} // namespace segframe::detail
