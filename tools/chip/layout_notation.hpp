// The notation of layout files: titles, and a line for each frame.
#pragma once

#include <optional>

#include <segframe/layout/resolved_chip.hpp>

#include "../common/text_input.hpp"

namespace segframe::tool {

/// The most letters in a control field's name.
inline constexpr size_t longest_field_name = 4;

/// The words of a line, in capitals, and its number in the file.
struct numbered_line {
    size_t number = 0;
    std::vector<std::string> words;
};

/// One layout of a file: a title, and a line for each frame.
struct layout_block {
    numbered_line title; ///< it has no words if the file starts with a frame
    std::vector<numbered_line> frames;

    bool title_has(std::string_view word) const;
};

/// What a colon means. In a layout for a shipped chip, any line with a colon is a title. In a file that
/// defines a chip, a colon before a digit gives a field's width, as in P:2.
enum class colons : uint8_t { mark_titles, may_give_widths };

/// Reads a whole file. Throws `failure` if the file or a line is too long.
std::vector<layout_block> read_blocks(text_input& input, colons meaning);

/// The item that a word such as D1-96 stands for, without any width after a colon. Throws `failure`, with the
/// file and line, if the word is not an item.
detail::layout_item item_in(std::string_view word, const text_input& input, size_t line);

/// Checks a layout against a chip table, and throws `failure` for the first error. It warns of each field
/// that is not in the frame where the datasheet's text puts it.
detail::resolved_chip resolve_block(const layout_block& chosen, const chip_table& table,
                                    const text_input& input);

/// A copy that lives as long as the program, for a chip table to point at.
const char* lasting(std::string_view text);

} // namespace segframe::tool
