// Scrolling and blinking. Nothing waits: the caller passes the time, which may wrap around.
#pragma once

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
    text_style text;
    uint32_t steps;
};

/// Text that fits stands still. Longer text leaves to the left, then comes back in from the right.
template <class Store, class Cells>
SEGFRAME_OUT_OF_LINE constexpr status write_scrolled(Store& store, Cells cells,
                                                     const scrolled_text& scrolled) {
    const size_t width = width_of(cells, scrolled.text);
    const size_t lap = width + cells.size();
    const auto step = width <= cells.size() ? 0 : static_cast<size_t>(scrolled.steps % lap);
    return write_part(store, cells, scrolled.text,
                      static_cast<ptrdiff_t>(step <= width ? 0 : lap) - static_cast<ptrdiff_t>(step));
}

/// What a blinker keeps of its content: a copy, unless there can be none.
template <class Content, bool = is_convertible_v<const Content, Content> && array_size<Content> == 0>
struct kept_content {
    const Content* held;

    constexpr explicit kept_content(const Content& content) : held{&content} {}
    constexpr const Content& get() const { return *held; }
};

template <class Content> struct kept_content<Content, true> {
    Content held;

    constexpr explicit kept_content(const Content& content) : held(content) {}
    constexpr const Content& get() const { return held; }
};

template <size_t Size> struct kept_content<char[Size], false> : terminated_copy<Size> {
    using terminated_copy<Size>::terminated_copy;
    constexpr const char* get() const { return this->characters; }
};

template <class Content> struct shown_if {
    kept_content<Content> content;
    bool shown;
};

} // namespace detail

/// `lcd.print(field, banner.at(now))`. The characters are not copied, so they must outlive it.
class scroller {
  public:
    template <class Chars, detail::unless<Chars, text> = true>
    constexpr scroller(const Chars& characters, milliseconds step) : scroller{text{characters}, step} {}

    template <size_t Size>
    constexpr scroller(const char (&&characters)[Size], milliseconds step)
        : scroller{text{static_cast<const char (&&)[Size]>(characters)}, step} {}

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

/// `lcd.set(icon, blink.lit(now))` or `lcd.print(field, blink.show(42, now))`. It starts lit.
class blinker {
  public:
    /// `phase` is the time lit, and also the time dark.
    constexpr explicit blinker(milliseconds phase) : ticker_{phase} {}

    constexpr bool lit(milliseconds now) { return ticker_.ticks_at(now) % 2 == 0; }
    constexpr void restart(milliseconds now) { ticker_.restart(now); }

    /// The result holds a copy of the content, so it is safe to keep.
    template <class Content> constexpr auto show(const Content& content, milliseconds now) {
        using plain = detail::remove_cv_t<Content>;
        if constexpr (detail::is_same_v<Content, plain> || detail::array_size<Content> != 0) {
            return detail::shown_if<plain>{detail::kept_content<plain>{content}, lit(now)};
        } else {
            return show(plain{content}, now);
        }
    }

    template <class Given,
              detail::enable_if_t<!detail::is_convertible_v<const Given, milliseconds> &&
                                      !detail::is_same_v<Given, blinker>,
                                  bool> = true,
              class = detail::ask_for<milliseconds, Given>>
    explicit blinker(Given);
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, bool> lit(Given);
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given> restart(Given);
    template <class Content, class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, char> show(const Content&, Given);

  private:
    detail::ticker ticker_;
};

} // namespace segframe
