// An error in a glass table, with the name that it is about.
#pragma once

#include "../diagnostics/problem.hpp"
#include "../glass/slice.hpp"

namespace segframe::detail {

/// A copy of a name, cut to a length that suits a message.
struct short_name {
    static constexpr size_t longest = 32; ///< bytes, before the three dots that end a longer name

    char text[longest + 3]{};
    size_t size = 0;

    constexpr short_name() = default;

    constexpr explicit short_name(slice name) {
        size_t kept = smaller(name.size, longest);
        while (kept != 0 && kept < name.size && continues_a_character(name.data[kept])) {
            --kept;
        }
        for (; size < kept; ++size) {
            text[size] = name.data[size];
        }
        for (; kept < name.size && size < kept + 3; ++size) {
            text[size] = '.';
        }
    }

  private:
    static constexpr bool continues_a_character(char byte) {
        return (static_cast<uint8_t>(byte) & 0xC0) == 0x80;
    }
};

/// The name is empty if the error is not about one.
struct named_problem : problem {
    short_name name;
};

} // namespace segframe::detail
