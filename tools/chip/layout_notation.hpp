// The notation of layout files: titles, and a line for each frame.
#pragma once

#include <optional>

#include <segframe/layout/resolved_chip.hpp>

#include "../common/text_input.hpp"

namespace segframe::tool {

struct numbered_line {
    size_t number = 0;
    std::vector<std::string> words;
};

struct layout_block {
    numbered_line title; ///< no words if the frames come first
    std::vector<numbered_line> frames;

    bool title_has(std::string_view word) const;
};

/// In format 1, any line with a colon is a title. Where a file defines a chip, a colon may also give a width.
enum class colons : uint8_t { mark_titles, may_give_widths };

/// The words are in capitals.
std::vector<layout_block> read_blocks(text_input& input, colons meaning);

/// Fails if the word is no item.
detail::layout_item item_in(std::string_view word, const text_input& input, size_t line);

/// Checks the frames against the table, and warns where they contradict the datasheet's text.
detail::resolved_chip resolve_block(const layout_block& chosen, const chip_table& table,
                                    const text_input& input);

/// A copy that lives as long as the program, for a chip table to point at.
const char* lasting(std::string_view text);

} // namespace segframe::tool
