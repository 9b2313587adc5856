// One decoded transfer, in words or as a line of JSON.
#pragma once

#include "../decoding/interpreter.hpp"

namespace segframe::tool {

std::string in_words(const detail::transfer& sent, const finding& found, const interpreter& chip);

/// `shown` is null without a glass.
std::string as_json(const detail::transfer& sent, const finding& found, const host::screen* shown);

} // namespace segframe::tool
