// Connects the pins of a parsed table to pins of the chip.
#pragma once

#include "glass_map.hpp"

namespace segframe::detail {

/// `count` is the number of pins that are not commons.
constexpr problem wire_by_list(glass_map& glass, const glass_source& source, size_t count) {
    if (source.wiring.size != count) {
        return {fault::glass_wiring_count, source.wiring.size, count};
    }
    size_t next = 0;
    for (glass_pin& each : glass.pins) {
        each.chip_pin = each.is_common ? 0 : source.wiring[next++];
    }
    return {};
}

/// Connects the glass's lowest pin to the chip pin `first`, and the rest to the following pins. A gap in the
/// glass's numbers is an error, because it is not known whether the chip's pins have the same gap.
constexpr problem wire_from_first(glass_map& glass, unsigned first, size_t count) {
    unsigned lowest = not_a_number;
    for (const glass_pin& each : glass.pins) {
        if (!each.is_common) {
            lowest = smaller<unsigned>(lowest, each.label);
        }
    }
    for (glass_pin& each : glass.pins) {
        if (each.is_common) {
            continue;
        }
        if (each.label - lowest >= count) {
            return {fault::glass_wiring_gap, each.line};
        }
        each.chip_pin = static_cast<uint16_t>(first + each.label - lowest);
    }
    return {};
}

/// Gives each pin of the map its chip pin. Returns an error if the wiring is missing, wrong or not needed.
constexpr problem wire(glass_map& glass, const glass_source& source) {
    const bool wired = source.wiring.size != 0;
    if (glass.by_bit || glass.named_count() == 0) {
        return wired ? problem{fault::glass_wiring_unused, glass.segments[0].line} : problem{};
    }
    const glass_pin& first = glass.pins[0];
    size_t count = 0;
    bool from_s0 = false; // no chip has an S0, so a table that has one numbers the glass's own pins
    for (glass_pin& each : glass.pins) {
        from_s0 = from_s0 || (each.label == 0 && (wired || each.used));
        if (each.of_chip != first.of_chip) {
            return {fault::glass_mixed_pins, each.line};
        }
        each.chip_pin = each.of_chip ? each.label : 0;
        count += each.is_common ? 0 : 1;
    }
    if (first.of_chip && !from_s0) {
        return wired ? problem{fault::glass_wiring_unused, first.line} : problem{};
    }
    if (!wired) {
        return {fault::glass_wiring_missing, first.line};
    }
    return source.wiring_is_first_pin ? wire_from_first(glass, source.wiring[0], count)
                                      : wire_by_list(glass, source, count);
}

} // namespace segframe::detail
