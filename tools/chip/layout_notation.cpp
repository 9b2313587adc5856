#include "layout_notation.hpp"

#include <set>

#include <segframe/layout/chip_warnings.hpp>

#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

using detail::item_kind;
using detail::layout_item;

constexpr size_t most_lines = 2000;

/// Capitals, plain spaces, dashes and dots, and no comment.
std::string normalised(std::string_view line) {
    std::string plain;
    for (detail::slice rest = slice_of(line); rest.size > 0 && rest.data[0] != '#';) {
        const size_t space = detail::space_at(rest);
        const size_t dash = detail::dash_at(rest);
        const auto [wide, wide_size] = detail::decode_utf8(rest.data, rest.size);
        const size_t sign = wide == 0x2026 || wide == 0xD7 ? wide_size : 0; // an ellipsis or a times sign
        plain += space != 0     ? " "
                 : dash != 0    ? "-"
                 : sign == 0    ? upper({rest.data, 1})
                 : wide == 0xD7 ? "*"
                                : "..";
        rest = rest.from(std::max({space, dash, sign, size_t{1}}));
    }
    return plain;
}

bool is_title(std::string_view line) {
    const size_t colon = line.find(':');
    return colon != std::string_view::npos &&
           (colon + 1 == line.size() || !detail::is_digit(line[colon + 1]));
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

std::optional<layout_item> any_item(std::string_view word) {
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
        if (line.size() > 1024) {
            throw input.at_line("the line is too long to be a frame");
        }
        const bool title = meaning == colons::mark_titles ? contains(line, ":") : is_title(line);
        numbered_line parsed{input.line_number(), split(line, title ? " ,:" : " ,")};
        if (parsed.words.empty()) {
            continue;
        }
        if (title) {
            blocks.push_back({std::move(parsed), {}});
        } else {
            blocks.resize(std::max<size_t>(blocks.size(), 1));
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
    detail::resolved_chip resolved = detail::resolve(
        table, frames, chosen.title_has("PLACEHOLDER") ? evidence::placeholder : evidence::user_supplied);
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
