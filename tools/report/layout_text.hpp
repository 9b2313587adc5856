// A layout as text: bit by bit, as a layout file, or as C++.
#pragma once

#include <string>

#include <segframe/layout/resolved_chip.hpp>

namespace segframe::tool {

/// Whether the chip comes with the library, or a layout file defines it. In the second case, the chip's own
/// facts are printed with its layout.
enum class table_is : uint8_t { shipped, own };

/// The line above a layout: "lc75853 1/3: address 42H, inferred".
std::string title_of(const detail::resolved_chip& resolved);

/// One bit as the datasheet's figure names it: D5, KM0, PG1, W10, L1A.
std::string bit_name(const detail::resolved_chip& resolved, const detail::piece& run, unsigned index);

/// Prints each frame bit by bit, with eight bits in a row.
void print_drawing(const detail::resolved_chip& resolved);

/// Prints the layout as a file for --layout.
void print_notation(const detail::resolved_chip& resolved, table_is table);

/// Prints the layout as a C++ type, or for a chip of your own as a whole header.
void print_cpp(const detail::resolved_chip& resolved, table_is table);

} // namespace segframe::tool
