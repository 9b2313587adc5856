// The chip that a command is about, from --chip, --duty and the layout flags.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include <segframe/settings/chip_set.hpp>

namespace segframe::tool {

/// The values of --chip, --duty, --layout and --placeholder-layout.
struct chip_options {
    std::string name;
    std::string duty;
    std::string layout_path;
    bool placeholder = false;
};

inline constexpr std::string_view pair_name = "bu97540-pair";

/// The chip, or the pair of chips, that the flags name.
class target {
  public:
    /// Finds the chip, and reads any layout file. Throws `failure` if the flags do not name exactly one
    /// layout.
    explicit target(const chip_options& options);

    // It cannot be copied, because its frames point at its chips.
    target(const target&) = delete;
    target& operator=(const target&) = delete;

    /// One chip, or a master and a slave.
    const std::deque<detail::resolved_chip>& resolved_chips() const { return resolved_; }

    /// True if the chip is not a shipped one, so that the layout file gave its table too.
    bool defined_by_file() const { return defined_by_file_; }

    /// What the control fields hold before any assignment.
    enum class baseline : uint8_t { zeros, library_defaults };

    /// Applies assignments such as "KM=110" to every chip, and throws `failure` for a bad one. The result is
    /// valid until the next call.
    const detail::chip_set& configure(baseline start, const std::vector<std::string>& assignments);

  private:
    std::deque<detail::resolved_chip> resolved_;
    std::deque<detail::initial_frames> initial_;
    std::deque<detail::chip_set> chip_set_;
    bool defined_by_file_ = false;
};

} // namespace segframe::tool
