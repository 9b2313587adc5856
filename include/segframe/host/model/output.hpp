// What ports and LEDs put out, and whether one flashed on the way to its setting.
#pragma once

#include <string>
#include <vector>

#include <fmt/format.h>

namespace segframe {
namespace host {

/// What a port or LED puts out: on for `on` steps in every `steps`. A steady level has one step.
struct output {
    unsigned on = 0;
    unsigned steps = 1;

    /// True if it is never on.
    bool off() const { return on == 0; }

    /// True if it is always on.
    bool full() const { return on == steps; }

    /// True if the duties are equal, so 1 in 4 equals 64 in 256.
    friend bool operator==(output left, output right) {
        return left.on * right.steps == right.on * left.steps;
    }
    friend bool operator!=(output left, output right) { return !(left == right); }
};

} // namespace host

namespace detail {

/// Watches one output for a flash: a moment at which it is brighter than both its old and its new setting.
class flash_watch {
  public:
    /// Records a setting that the output has taken.
    void see(host::output level) {
        now_ = level;
        peak_ = brighter(level, peak_) ? level : peak_;
    }

    /// Adds a line to `flashes` if the output has flashed since the last call, and starts a new period.
    void end_period(const std::string& name, std::vector<std::string>& flashes) {
        if (brighter(peak_, before_) && brighter(peak_, now_)) {
            flashes.push_back(fmt::format("{} went to {}/{} between {}/{} and {}/{}", name, peak_.on,
                                          peak_.steps, before_.on, before_.steps, now_.on, now_.steps));
        }
        before_ = peak_ = now_;
    }

  private:
    static bool brighter(host::output left, host::output right) {
        return left.on * right.steps > right.on * left.steps;
    }

    host::output before_;
    host::output peak_;
    host::output now_;
};

} // namespace detail
} // namespace segframe
