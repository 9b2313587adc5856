// The run-time facade: an image, the set of frames that changed, and a bus.
#pragma once

#include "../glass/glass_table.hpp"
#include "outbox.hpp"
#include "power.hpp"
#include "rates.hpp"
#include "send.hpp"

namespace segframe {

/// For a display whose frames leave through an `outbox`.
struct no_bus {};

namespace detail {

#if defined(__GNUC__) || defined(_MSC_VER)
template <class Type>
inline constexpr bool is_stateless = __is_empty(Type) && __is_trivial(Type) && __is_constructible(Type);
#else
template <class Type> inline constexpr bool is_stateless = is_same_v<Type, no_bus>;
#endif

template <class Bus, bool = is_stateless<Bus>> class bus_link {
  public:
    constexpr explicit bus_link(Bus& bus) : bus_{&bus} {}
    Bus& bus() const { return *bus_; }

  private:
    Bus* bus_;
};

template <class Bus> class bus_link<Bus&, false> {
    static_assert(always_false<Bus>, "segframe: name the bus's type without a reference");
};

/// One object of a bus with no state is as good as another, so no pointer is kept.
template <class Bus> class bus_link<Bus, true> {
  public:
    constexpr bus_link() = default;
    constexpr explicit bus_link(Bus& /*bus*/) {}
    static Bus bus() { return Bus{}; }
};

template <class Panel, class Plan = plan_of<Panel>>
using canvas_of = canvas<frame_store<Plan, true>, tag_of<Panel::glass>>;

} // namespace detail

/// Drawing calls change the image and send nothing. Use a display from one thread or interrupt only.
template <class Panel, class Bus = no_bus>
class display : public detail::canvas_of<Panel>, private detail::bus_link<Bus> {
    using plan = detail::plan_of<Panel>;
    using link = detail::bus_link<Bus>;
    using power = detail::power<plan>;

  public:
    constexpr display() = default;

    /// The bus must outlive the display.
    constexpr explicit display(Bus& bus) : link{bus} {}

    constexpr explicit display(Bus&& bus) : link{bus} {
        if constexpr (!detail::is_stateless<Bus>) {
            static_assert(detail::refuses_temporary<Bus>());
        }
    }

    template <class Other, detail::enable_if_t<detail::is_same_v<Bus, no_bus> &&
                                                   !detail::one_of<Other, display, const display>,
                                               bool> = true>
    constexpr explicit display(Other& /*bus*/) {
        static_assert(detail::always_false<Other>,
                      "segframe: name the bus's type too: sf::display<panel, decltype(bus)> lcd{bus}");
    }

    /// Sends every frame. The one that turns the display on goes last.
    status begin() { return refresh(); }

    /// The same, with the INH pin held low until the frames are in. It stays low after a failure.
    /// `Pin` has `void inhibit(sf::level)` and `void wait(sf::nanoseconds)`.
    template <class Pin> status begin(Pin& pin) {
        static_assert(plan::chips.table().has_inhibit_pin,
                      "segframe: this chip has no INH pin: call begin()");
        static_assert(detail::has_inhibit<Pin> && detail::has_wait<Pin>,
                      "segframe: the INH pin needs void inhibit(sf::level) and void wait(sf::nanoseconds)");
        pin.inhibit(level::low);
        const status result = begin();
        if (result == status::ok) {
            pin.wait(nanoseconds{10'000});
            pin.inhibit(level::high);
        }
        return result;
    }

    /// Sends the frames that changed. After a failure, that frame and the later ones stay pending.
    SEGFRAME_INLINE status flush() { return pending() ? send_pending() : status::ok; }

    /// Sends every frame again, for a chip that a brown-out or a discharge may have upset.
    status refresh() {
        invalidate();
        return send_pending();
    }

    /// Spreads a refresh over time: sends the next frame in turn, and any that changed.
    /// `Panel::frame_count` calls send them all.
    status refresh_next() {
        auto& step = this->state_.refresh_step;
        this->state_.touch(1U << step);
        step = static_cast<uint8_t>(step + 1U == plan::frame_count ? 0 : step + 1);
        return send_pending();
    }

    /// Marks every frame as changed, and sends nothing.
    constexpr void invalidate() { this->state_.pending = plan::all_frames; }

    constexpr bool pending() const { return this->state_.pending != 0; }

    /// Instead of `flush`: copies the frames that changed into an outbox, unless it is still busy.
    template <cores Cores> status hand_over(outbox<Panel, Cores>& box) {
        return detail::hand_over(this->state_, detail::access::state(box));
    }

    using detail::canvas_of<Panel>::show;

    template <class Other> void hand_over(const Other& /*box*/) {
        static_assert(detail::always_false<Other>,
                      "segframe: hand_over() takes an sf::outbox of the display's own panel");
    }

    /// Takes an image's segments. Ports, LEDs, contrast and sleep stay as they are.
    constexpr void show(const detail::basic_image<plan>& picture) {
        detail::copy_segments<detail::kept_in::ram>(this->state_, detail::access::state(picture).bytes.items);
    }

    template <class Other, detail::unless<Other, detail::basic_image<plan>> = true>
    constexpr void show(const Other& /*other*/) {
        static_assert(detail::always_false<Other>,
                      "segframe: show() takes an image of this panel; for text, use print(field, text)");
    }

    /// `show<splash>()`: the same for a constant image, which then stays in flash on AVR too.
    template <const auto& Image> constexpr void show() {
        detail::require_own<detail::frame_store<plan, true>, typename detail::flash_copy<Image>::plan>();
        detail::copy_segments<detail::kept_in::flash>(this->state_, detail::flash_copy<Image>::bytes.items);
    }

    /// A copy of the frames as they stand.
    constexpr detail::basic_image<plan> image() const {
        detail::basic_image<plan> copy;
        detail::access::state(copy).bytes = this->state_.bytes;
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
    template <class Given, detail::unless<Given, contrast_step> = true>
    detail::ask_for<contrast_step, Given> contrast(Given);
    template <class Given, detail::unless<Given, hertz> = true>
    detail::ask_for<hertz, Given> frame_rate(Given);
    template <class Given, detail::unless<Given, hertz> = true> detail::ask_for<hertz, Given> pwm_rate(Given);
    template <class Given, detail::unless<Given, wake_rows> = true>
    detail::ask_for<wake_rows, Given> sleep(Given);

  private:
    template <class Control> using rate = detail::rate_control<plan, Control::id>;

    status send_pending() {
        static_assert(!detail::is_same_v<Bus, no_bus>,
                      "segframe: this display has no bus: name one, or use hand_over");
        auto&& bus = link::bus();
        if constexpr (detail::leds_need_care<plan>()) {
            auto& state = this->state_;
            detail::dark_frame<plan> dark;
            dark.prepare(state);
            const bool begun = !dark.due() || detail::write_frame(bus, dark.frame(), dark.size);
            if (begun && send_frames(bus) == status::ok) {
                return status::ok;
            }
            dark.take_back(state);
            return status::bus_error;
        } else {
            return send_frames(bus);
        }
    }

    template <class AnyBus> SEGFRAME_INLINE status send_frames(AnyBus& bus) {
        auto& state = this->state_;
        // Taken first, so that what is drawn while the bus waits stays pending.
        detail::fast<typename plan::frame_set> left = state.pending;
        state.pending = 0;
        if constexpr (plan::frame_count == 1) {
            if (!detail::write_step<plan>(bus, state.bytes.items, detail::constant<0>{})) {
                state.touch(1);
                return status::bus_error;
            }
        } else {
            for (size_t step = 0; left != 0; left >>= 1, ++step) {
                if ((left & 1) != 0 && !detail::write_step<plan>(bus, state.bytes.items, step)) {
                    state.touch(static_cast<unsigned>(left << step));
                    return status::bus_error;
                }
            }
        }
        return status::ok;
    }
};

} // namespace segframe
