// The chip that a command is about, from --chip, --duty and the layout options.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include <segframe/core/device.hpp>

namespace segframe::tool {

struct chip_options {
    std::string name;
    std::string duty;
    std::string layout_path;
    bool placeholder = false;
};

inline constexpr std::string_view pair_name = "bu97540-pair";

class target {
  public:
    explicit target(const chip_options& options);

    // The boards point at the specs.
    target(const target&) = delete;
    target& operator=(const target&) = delete;

    /// One spec, or the master's and the slave's.
    const std::deque<detail::chip_spec>& specs() const { return specs_; }

    enum class baseline : uint8_t { zeros, library_defaults };

    /// Applies assignments such as "KM=110" to every chip. The result is valid until the next call.
    const detail::device& configure(baseline start, const std::vector<std::string>& assignments);

  private:
    std::deque<detail::chip_spec> specs_;
    std::deque<detail::board> boards_;
    std::deque<detail::device> device_;
};

} // namespace segframe::tool
