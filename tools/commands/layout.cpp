// `segframe layout`
#include <segframe/host/annotate.hpp>

#include "../commands.hpp"

namespace segframe::tool {
namespace {

using detail::item_kind;
using detail::piece;
using detail::resolved_chip;

std::string lower(std::string text) {
    std::transform(text.begin(), text.end(), text.begin(),
                   [](unsigned char each) { return static_cast<char>(std::tolower(each)); });
    return text;
}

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

/// One bit as the datasheet's figure names it: D5, KM0, PG1, W10, L1A.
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
        name += static_cast<char>((run.field == fields::all_l::id ? 'A' : '0') +
                                  static_cast<int>(index % size.width));
    }
    return name;
}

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

std::string title_of(const resolved_chip& resolved) {
    const chip_table& chip = resolved.table;
    return fmt::format("{} {}: address {:02X}H, {}{}", chip.name, host::to_string(chip.duty), chip.address,
                       *chip.duty_bits == '\0' ? "" : fmt::format("DT={}, ", chip.duty_bits),
                       host::to_string(resolved.evidence));
}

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

void print_cpp(const resolved_chip& resolved) {
    std::string name = resolved.table.name;
    std::replace(name.begin(), name.end(), '-', '_');
    std::vector<std::string> frames(resolved.frames.size);
    for (size_t frame = 0; frame < resolved.frames.size; ++frame) {
        frames[frame] = fmt::format("    frame<length<{}>, {}>", (resolved.frames[frame].size - 1) * 8,
                                    joined(resolved, frame, ", ", cpp_of));
    }
    fmt::print("// {0}\nnamespace {1}_figure {{\nusing namespace segframe::fields;\nusing frames = "
               "layout<\n{2}>;\n}} // namespace {1}_figure\n",
               title_of(resolved), name, fmt::join(frames, ",\n"));
}

} // namespace

void show_layout(const options& given) {
    const target chosen{given.chip};
    for (const resolved_chip& resolved : chosen.resolved_chips()) {
        if (&resolved != &chosen.resolved_chips().front()) {
            fmt::print("\n");
        }
        if (given.layout == layout_form::cpp) {
            print_cpp(resolved);
            continue;
        }
        fmt::print("{}\n", title_of(resolved));
        for (size_t frame = 0; frame < resolved.frames.size; ++frame) {
            given.layout == layout_form::drawing
                ? draw_frame(resolved, frame)
                : fmt::print("    {}\n", joined(resolved, frame, " ", notation_of));
        }
    }
}

} // namespace segframe::tool
