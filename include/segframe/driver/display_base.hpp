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

/// What every `display` of a panel has, whatever its bus. No call here sends anything.
template <class Panel> class display_base : public canvas_of<Panel> {
    using plan = plan_of<Panel>;
    using power = detail::power<plan>;
    template <class Control> using rate = rate_control<plan, Control::id>;

  public:
    /// Makes every frame pending, so that the next flush or hand-over sends them all.
    constexpr void invalidate() { this->state_.pending = plan::all_frames; }

    /// True if a frame has changed, or must be sent again, and waits for a flush or a hand-over.
    constexpr bool pending() const { return this->state_.pending != 0; }

    /// Instead of `flush`: copies the pending frames into an outbox, for DMA or another task to send. Returns
    /// `busy` if the outbox is still sending, and the frames then stay pending. After a failed transfer it
    /// copies every frame.
    template <cores Cores> status hand_over(outbox<Panel, Cores>& box) {
        return detail::hand_over(this->state_, access::state(box));
    }

    using canvas_of<Panel>::show;

    template <class Other> void hand_over(const Other& /*box*/) {
        static_assert(always_false<Other>,
                      "segframe: hand_over() takes an sf::outbox of the display's own panel");
    }

    /// Copies every segment from an image. Ports, LEDs, contrast and sleep stay as they are.
    constexpr void show(const basic_image<plan>& picture) {
        copy_segments<kept_in::ram>(this->state_, access::state(picture).bytes.items);
    }

    template <class Other, unless<Other, basic_image<plan>> = true>
    constexpr void show(const Other& /*other*/) {
        static_assert(always_false<Other>,
                      "segframe: show() takes an image of this panel; for text, use print(field, text)");
    }

    /// `show<splash>()` copies every segment from a constant image, which then stays in flash on AVR too.
    template <const auto& Image> constexpr void show() {
        require_own<frame_store<plan, true>, typename flash_copy<Image>::plan>();
        copy_segments<kept_in::flash>(this->state_, flash_copy<Image>::bytes.items);
    }

    /// A copy of the frames, with all that has been drawn, whether or not it has been sent.
    constexpr basic_image<plan> image() const {
        basic_image<plan> copy;
        access::state(copy).bytes = this->state_.bytes;
        return copy;
    }

    /// Sets the contrast. Returns `out_of_range`, and changes nothing, if the chip lacks that step or if the
    /// supply in the settings makes it unstable.
    constexpr status contrast(contrast_step step) { return power::contrast(this->state_, step); }

    /// Sets the nearest frame rate that the chip has. Returns `out_of_range`, and changes nothing, for a rate
    /// outside its range.
    constexpr status frame_rate(hertz wanted) { return rate<fields::fc>::set(this->state_, wanted); }

    /// `frame_rate<80>()` sets the nearest frame rate in hertz. The compiler checks it, and links no table.
    template <uint32_t Hertz> constexpr void frame_rate() {
        rate<fields::fc>::template set<Hertz>(this->state_);
    }

    /// Sets the nearest PWM rate that the chip has. Returns `out_of_range`, and changes nothing, for a rate
    /// outside its range, or one that has another number of duty steps than the rate in the settings.
    constexpr status pwm_rate(hertz wanted) { return rate<fields::pf>::set(this->state_, wanted); }

    /// `pwm_rate<293>()` sets the nearest PWM rate in hertz. The compiler checks it, and links no table.
    template <uint32_t Hertz> constexpr void pwm_rate() {
        rate<fields::pf>::template set<Hertz>(this->state_);
    }

    /// `blank()` turns every segment off, and `blank(false)` shows the image again. Ports keep running.
    constexpr void blank(bool off = true) { power::blank(this->state_, off); }

    /// Enters power saving. The display and PWM stop, general-purpose ports hold their level, and any key is
    /// still reported. The image is kept.
    constexpr void sleep() { power::sleep(this->state_); }

    /// Enters power saving with only the last `rows` scan lines live. Returns `out_of_range`, and changes
    /// nothing, if the chip does not offer that number.
    constexpr status sleep(wake_rows rows) { return power::sleep(this->state_, rows); }

    /// Leaves power saving. A key does not do this by itself.
    constexpr void wake() { power::wake(this->state_); }

    // Each of these catches a bare number, and says which unit to write.
    template <class Given, unless<Given, contrast_step> = true> ask_for<contrast_step, Given> contrast(Given);
    template <class Given, unless<Given, hertz> = true> ask_for<hertz, Given> frame_rate(Given);
    template <class Given, unless<Given, hertz> = true> ask_for<hertz, Given> pwm_rate(Given);
    template <class Given, unless<Given, wake_rows> = true> ask_for<wake_rows, Given> sleep(Given);
};

} // namespace segframe::detail
