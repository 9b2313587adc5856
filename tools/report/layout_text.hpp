// A layout as text: bit by bit, as a layout file, or as C++.
#pragma once

#include <string>

#include <segframe/layout/resolved_chip.hpp>

namespace segframe::tool {

/// A chip that a layout file defines needs its table printed too.
enum class table_is : uint8_t { shipped, own };

std::string title_of(const detail::resolved_chip& resolved);

/// One bit as the datasheet's figure names it: D5, KM0, PG1, W10, L1A.
std::string bit_name(const detail::resolved_chip& resolved, const detail::piece& run, unsigned index);

void print_drawing(const detail::resolved_chip& resolved);
void print_notation(const detail::resolved_chip& resolved, table_is table);
void print_cpp(const detail::resolved_chip& resolved, table_is table);

} // namespace segframe::tool
