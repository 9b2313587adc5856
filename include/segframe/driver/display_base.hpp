// The calls of a display that need no bus. They change its frames, and record which frames changed.
#pragma once

#include "../glass/glass_table.hpp"
#include "outbox.hpp"
#include "power.hpp"
#include "rates.hpp"
#include "send.hpp"

namespace segframe::detail {

template <class Panel, class Plan = plan_of<Panel>>
using canvas_of = canvas<frame_store<Plan, true>, tag_of<Panel::glass>>;

template <class Panel> class display_base : public canvas_of<Panel> {
    using plan = plan_of<Panel>;
    using power = detail::power<plan>;
    template <class Control> using rate = rate_control<plan, Control::id>;

  public:
    /// Marks every frame as changed, and sends nothing.
    constexpr void invalidate() { this->state_.pending = plan::all_frames; }

    constexpr bool pending() const { return this->state_.pending != 0; }

    /// Instead of `flush`: copies the frames that changed into an outbox, unless it is still busy.
    template <cores Cores> status hand_over(outbox<Panel, Cores>& box) {
        return detail::hand_over(this->state_, access::state(box));
    }

    using canvas_of<Panel>::show;

    template <class Other> void hand_over(const Other& /*box*/) {
        static_assert(always_false<Other>,
                      "segframe: hand_over() takes an sf::outbox of the display's own panel");
    }

    /// Takes an image's segments. Ports, LEDs, contrast and sleep stay as they are.
    constexpr void show(const basic_image<plan>& picture) {
        copy_segments<kept_in::ram>(this->state_, access::state(picture).bytes.items);
    }

    template <class Other, unless<Other, basic_image<plan>> = true>
    constexpr void show(const Other& /*other*/) {
        static_assert(always_false<Other>,
                      "segframe: show() takes an image of this panel; for text, use print(field, text)");
    }

    /// `show<splash>()`: the same for a constant image, which then stays in flash on AVR too.
    template <const auto& Image> constexpr void show() {
        require_own<frame_store<plan, true>, typename flash_copy<Image>::plan>();
        copy_segments<kept_in::flash>(this->state_, flash_copy<Image>::bytes.items);
    }

    /// A copy of the frames as they stand.
    constexpr basic_image<plan> image() const {
        basic_image<plan> copy;
        access::state(copy).bytes = this->state_.bytes;
        return copy;
    }

    constexpr status contrast(contrast_step step) { return power::contrast(this->state_, step); }

    /// Picks the nearest rate that the chip has. `frame_rate<80>()` is checked by the compiler, and needs no
    /// table.
    constexpr status frame_rate(hertz wanted) { return rate<fields::fc>::set(this->state_, wanted); }
    template <uint32_t Hertz> constexpr void frame_rate() {
        rate<fields::fc>::template set<Hertz>(this->state_);
    }

    /// The same, among the rates with as many duty steps as the one in the settings.
    constexpr status pwm_rate(hertz wanted) { return rate<fields::pf>::set(this->state_, wanted); }
    template <uint32_t Hertz> constexpr void pwm_rate() {
        rate<fields::pf>::template set<Hertz>(this->state_);
    }

    /// Turns the segments off or on again. The image is kept.
    constexpr void blank(bool off = true) { power::blank(this->state_, off); }

    /// Power saving: the display and PWM stop, general-purpose ports hold, and any key is still reported.
    constexpr void sleep() { power::sleep(this->state_); }
    constexpr status sleep(wake_rows rows) { return power::sleep(this->state_, rows); }
    constexpr void wake() { power::wake(this->state_); }

    // Each of these catches a bare number, and says which unit to write.
    template <class Given, unless<Given, contrast_step> = true> ask_for<contrast_step, Given> contrast(Given);
    template <class Given, unless<Given, hertz> = true> ask_for<hertz, Given> frame_rate(Given);
    template <class Given, unless<Given, hertz> = true> ask_for<hertz, Given> pwm_rate(Given);
    template <class Given, unless<Given, wake_rows> = true> ask_for<wake_rows, Given> sleep(Given);
};

} // namespace segframe::detail
