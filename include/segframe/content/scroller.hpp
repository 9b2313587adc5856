// Scrolling. Nothing waits: the caller passes the time, which may wrap around.
#pragma once

#include "../support/divide.hpp"
#include "../support/narrow_cast.hpp"
#include "../support/time.hpp"
#include "styled_text_writer.hpp"

namespace segframe {
namespace detail {

/// What a scroller shows at one moment.
struct scrolled_text {
    text_style text;
    uint32_t elapsed = 0; ///< milliseconds since the start
    uint32_t step = 1;    ///< milliseconds for each cell that the text moves
    uint32_t pause = 0;   ///< milliseconds that the text stands still at the start of a lap
    bool once = false;    ///< whether there is only one lap
};

/// How many steps the text has moved. A lap is the pause and then `steps_in_lap` steps.
SEGFRAME_INLINE constexpr uint32_t steps_into_lap(const scrolled_text& scrolled, uint32_t steps_in_lap) {
    uint32_t time = scrolled.elapsed;
    const uint32_t time_of_lap = scrolled.pause + steps_in_lap * scrolled.step;
    if (!scrolled.once && time_of_lap != 0) {
        divide(time, time_of_lap); // leaves the remainder in `time`
    }
    time = time > scrolled.pause ? time - scrolled.pause : 0;
    return divide(time, scrolled.step);
}

/// Text that fits stands still. Longer text leaves to the left, then comes back in from the right.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_scrolled(Store& store, Cells cells,
                                                     const scrolled_text& scrolled) {
    const size_t width = width_of(cells, scrolled.text);
    // The cell of the first character. It is negative when that character has left the field.
    auto start = static_cast<ptrdiff_t>(indent_for(scrolled.text.where, width, cells.size()));
    if (width > cells.size()) {
        const auto steps_in_lap = narrow_cast<uint32_t>(width + cells.size());
        const uint32_t steps = steps_into_lap(scrolled, steps_in_lap);
        const bool comes_back = steps > width && !scrolled.once;
        start = comes_back ? static_cast<ptrdiff_t>(steps_in_lap - steps)
                           : -static_cast<ptrdiff_t>(smaller(steps, narrow_cast<uint32_t>(width)));
    }
    return write_part(store, cells, scrolled.text, start);
}

} // namespace detail

/// Scrolls text that is too long for its field, one cell in each `step`: `lcd.print(field, banner.at(now))`.
/// The characters are not copied, so they must outlive it.
class scroller {
  public:
    /// Scrolls anything that `sf::text` takes, one cell in each `step`. A step of 0 counts as 1 ms.
    template <class Chars, detail::unless<Chars, text> = true>
    constexpr scroller(const Chars& characters, milliseconds step) : scroller{text{characters}, step} {}

    /// Warns of a temporary array, which is gone before the scroller reads it.
    template <size_t Size>
    constexpr scroller(const char (&&characters)[Size], milliseconds step)
        : scroller{text{static_cast<const char (&&)[Size]>(characters)}, step} {}

    /// Takes a temporary string view. Warns of a temporary string, which is gone before the scroller reads
    /// it.
    template <class Range, detail::enable_if_t<detail::is_text_range<Range>, bool> = true>
    constexpr scroller(const Range&& characters, milliseconds step)
        : scroller{text{static_cast<const Range&&>(characters)}, step} {}

    /// Catches a step without its unit, and says what to write.
    template <class Chars, class Given, detail::unless<Given, milliseconds> = true,
              class = detail::ask_for<milliseconds, Given>>
    scroller(const Chars&, Given);

    /// Scrolls text with options, one cell in each `step`. Text that fits stands still, where it is aligned.
    constexpr scroller(const text& characters, milliseconds step)
        : state_{detail::access::state(characters), 0, detail::larger<uint32_t>(step.value, 1)} {}

    /// Makes the text stand still at its start for this long, each time before it moves. Changes this
    /// scroller.
    constexpr scroller& pause(milliseconds time) & {
        state_.pause = time.value;
        return *this;
    }
    /// A copy in which the text stands still at its start for this long, each time before it moves.
    [[nodiscard]] constexpr scroller pause(milliseconds time) const& {
        scroller changed = *this;
        return changed.pause(time);
    }

    /// Makes the text leave to the left once. The field is then blank until `restart`. Text that fits stays.
    /// Changes this scroller.
    constexpr scroller& once() & {
        state_.once = true;
        return *this;
    }
    /// A copy in which the text leaves to the left once. The field is then blank until `restart`. Text that
    /// fits stays.
    [[nodiscard]] constexpr scroller once() const& {
        scroller changed = *this;
        return changed.once();
    }

    /// Content for `print`: the text as it stands now. The first call starts the scroller. Call it at least
    /// once in 49 days. A time slightly before the last one counts as no time.
    SEGFRAME_INLINE constexpr detail::scrolled_text at(milliseconds now) {
        advance(now);
        return state_;
    }

    /// After `once`, true when the pause and one step for each character have passed. By then the text has
    /// left any field in which it scrolls. Without `once`, it is always false.
    constexpr bool finished(milliseconds now) {
        advance(now);
        if (!state_.once || state_.elapsed < state_.pause) {
            return false;
        }
        uint32_t moving = state_.elapsed - state_.pause;
        return detail::divide(moving, state_.step) >= detail::count_characters(state_.text);
    }

    /// Puts the text back at its start.
    SEGFRAME_INLINE constexpr void restart(milliseconds now) {
        last_ = now;
        state_.elapsed = 0;
        running_ = true;
    }

    // Each of these catches a wrong call, and says what to write.
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, char> at(Given);
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, bool> finished(Given);
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given> restart(Given);
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given> pause(Given) const&;
    template <class Later = void> constexpr detail::scrolled_text at(milliseconds /*now*/) const {
        static_assert(detail::always_false<Later>,
                      "segframe: a scroller remembers the time, so declare it without const or constexpr");
        return {};
    }

  private:
    SEGFRAME_OUT_OF_LINE constexpr void advance(milliseconds now) {
        if (!running_) {
            restart(now);
        }
        const uint32_t passed = detail::time_since(last_, now);
        last_.value += passed;
        state_.elapsed += passed;
        const bool wrapped = state_.elapsed < passed;
        if (wrapped) {
            constexpr uint32_t long_ago =
                0x8000'0000; // any large time, so that a finished pass stays finished
            state_.elapsed = long_ago;
        }
    }

    detail::scrolled_text state_;
    milliseconds last_{};
    bool running_ = false;
};

} // namespace segframe
