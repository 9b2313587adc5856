// One decoded transfer, in words or as a line of JSON.
#pragma once

#include "interpreter.hpp"

namespace segframe::tool {

std::string time_in_words(const detail::transfer& sent, const transfer_effect& found);
std::string kind_in_words(const detail::transfer& sent, const transfer_effect& found);
std::string keys_in_words(const transfer_effect& found, const chip_table& table);
std::string in_words(const detail::transfer& sent, const transfer_effect& found, const interpreter& chip);

/// `shown` is null without a glass.
std::string as_json(const detail::transfer& sent, const transfer_effect& found, const host::screen* shown);

} // namespace segframe::tool
