// What the code in each control field means, in words.
#pragma once

#include "../../settings/initial_frames.hpp"
#include "../words.hpp"

namespace segframe::detail {

/// A count with its noun: "1 port" or "2 ports".
inline std::string with_noun(unsigned count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

/// Bits of a frame as a string of 0 and 1.
inline std::string bit_string(const uint8_t* bytes, unsigned position, unsigned count) {
    std::string bits;
    for (unsigned index = 0; index < count; ++index) {
        bits += bit_at(bytes, position + index) ? '1' : '0';
    }
    return bits;
}

/// True if DT holds the code that the table gives for its duty, or if the chip has no DT.
inline bool duty_matches(const control_reader& chip) {
    const unsigned width = size_of(chip.resolved.table, fields::dt::id).width;
    return bit_string(chip.bytes, position_of(chip.resolved, fields::dt::id), width) ==
           chip.resolved.table.duty_bits;
}

/// A rate in hertz. With an external clock, whose frequency the frames do not give, it is a fraction of that.
inline std::string describe_rate(const control_reader& chip, unsigned divider) {
    if (divider == 0) {
        return "not known";
    }
    if (chip.any_set(fields::oc::id)) {
        return fmt::format("clock/{}", divider);
    }
    return fmt::format("{} Hz", rate_of(chip.resolved.table.typical_clock, divider).value);
}

inline std::string describe_sleep(const control_reader& chip) {
    if (!chip.asleep()) {
        return "awake";
    }
    if (chip.resolved.table.keys.rows == 0) {
        return "asleep";
    }
    if (chip.waking_rows() == 1) {
        return "asleep, the last scan line wakes";
    }
    return fmt::format("asleep, the last {} scan lines wake", chip.waking_rows());
}

/// For a field with one bit for each port or LED: the label `what`, and the numbers of those that are set.
inline std::string describe_bits(const control_reader& chip, control_id field, std::string_view what) {
    std::vector<unsigned> set;
    for (unsigned element = 1; element <= size_of(chip.resolved.table, field).count; ++element) {
        if (chip.code(field, element) != 0) {
            set.push_back(element);
        }
    }
    return fmt::format("{}: {}", what, set.empty() ? "none" : number_ranges(set, ""));
}

/// A field's name as a number, for the cases of a switch.
constexpr uint32_t number_of(control_id field) { return static_cast<uint32_t>(field); }

/// What the code in one element of a field means. It is empty if the library does not know the field, or if
/// the chip's table lacks what is needed to explain it.
inline std::string describe_control(const control_reader& chip, control_id field, unsigned element) {
    using namespace fields;
    const chip_table& table = chip.resolved.table;
    const unsigned code = chip.code(field, element);
    if (field == table.sleep_field) {
        return describe_sleep(chip);
    }
    if (field == table.keys.field) {
        return table.keys.rows == 0 ? "" : with_noun(chip.key_rows(), "key row");
    }
    switch (number_of(field)) {
    case number_of(dr::id): return table.biases.size == 0 ? "" : host::to_string(chip.bias()) + " bias";
    case number_of(dt::id):
        return (duty_matches(chip) ? "" : "not the code for ") + host::to_string(table.duty) + " duty";
    case number_of(fc::id): return "frame rate " + describe_rate(chip, chip.frame_divider());
    case number_of(pf::id): return "PWM rate " + describe_rate(chip, chip.pwm_divider());
    case number_of(p::id): return table.ports.count == 0 ? "" : with_noun(chip.ports(), "port");
    case number_of(fl::id): return code == 0 ? "line inversion" : "frame inversion";
    case number_of(oc::id): return code == 0 ? "internal oscillator" : "external clock";
    case number_of(sc::id): return code == 0 ? "segments on" : "segments off";
    case number_of(ss::id): return code == 0 ? "no slave" : "clocks a slave";
    case number_of(ssc::id): return code == 0 ? "no slave commons" : "slave drives commons";
    case number_of(cu::id): return code == 0 ? "normal current" : "low current";
    case number_of(dn::id): return code == 0 ? "last pins off" : "last pins are segments";
    case number_of(ct::id): return fmt::format("contrast step {}", code);
    case number_of(pg::id): return describe_bits(chip, field, "general-purpose ports");
    case number_of(ep::id): return describe_bits(chip, field, "external PWM ports");
    case number_of(lt::id): return describe_bits(chip, field, "LEDs on");
    case number_of(all_l::id):
        return code == 0 ? fmt::format("LED {} not dimmed", element)
                         : fmt::format("LED {} on channel {}", element, code);
    case number_of(all_w::id):
        if (table.pwm.dividers[0] == 0 && table.ports.count == 0) {
            return "";
        }
        return fmt::format("PWM {} duty {}/{}", element, chip.pwm_steps_on(element), chip.pwm_steps());
    default: return "";
    }
}

} // namespace segframe::detail
