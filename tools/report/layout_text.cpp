#include "layout_text.hpp"

#include <segframe/host/view/annotate.hpp>

#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

using detail::item_kind;
using detail::piece;
using detail::resolved_chip;

/// One run of bits, as a layout file writes it: D1-42, KM, DD=01 or 0*4.
std::string notation_of(const resolved_chip& resolved, const piece& run) {
    switch (run.kind) {
    case item_kind::display:
        return run.bits == 1 ? fmt::format("D{}", run.first)
                             : fmt::format("D{}-{}", run.first, run.first + run.bits - 1);
    case item_kind::control: return detail::name_of(resolved, run);
    case item_kind::direction: return "DD=" + detail::binary(run.first, run.bits);
    default:
        return (run.kind == item_kind::ones ? "1" : "0") +
               (run.bits == 1 ? "" : fmt::format("*{}", run.bits));
    }
}

/// The same for a chip that a layout file defines, where the first element of a field also gives its width:
/// P:2.
std::string defining_notation_of(const resolved_chip& resolved, const piece& run) {
    if (run.kind != item_kind::control) {
        return notation_of(resolved, run);
    }
    const field_size size = detail::size_of(resolved.table, run.field);
    const std::string elements =
        size.count == 1 ? "" : fmt::format("{}..{}", run.first, run.first + run.bits / size.width - 1);
    return detail::name_of(run.field) + elements + (run.first == 1 ? fmt::format(":{}", size.width) : "");
}

std::string control_type(detail::control_id field) {
    return fmt::format("segframe::control<'{}'>", fmt::join(detail::name_of(field), "', '"));
}

/// One run of bits, as a C++ layout writes it.
std::string cpp_of(const resolved_chip& resolved, const piece& run) {
    switch (run.kind) {
    case item_kind::display: return fmt::format("display_bits<{}, {}>", run.first, run.first + run.bits - 1);
    case item_kind::direction:
        return fmt::format("dd<{}>", fmt::join(detail::binary(run.first, run.bits), ", "));
    case item_kind::control: break;
    default: return fmt::format("{}<{}>", run.kind == item_kind::ones ? "ones" : "zeros", run.bits);
    }
    std::string name = lower(detail::name_of(run.field));
    const unsigned last = run.first + run.bits / detail::size_of(resolved.table, run.field).width - 1;
    if (run.field == fields::all_w::id || run.field == fields::all_l::id) {
        return fmt::format("{}<{}, {}>", name, run.first, last);
    }
    return last - run.first + 1 == detail::size_of(resolved.table, run.field).count
               ? name
               : fmt::format("elements<{}, {}, {}>", name, run.first, last);
}

/// The same for a chip that a layout file defines, whose fields have no ready-made types.
std::string defining_cpp_of(const resolved_chip& resolved, const piece& run) {
    if (run.kind != item_kind::control) {
        return cpp_of(resolved, run);
    }
    const field_size size = detail::size_of(resolved.table, run.field);
    return size.count == 1 ? control_type(run.field)
                           : fmt::format("elements<{}, {}, {}>", control_type(run.field), run.first,
                                         run.first + run.bits / size.width - 1);
}

/// The result of `name` for each run of one frame, with `between` between them.
template <class Name>
std::string joined(const resolved_chip& resolved, size_t frame, std::string_view between, Name name) {
    std::vector<std::string> names;
    for (const piece& run : resolved.pieces) {
        if (run.frame == frame) {
            names.push_back(name(resolved, run));
        }
    }
    return fmt::format("{}", fmt::join(names, between));
}

/// Prints the eight names from `first` on.
void print_row(std::string_view label, const std::vector<std::string>& names, size_t first) {
    const auto start = names.begin() + static_cast<std::ptrdiff_t>(first);
    const std::string row = fmt::format("  {:>7}  {:<6}", label, fmt::join(start, start + 8, ""));
    fmt::print("{}\n", row.substr(0, row.find_last_not_of(' ') + 1));
}

void draw_frame(const resolved_chip& resolved, size_t frame) {
    fmt::print("\n{}\n  {}\n", detail::frame_title(resolved, frame),
               joined(resolved, frame, " ", notation_of));
    std::vector<std::string> names;
    for (const char each : detail::binary(detail::reversed_byte(resolved.table.address), 8)) {
        names.emplace_back(1, each);
    }
    for (const piece& run : resolved.pieces) {
        for (unsigned index = 0; run.frame == frame && index < run.bits; ++index) {
            names.push_back(bit_name(resolved, run, index));
        }
    }
    for (size_t first = 0; first < names.size(); first += 8) {
        print_row(first == 0 ? "address" : fmt::format("{}-{}", first - 7, first), names, first);
    }
}

/// Prints the C++ `chip_table` of a chip that a layout file defines.
void print_table(const chip_table& chip) {
    // Indexed by the number of commons.
    constexpr const char* duties[] = {"", "static_drive", "half",  "third", "quarter", "fifth",
                                      "", "seventh",      "eighth"};
    fmt::print("\nconstexpr segframe::chip_table make_table() {{\n"
               "    segframe::chip_table chip{{\"{}\", 0x{:02X}, segframe::duty::{}}};\n"
               "    chip.pins = {{segframe::pins(1, {})}};\n    chip.direction_bits = {};\n",
               chip.name, chip.address, duties[detail::commons_of(chip)], chip.pins[0].last,
               chip.direction_bits);
    std::vector<std::string> sizes;
    for (const field_size& each : chip.fields) {
        sizes.push_back(
            fmt::format("segframe::field_of<{}>({}, {})", control_type(each.id), each.width, each.count));
    }
    if (!sizes.empty()) {
        fmt::print("    chip.fields = {{{}}};\n", fmt::join(sizes, ",\n                   "));
    }
    if (*chip.duty_bits != '\0') {
        fmt::print("    chip.duty_bits = \"{}\";\n", chip.duty_bits);
    }
    if (chip.pwm.steps != 0) {
        fmt::print("    chip.pwm.steps = {}; // assumed from the width of W\n", chip.pwm.steps);
    }
    fmt::print("    return chip;\n}}\ninline constexpr segframe::chip_table table = make_table();\n");
}

} // namespace

std::string title_of(const resolved_chip& resolved) {
    const chip_table& chip = resolved.table;
    return fmt::format("{} {}: address {:02X}H, {}{}", chip.name, host::to_string(chip.duty), chip.address,
                       *chip.duty_bits == '\0' ? "" : fmt::format("DT={}, ", chip.duty_bits),
                       host::to_string(resolved.evidence));
}

std::string bit_name(const resolved_chip& resolved, const piece& run, unsigned index) {
    switch (run.kind) {
    case item_kind::display: return fmt::format("D{}", run.first + index);
    case item_kind::direction: return fmt::format("DD={}", detail::binary(run.first, run.bits)[index]);
    case item_kind::control: break;
    default: return run.kind == item_kind::ones ? "1" : "0";
    }
    const field_size size = detail::size_of(resolved.table, run.field);
    std::string name =
        detail::name_of(run.field) + (size.count > 1 ? std::to_string(run.first + index / size.width) : "");
    if (size.width > 1) {
        const char first_label = run.field == fields::all_l::id ? 'A' : '0'; // L1A, but KM0
        name += static_cast<char>(first_label + static_cast<int>(index % size.width));
    }
    return name;
}

void print_drawing(const resolved_chip& resolved) {
    fmt::print("{}\n", title_of(resolved));
    for (size_t frame = 0; frame < resolved.frames.size; ++frame) {
        draw_frame(resolved, frame);
    }
}

void print_notation(const resolved_chip& resolved, table_is table) {
    fmt::print("{}\n", title_of(resolved));
    for (size_t frame = 0; frame < resolved.frames.size; ++frame) {
        fmt::print("    {}\n",
                   joined(resolved, frame, " ", table == table_is::own ? defining_notation_of : notation_of));
    }
}

void print_cpp(const resolved_chip& resolved, table_is table) {
    const bool own = table == table_is::own;
    std::string name = resolved.table.name;
    std::replace(name.begin(), name.end(), '-', '_');
    std::vector<std::string> frames(resolved.frames.size);
    for (size_t frame = 0; frame < resolved.frames.size; ++frame) {
        frames[frame] = fmt::format("    frame<length<{}>, {}>", (resolved.frames[frame].size - 1) * 8,
                                    joined(resolved, frame, ", ", own ? defining_cpp_of : cpp_of));
    }
    fmt::print(
        "// {}\n{}namespace {}_figure {{\nusing namespace segframe::fields;\nusing frames = layout<\n{}>;\n",
        title_of(resolved), own ? "#pragma once\n\n#include <segframe/segframe.hpp>\n\n" : "", name,
        fmt::join(frames, ",\n"));
    if (own) {
        print_table(resolved.table);
    }
    fmt::print("}} // namespace {}_figure\n", name);
    if (own) {
        fmt::print("\nusing {0} = segframe::define_chip<{0}_figure::table, {0}_figure::frames>;\n", name);
    }
}

} // namespace segframe::tool
