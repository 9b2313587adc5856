// Scrolling and blinking. Nothing waits: the caller passes the time, which may wrap around.
#pragma once

#include "text_writer.hpp"

namespace segframe {
namespace detail {

/// Counts whole intervals from the first time that it is asked. It only ever subtracts times, so it is right
/// across a wrap if it is asked at least once in 49 days.
class ticker {
  public:
    constexpr explicit ticker(milliseconds interval) : interval_{larger<uint32_t>(interval.value, 1)} {}

    constexpr uint32_t ticks_at(milliseconds now) {
        if (!running_) {
            restart(now);
        }
        const uint32_t passed = (now.value - last_) / interval_;
        last_ += passed * interval_;
        return ticks_ += passed;
    }

    constexpr void restart(milliseconds now) {
        last_ = now.value;
        ticks_ = 0;
        running_ = true;
    }

  private:
    uint32_t interval_;
    uint32_t last_ = 0;
    uint32_t ticks_ = 0;
    bool running_ = false;
};

struct scrolled_text {
    counted_chars chars;
    uint32_t steps;
};

/// Text that fits stands still. Longer text leaves to the left, then comes back in from the right.
template <class Cells, class Store>
constexpr status write_scrolled(Cells cells, Store& store, scrolled_text text) {
    const size_t width = width_of(cells, text.chars);
    const auto step = width <= cells.size() ? 0 : static_cast<size_t>(text.steps % (width + cells.size()));
    return step <= width ? write_part(cells, store, text.chars, step, 0)
                         : write_part(cells, store, text.chars, 0, cells.size() - (step - width));
}

/// Refers to its content, so it lives no longer than the call to `print`.
template <class Content> struct shown_if {
    const Content& content;
    bool shown;
};

} // namespace detail

/// `lcd.print(field, banner.at(now))`. The characters are not copied.
class scroller {
  public:
    constexpr scroller(const char* characters, milliseconds step) : scroller{text{characters}, step} {}
    constexpr scroller(const text& characters, milliseconds step)
        : chars_{detail::access::state(characters).chars}, ticker_{step} {}

    constexpr detail::scrolled_text at(milliseconds now) { return {chars_, ticker_.ticks_at(now)}; }
    constexpr void restart(milliseconds now) { ticker_.restart(now); }

  private:
    detail::counted_chars chars_;
    detail::ticker ticker_;
};

/// `lcd.set(icon, blink.lit(now))` or `lcd.print(field, blink.show(42, now))`. It starts lit.
class blinker {
  public:
    /// `phase` is the time lit, and also the time dark.
    constexpr explicit blinker(milliseconds phase) : ticker_{phase} {}

    constexpr bool lit(milliseconds now) { return ticker_.ticks_at(now) % 2 == 0; }
    constexpr void restart(milliseconds now) { ticker_.restart(now); }

    template <class Content>
    constexpr detail::shown_if<Content> show(const Content& content, milliseconds now) {
        return {content, lit(now)};
    }

  private:
    detail::ticker ticker_;
};

} // namespace segframe
