// One decoded transfer, in words or as a line of JSON.
#pragma once

#include "interpreter.hpp"

namespace segframe::tool {

/// When CE rose: "0.001017000 s", or "sample 8136".
std::string time_in_words(const detail::transfer& sent, const transfer_effect& found);

/// "frame 0", "key read", or else the number of bits.
std::string kind_in_words(const detail::transfer& sent, const transfer_effect& found);

/// The keys of a key read: "KD25 (KS5, KI5)", or "none".
std::string keys_in_words(const transfer_effect& found, const chip_table& table);

/// The lines that `decode` prints for a transfer. Call it straight after `chip` has taken that transfer.
std::string in_words(const detail::transfer& sent, const transfer_effect& found, const interpreter& chip);

/// The line that `decode --json` prints for a transfer. `shown` is null without a glass.
std::string as_json(const detail::transfer& sent, const transfer_effect& found, const host::screen* shown);

} // namespace segframe::tool
