#include "layout_notation.hpp"

#include <set>

#include <segframe/layout/chip_warnings.hpp>

#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

using detail::item_kind;
using detail::layout_item;

constexpr size_t most_lines = 2000;
constexpr size_t longest_line = 1024;

/// The first character of some text in its plain form, and how many bytes it had.
struct plain_character {
    std::string text;
    size_t size = 0;
};

/// Text that is pasted from a datasheet has typographic spaces, dashes, dots and times signs.
plain_character first_character(detail::slice text) {
    constexpr uint32_t ellipsis = 0x2026;
    constexpr uint32_t times_sign = 0xD7;
    if (const size_t size = detail::space_at(text); size != 0) {
        return {" ", size};
    }
    if (const size_t size = detail::dash_at(text); size != 0) {
        return {"-", size};
    }
    const auto [code, size] = detail::decode_utf8(text.data, text.size);
    if (size != 0 && (code == ellipsis || code == times_sign)) {
        return {code == ellipsis ? ".." : "*", size};
    }
    return {upper({text.data, 1}), 1};
}

/// A line in capitals and plain characters, without its comment.
std::string normalised(std::string_view line) {
    std::string plain;
    for (detail::slice rest = slice_of(line); rest.size > 0 && rest.data[0] != '#';) {
        const plain_character next = first_character(rest);
        plain += next.text;
        rest = rest.from(next.size);
    }
    return plain;
}

bool is_title(std::string_view line, colons meaning) {
    const size_t colon = line.find(':');
    if (colon == std::string_view::npos) {
        return false;
    }
    const bool before_digit = colon + 1 < line.size() && detail::is_digit(line[colon + 1]);
    return meaning == colons::mark_titles || !before_digit;
}

/// Reads "3", or two numbers with `between` between them. Display bits may repeat their letter: D1-D96.
std::optional<layout_item> range_item(item_kind kind, std::string_view text, std::string_view between) {
    const size_t middle = text.find(between);
    std::string_view upper_end = text;
    if (middle != std::string_view::npos) {
        upper_end = text.substr(middle + between.size());
        if (kind == item_kind::display && starts_with(upper_end, "D")) {
            upper_end.remove_prefix(1);
        }
    }
    const auto first = number_in<uint16_t>(text.substr(0, middle));
    const auto last = number_in<uint16_t>(upper_end);
    if (!first || !last) {
        return std::nullopt;
    }
    return layout_item{kind, *first, *last};
}

/// Reads the digits of DD=01.
std::optional<layout_item> direction_item(std::string_view digits) {
    const auto code = number_in<uint16_t>(digits, 2);
    if (!code) {
        return std::nullopt;
    }
    return layout_item{item_kind::direction, *code, static_cast<uint32_t>(digits.size())};
}

/// Reads 0, 1, 0*32 or 1*2.
std::optional<layout_item> fixed_bits_item(std::string_view word) {
    const item_kind kind = word[0] == '0' ? item_kind::zeros : item_kind::ones;
    if (word.size() == 1) {
        return layout_item{kind, 0, 1};
    }
    const auto count = number_in<uint16_t>(word.substr(2));
    if (word[1] != '*' || !count) {
        return std::nullopt;
    }
    return layout_item{kind, 0, *count};
}

/// Reads KM, W3 or W1..4, given as its letters and the rest.
std::optional<layout_item> control_item(std::string_view name, std::string_view numbers) {
    if (name.empty() || name.size() > longest_field_name) {
        return std::nullopt;
    }
    std::optional<layout_item> item = numbers.empty()
                                          ? layout_item{item_kind::control}
                                          : range_item(item_kind::control_elements, numbers, "..");
    if (item) {
        item->field = detail::control_named(name);
    }
    return item;
}

/// The word must not be empty.
std::optional<layout_item> any_item(std::string_view word) {
    constexpr std::string_view direction = "DD=";
    if (starts_with(word, direction)) {
        return direction_item(word.substr(direction.size()));
    }
    if (word[0] == '0' || word[0] == '1') {
        return fixed_bits_item(word);
    }
    const std::string_view name = word.substr(0, word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
    const std::string_view numbers = word.substr(name.size());
    return name == "D" ? range_item(item_kind::display, numbers, "-") : control_item(name, numbers);
}

/// The line of the frame that a problem names. If it names none, this is the layout's first line of frames.
size_t line_of(const problem& found, const layout_block& chosen) {
    const auto& labels = detail::text_of(found.cause).labels;
    const auto* const frame = std::find(labels.begin(), labels.end(), "frame");
    const size_t index = frame == labels.end() ? 0 : found.place[frame - labels.begin()];
    return index < chosen.frames.size() ? chosen.frames[index].number : chosen.title.number;
}

} // namespace

bool layout_block::title_has(std::string_view word) const {
    return std::find(title.words.begin(), title.words.end(), word) != title.words.end();
}

std::vector<layout_block> read_blocks(text_input& input, colons meaning) {
    std::vector<layout_block> blocks;
    for (std::string_view raw; input.next(raw);) {
        if (input.line_number() > most_lines) {
            throw input.at_line("a layout file has at most {} lines", most_lines);
        }
        const std::string line = normalised(to_utf8(raw));
        if (line.size() > longest_line) {
            throw input.at_line("the line is too long to be a frame");
        }
        const bool title = is_title(line, meaning);
        numbered_line parsed{input.line_number(), split(line, title ? " ,:" : " ,")};
        if (parsed.words.empty()) {
            continue;
        }
        if (title) {
            blocks.push_back({std::move(parsed), {}});
        } else {
            if (blocks.empty()) {
                blocks.emplace_back(); // the title is optional
            }
            blocks.back().frames.push_back(std::move(parsed));
        }
    }
    return blocks;
}

layout_item item_in(std::string_view word, const text_input& input, size_t line) {
    const std::string_view name = word.substr(0, word.find(':'));
    const std::optional<layout_item> item = name.empty() ? std::nullopt : any_item(name);
    if (!item) {
        throw failure{"{}:{}: cannot read \"{}\": expected something like D1-96, 0*32, KM, W1..4 or DD=01",
                      input.name(), line, excerpt(word)};
    }
    return *item;
}

detail::resolved_chip resolve_block(const layout_block& chosen, const chip_table& table,
                                    const text_input& input) {
    detail::layout_table frames;
    for (const numbered_line& line : chosen.frames) {
        for (const std::string& word : line.words) {
            frames.add(item_in(word, input, line.number));
        }
        ++frames.frames;
    }
    const evidence known = chosen.title_has("PLACEHOLDER") ? evidence::placeholder : evidence::user_supplied;
    detail::resolved_chip resolved = detail::resolve(table, frames, known);
    const auto located = [&](const problem& found) {
        return fmt::format("{}:{}: {}", input.name(), line_of(found, chosen), host::to_string(found));
    };
    if (resolved.verdict) {
        throw failure{"{}", located(resolved.verdict)};
    }
    auto report = [&](const problem& found) { warn(located(found)); };
    if (!chosen.title_has("AS_WRITTEN")) {
        detail::check_stated_frames(resolved, report);
    }
    return resolved;
}

const char* lasting(std::string_view text) {
    static std::set<std::string> kept;
    return kept.emplace(text).first->c_str();
}

} // namespace segframe::tool
