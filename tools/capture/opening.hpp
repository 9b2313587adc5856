// The first changes of a capture. They are kept, so that other connections of the channels can be tried on
// them without reading the file twice.
#pragma once

#include <functional>
#include <optional>

#include "channels.hpp"

namespace segframe::tool {

/// Returns true if a transfer looks like one that was meant for a chip.
using transfer_test = std::function<bool(const detail::transfer&)>;

class opening {
  public:
    /// Enough for dozens of the longest frames, in 512 KB.
    static constexpr size_t most_changes = 32'768;

    opening() { changes_.reserve(most_changes); }

    /// Call it only while `is_full` is false.
    void add(const line_change& change) { changes_.push_back(change); }
    bool is_full() const { return changes_.size() == most_changes; }
    const std::vector<line_change>& changes() const { return changes_; }

    /// Tells the `unnamed` lines apart by how often each changes: the clock most often, and CE least often.
    /// Returns nothing if two of them change equally often.
    std::optional<rewiring> order_by_activity(bus_lines unnamed) const;

    /// Changes what is kept to what it would have been with this connection.
    void rewire(const rewiring& connection);

    /// For a capture in which no transfer makes sense: a sentence that names the probable cause, if there is
    /// evidence of one. `channels` are the names of the lines' channels.
    std::optional<std::string> diagnose(const transfer_test& makes_sense,
                                        const std::array<std::string, line_count>& channels) const;

  private:
    std::vector<line_change> changes_;
};

} // namespace segframe::tool
