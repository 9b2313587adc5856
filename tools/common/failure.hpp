// How the command reports an error or a warning.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include <fmt/format.h>

#include <segframe/host/words.hpp>

namespace segframe::tool {

/// An error in a file or a flag, which ends the command with status 1. The message is safe to print, whatever
/// it quotes.
class failure : public std::runtime_error {
  public:
    template <class... Arguments>
    explicit failure(fmt::format_string<Arguments...> format, Arguments&&... arguments)
        : runtime_error{detail::printable(fmt::format(format, std::forward<Arguments>(arguments)...))} {}
};

/// Prints a warning on standard error. The status stays 0.
inline void warn(std::string_view message) {
    fmt::print(stderr, "segframe: warning: {}\n", detail::printable(message));
}

} // namespace segframe::tool
