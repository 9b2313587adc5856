// Blinking. Nothing waits: the caller passes the time, which may wrap around.
#pragma once

#include "../image/canvas.hpp"
#include "../support/divide.hpp"
#include "../support/time.hpp"
#include "text.hpp"

namespace segframe {
namespace detail {

/// What `blinker::show` keeps of its content. This form keeps a pointer, for content that cannot be copied.
/// The two forms below keep a copy.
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

/// Content that is shown whole in the lit phase. In the dark phase, `count` cells from `first` go blank.
template <class Content> struct partly_shown_if {
    kept_content<Content> content;
    bool shown;
    unsigned first;
    unsigned count;
};

/// Content that is shown in the lit phase, and blank in the dark one.
template <class Content> struct shown_if {
    kept_content<Content> content;
    bool shown;

    /// Blinks only `count` cells, from cell `first`. Cells count from 0 at the left of the field. Points,
    /// colons and icons stay. If the field lacks one of these cells, `print` changes nothing and returns
    /// `out_of_range`.
    template <class First, class Count = int>
    [[nodiscard]] SEGFRAME_DRAWING_CALL constexpr partly_shown_if<Content> only(First first,
                                                                                Count count = 1) const {
        static_assert(is_integer<First> && is_integer<Count>,
                      "segframe: only() takes plain integers: only(first) or only(first, count)");
        return {content, shown, saturated<unsigned, 0xFF>(first), saturated<unsigned, 0xFF>(count)};
    }
};

} // namespace detail

/// Blinks icons and fields: `lcd.set(icon, blink.lit(now))` or `lcd.print(field, blink.show(42, now))`. Its
/// first lit phase starts at the first call of `lit`, `show` or `restart`, not at time 0. Give it the time at
/// least once in 49 days. A time slightly before the last one counts as no time.
class blinker {
  public:
    /// `phase` is the time lit, and also the time dark. A phase of 0 counts as 1 ms.
    constexpr explicit blinker(milliseconds phase) : phase_{detail::larger<uint32_t>(phase.value, 1)} {}

    /// True if `now` is in a lit phase. The first call starts a lit phase, unless `restart` or `show` came
    /// first.
    SEGFRAME_OUT_OF_LINE constexpr bool lit(milliseconds now) {
        if (!running_) {
            restart(now);
        }
        uint32_t elapsed = detail::time_since(phase_start_, now);
        const uint32_t phases = detail::divide(elapsed, phase_);
        phase_start_.value += phases * phase_;
        const bool has_flipped = phases % 2 == 1;
        lit_ = lit_ != has_flipped;
        return lit_;
    }

    /// Starts a lit phase now.
    SEGFRAME_INLINE constexpr void restart(milliseconds now) {
        phase_start_ = now;
        lit_ = true;
        running_ = true;
    }

    /// Content for `print`: the given content in the lit phase, and a blank field in the dark phase. The
    /// result holds a copy of the content, if it can be copied. It does not copy the characters behind a
    /// pointer or an `sf::text`.
    template <class Content>
    SEGFRAME_DRAWING_CALL constexpr auto show(const Content& content, milliseconds now) {
        using plain = detail::remove_cv_t<Content>;
        if constexpr (detail::is_same_v<Content, plain> || detail::array_size<Content> != 0) {
            return detail::shown_if<plain>{detail::kept_content<plain>{content}, lit(now)};
        } else {
            return show(plain{content}, now); // the content is volatile, so read it once
        }
    }

    // Each of these catches a time without its unit, and says what to write.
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

    // Each of these catches a call on a const blinker. `Later` delays the error until there is such a call.
    template <class Later = void> constexpr bool lit(milliseconds /*now*/) const {
        return refuse_const<Later>();
    }
    template <class Content> constexpr auto show(const Content& /*content*/, milliseconds /*now*/) const {
        static_assert(refuse_const<Content>());
        return detail::nothing{};
    }
    template <class Later = void> constexpr void restart(milliseconds /*now*/) const {
        refuse_const<Later>();
    }

  private:
    template <class Later> static constexpr bool refuse_const() {
        static_assert(detail::always_false<Later>,
                      "segframe: a blinker remembers the time, so declare it without const or constexpr");
        return true;
    }

    uint32_t phase_;
    milliseconds phase_start_{};
    bool lit_ = true;
    bool running_ = false;
};

} // namespace segframe
