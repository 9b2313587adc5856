// Pins for `bit_bang_bus` that lead to modelled chips, and the clock that they all live by.
#pragma once

#include "../../diagnostics/wrong_arguments.hpp"
#include "chip_model.hpp"

namespace segframe::host {

/// The wires to one or more modelled chips. It serves as the pins of a `bit_bang_bus`, and as the INH pin. It
/// also keeps the models' time, which passes only in `wait`.
class wires {
  public:
    /// Puts a model on the wires. It must outlive them, or be disconnected first.
    void connect(chip_model& chip) {
        chip.advance(now_);
        chip.decoder_.start(now_, levels_);
        chips_.push_back(&chip);
    }

    /// Takes a model off the wires, so that it may end before them.
    void disconnect(const chip_model& chip) {
        chips_.erase(std::remove(chips_.begin(), chips_.end(), &chip), chips_.end());
    }

    /// Drives CE.
    void chip_enable(level wanted) {
        const bool rises = wanted == level::high && !levels_.enable;
        drive(levels_.enable, wanted);
        if (rises && clock_floats_) {
            report_floating_clock();
        }
    }

    /// Drives the clock line.
    void clock(level wanted) {
        clock_floats_ = false;
        drive(levels_.clock, wanted);
    }

    /// Drives the chips' data input.
    void data(level wanted) { drive(levels_.data, wanted); }

    /// Stops driving the clock line until the next `clock`, as an SPI may when it is turned off. While CE is
    /// high that is an error in every chip, because a stray edge would shift the frame.
    void float_clock() {
        if (levels_.enable && !clock_floats_) {
            report_floating_clock();
        }
        clock_floats_ = true;
    }

    /// Drives INH on each chip that has the pin. It starts high.
    void inhibit(level wanted) {
        for (chip_model* chip : chips_) {
            chip->inhibit(wanted == level::low);
        }
    }

    /// The level of the key data line. It is high unless a chip pulls it low.
    level data_out() const {
        const bool pulled = std::any_of(chips_.begin(), chips_.end(),
                                        [](const chip_model* chip) { return chip->pulls_data_out_low(); });
        return stuck_.value_or(pulled ? level::low : level::high);
    }

    /// Shorts the key data line to a level. `std::nullopt` removes the short.
    void stick_data_out(std::optional<level> at) { stuck_ = at; }

    /// Lets time pass for every model on the wires. It returns at once.
    void wait(nanoseconds time) { pass(detail::instant{time.value}); }

    /// Lets time pass for every model on the wires. It returns at once.
    void wait(milliseconds time) { pass(std::chrono::milliseconds{time.value}); }

    template <class Given, detail::enable_if_t<detail::is_integer<Given>, bool> = true>
    detail::ask_for<milliseconds, Given> wait(Given);

    /// The time since the wires were made. It wraps, as a microcontroller's counter does.
    milliseconds now() const { return milliseconds{now_ / std::chrono::milliseconds{1}}; }

  private:
    void drive(bool& line, level wanted) {
        if (line == (wanted == level::high)) {
            return;
        }
        line = !line;
        for (chip_model* chip : chips_) {
            chip->update(levels_);
        }
    }

    void report_floating_clock() {
        for (chip_model* chip : chips_) {
            chip->note({"the clock line floats while CE is high"});
        }
    }

    void pass(detail::instant time) {
        now_ += time;
        for (chip_model* chip : chips_) {
            chip->advance(now_);
        }
    }

    std::vector<chip_model*> chips_;
    detail::pin_levels levels_;
    detail::instant now_{};
    std::optional<level> stuck_;
    bool clock_floats_ = false;
};

} // namespace segframe::host
