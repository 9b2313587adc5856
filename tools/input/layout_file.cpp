#include "layout_file.hpp"

#include <array>

#include "strings.hpp"

namespace segframe::tool {
namespace {

using detail::item_kind;
using detail::layout_item;

constexpr size_t most_lines = 2000;

struct numbered_line {
    size_t number = 0;
    std::vector<std::string> words;
};

struct block {
    numbered_line title; ///< no words if the frames come first
    std::vector<numbered_line> frames;
};

/// Capitals, plain spaces, dashes and dots, and no comment.
std::string normalised(std::string_view line) {
    std::string plain;
    for (detail::slice rest = slice_of(line); rest.size > 0 && rest.data[0] != '#';) {
        const size_t space = detail::space_at(rest);
        const size_t dash = detail::dash_at(rest);
        const uint32_t wide = detail::wide_character(rest);
        const size_t sign =
            wide == 0x2026 || wide == 0xD7 ? detail::bytes_of_wide(rest) : 0; // an ellipsis or a times sign
        plain += space != 0     ? " "
                 : dash != 0    ? "-"
                 : sign == 0    ? upper({rest.data, 1})
                 : wide == 0xD7 ? "*"
                                : "..";
        rest = rest.from(std::max({space, dash, sign, size_t{1}}));
    }
    return plain;
}

std::vector<block> read_blocks(text_input& input) {
    std::vector<block> blocks;
    for (std::string_view raw; input.next(raw);) {
        if (input.line_number() > most_lines) {
            throw input.at_line("a layout file has at most {} lines", most_lines);
        }
        const std::string line = normalised(to_utf8(raw));
        if (line.size() > 1024) {
            throw input.at_line("the line is too long to be a frame");
        }
        numbered_line parsed{input.line_number(), split(line, " ,:")};
        if (parsed.words.empty()) {
            continue;
        }
        if (contains(line, ":")) {
            blocks.push_back({std::move(parsed), {}});
        } else {
            blocks.resize(std::max<size_t>(blocks.size(), 1));
            blocks.back().frames.push_back(std::move(parsed));
        }
    }
    return blocks;
}

bool is_for_duty(const block& each, const chip_table& chip) {
    return each.title.words.size() > 1 && each.title.words[1] == upper(host::to_string(chip.duty));
}

/// The block for this duty; or the chip's only one, since one layout may serve every duty.
const block& choose_block(const std::vector<block>& blocks, const chip_table& chip, const text_input& input) {
    std::vector<const block*> for_chip;
    std::vector<const block*> for_duty;
    for (const block& each : blocks) {
        if (!each.title.words.empty() && each.title.words[0] != upper(chip.name)) {
            continue;
        }
        for_chip.push_back(&each);
        if (is_for_duty(each, chip)) {
            for_duty.push_back(&each);
        }
    }
    const std::vector<const block*>& found = for_duty.empty() ? for_chip : for_duty;
    if (found.size() != 1) {
        throw failure{"{}: there is {} layout for the {} at {} duty", input.name(),
                      for_duty.empty() ? "no" : "more than one", chip.name, host::to_string(chip.duty)};
    }
    return *found[0];
}

std::optional<layout_item> range_item(item_kind kind, std::string_view text, std::string_view between) {
    const size_t middle = std::min(text.find(between), text.size());
    std::string_view upper_end = middle < text.size() ? text.substr(middle + between.size()) : text;
    upper_end.remove_prefix(
        kind == item_kind::display && middle < text.size() && starts_with(upper_end, "D") ? 1 : 0);
    const auto first = number_in<uint16_t>(text.substr(0, middle));
    const auto last = number_in<uint16_t>(upper_end);
    return first && last ? std::optional{layout_item{kind, *first, *last}} : std::nullopt;
}

std::optional<layout_item> item_in(std::string_view word) {
    if (starts_with(word, "DD=")) {
        const auto code = number_in<uint16_t>(word.substr(3), 2);
        return code ? std::optional{layout_item{item_kind::direction, *code,
                                                static_cast<uint32_t>(word.size() - 3)}}
                    : std::nullopt;
    }
    if (word[0] == '0' || word[0] == '1') {
        const auto count = word.size() == 1 ? std::optional<uint16_t>{1}
                           : word[1] == '*' ? number_in<uint16_t>(word.substr(2))
                                            : std::nullopt;
        return count ? std::optional{layout_item{word[0] == '0' ? item_kind::zeros : item_kind::ones, 0,
                                                 *count}}
                     : std::nullopt;
    }
    const std::string_view name = word.substr(0, word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
    const std::string_view numbers = word.substr(name.size());
    if (name == "D") {
        return range_item(item_kind::display, numbers, "-");
    }
    std::optional<layout_item> item = numbers.empty()
                                          ? layout_item{item_kind::control}
                                          : range_item(item_kind::control_elements, numbers, "..");
    if (!item || name.empty() || name.size() > 4) {
        return std::nullopt;
    }
    item->field = detail::control_named(name);
    return item;
}

/// The title may give the address, which must be the chip's, and DT, which replaces the table's.
evidence apply_title(const block& chosen, chip_table& chip, const text_input& input) {
    // A chip table points at its DT, so every choice lives as long as the program.
    static const std::array<std::string, 14> duty_codes{"0",   "1",   "00",  "01",  "10",  "11",  "000",
                                                        "001", "010", "011", "100", "101", "110", "111"};
    const std::vector<std::string>& words = chosen.title.words;
    for (size_t index = 0; index < words.size(); ++index) {
        const std::string address = fmt::format("{:02X}H", chip.address);
        if (index > 0 && words[index - 1] == "ADDRESS" && words[index] != address) {
            throw failure{"{}:{}: the {}'s address is {}, not {}",
                          input.name(),
                          chosen.title.number,
                          chip.name,
                          address,
                          excerpt(words[index])};
        }
        if (starts_with(words[index], "DT=") && is_for_duty(chosen, chip)) {
            const auto* const code = std::find(duty_codes.begin(), duty_codes.end(), words[index].substr(3));
            if (code == duty_codes.end() || code->size() != std::string_view{chip.duty_bits}.size()) {
                throw failure{"{}:{}: the {}'s DT has {} bits", input.name(), chosen.title.number, chip.name,
                              std::string_view{chip.duty_bits}.size()};
            }
            chip.duty_bits = code->c_str();
        }
    }
    return std::find(words.begin(), words.end(), "PLACEHOLDER") != words.end() ? evidence::placeholder
                                                                               : evidence::user_supplied;
}

size_t line_of(const problem& found, const block& chosen) {
    const auto& labels = detail::text_of(found.cause).labels;
    const auto* const frame = std::find(labels.begin(), labels.end(), "frame");
    const size_t index = frame == labels.end() ? 0 : found.place[frame - labels.begin()];
    return index < chosen.frames.size() ? chosen.frames[index].number : chosen.title.number;
}

} // namespace

detail::resolved_chip read_layout(text_input& input, const chip_table& chip) {
    const std::vector<block> blocks = read_blocks(input);
    const block& chosen = choose_block(blocks, chip, input);
    chip_table table = chip;
    const evidence known = apply_title(chosen, table, input);

    detail::layout_table frames;
    for (const numbered_line& line : chosen.frames) {
        for (const std::string& word : line.words) {
            const std::optional<layout_item> item = item_in(word);
            if (!item) {
                throw failure{
                    "{}:{}: cannot read \"{}\": expected something like D1-96, 0*32, KM, W1..4 or DD=01",
                    input.name(), line.number, excerpt(word)};
            }
            frames.add(*item);
        }
        ++frames.frames;
    }
    detail::resolved_chip resolved = detail::resolve(table, frames, known);
    if (resolved.verdict) {
        throw failure{"{}:{}: {}", input.name(), line_of(resolved.verdict, chosen),
                      host::to_string(resolved.verdict)};
    }
    return resolved;
}

} // namespace segframe::tool
