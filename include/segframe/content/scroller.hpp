// Scrolling. Nothing waits: the caller passes the time, which may wrap around.
#pragma once

#include "../support/divide.hpp"
#include "../support/time.hpp"
#include "styled_text_writer.hpp"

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
        uint32_t since = time_since(milliseconds{last_}, now);
        const uint32_t passed = divide(since, interval_);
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
    text_style text;
    uint32_t steps;
};

/// Text that fits stands still. Longer text leaves to the left, then comes back in from the right.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_scrolled(Store& store, Cells cells,
                                                     const scrolled_text& scrolled) {
    const size_t width = width_of(cells, scrolled.text);
    const size_t lap = width + cells.size();
    uint32_t in_lap = width <= cells.size() ? 0 : scrolled.steps;
    divide(in_lap, static_cast<uint32_t>(lap));
    const auto step = static_cast<size_t>(in_lap);
    return write_part(store, cells, scrolled.text,
                      static_cast<ptrdiff_t>(step <= width ? 0 : lap) - static_cast<ptrdiff_t>(step));
}

} // namespace detail

/// `lcd.print(field, banner.at(now))`. The characters are not copied, so they must outlive it.
class scroller {
  public:
    template <class Chars, detail::unless<Chars, text> = true>
    constexpr scroller(const Chars& characters, milliseconds step) : scroller{text{characters}, step} {}

    template <size_t Size>
    constexpr scroller(const char (&&characters)[Size], milliseconds step)
        : scroller{text{static_cast<const char (&&)[Size]>(characters)}, step} {}

    template <class Range, detail::enable_if_t<detail::is_text_range<Range>, bool> = true>
    constexpr scroller(const Range&& characters, milliseconds step)
        : scroller{text{static_cast<const Range&&>(characters)}, step} {}

    template <class Chars, class Given, detail::unless<Given, milliseconds> = true,
              class = detail::ask_for<milliseconds, Given>>
    scroller(const Chars&, Given);

    constexpr scroller(const text& characters, milliseconds step)
        : chars_{detail::access::state(characters).chars}, ticker_{step} {}

    constexpr detail::scrolled_text at(milliseconds now) { return {{chars_}, ticker_.ticks_at(now)}; }
    constexpr void restart(milliseconds now) { ticker_.restart(now); }

    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, char> at(Given);
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given> restart(Given);

  private:
    detail::counted_chars chars_;
    detail::ticker ticker_;
};

} // namespace segframe
