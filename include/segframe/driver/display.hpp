// A display: the frames of a panel, the set of those that changed, and the calls that send them.
#pragma once

#include "bus_link.hpp"
#include "display_base.hpp"
#include "send.hpp"

namespace segframe {

template <class Panel, class Bus = no_bus> class display;

namespace detail {

/// A display with a bus derives from the one without, so that `display<Panel>&` refers to either.
template <class Panel, class Bus>
using base_of_display = conditional_t<is_same_v<Bus, no_bus>, display_base<Panel>, display<Panel, no_bus>>;

} // namespace detail

/// The frames of a panel, and the bus that sends them. Drawing calls change the frames and send nothing:
/// `flush` sends. A function that takes `display<Panel>&` can draw on a display with any bus.
/// Use a display from one thread or interrupt at a time.
template <class Panel, class Bus>
class display : public detail::base_of_display<Panel, Bus>, private detail::bus_link<Bus> {
    using plan = detail::plan_of<Panel>;
    using link = detail::bus_link<Bus>;

  public:
    /// For a display without a bus, or with a bus type that has no state. Every frame starts as pending.
    constexpr display() = default;

    /// The display keeps a pointer to the bus, which must outlive it. A bus without state needs no pointer.
    constexpr explicit display(Bus& bus_to_use) : link{bus_to_use} {}

    /// A temporary bus is accepted only if its type has no state. Any other is a compile error; or a warning,
    /// if `Bus` is a `const` type.
    constexpr explicit display(Bus&& bus_to_use) : link{bus_to_use} {
        if constexpr (!detail::is_stateless<Bus>) {
            static_assert(detail::refuses_temporary<Bus>());
        }
    }

    /// Catches a bus that is given to a display whose type names none.
    template <class Other, detail::enable_if_t<detail::is_same_v<Bus, no_bus> &&
                                                   !detail::is_convertible_v<Other*, const display*>,
                                               bool> = true>
    constexpr explicit display(Other& /*bus*/) {
        static_assert(detail::always_false<Other>,
                      "segframe: name the bus's type too: sf::display<panel, decltype(bus)> lcd{bus}");
    }

    /// Sends every frame; the one that turns the display on goes last. Call it once after power-on. Returns
    /// `bus_error` if a write fails, and every frame is then pending.
    status begin() { return refresh(); }

    /// Drives INH low, sends every frame, waits 10 us and drives INH high, so that no noise shows at
    /// power-on. After a `bus_error`, INH stays low: call this again. `Pin` has `void inhibit(sf::level)` and
    /// `void wait(sf::nanoseconds)`.
    template <class Pin> status begin(Pin& pin) {
        static_assert(plan::chips.table().has_inhibit_pin,
                      "segframe: this chip has no INH pin: call begin()");
        static_assert(detail::has_inhibit<Pin> && detail::has_wait<Pin>,
                      "segframe: the INH pin needs void inhibit(sf::level) and void wait(sf::nanoseconds)");
        pin.inhibit(level::low);
        this->invalidate();
        const status result = send_pending();
        if (result == status::ok) {
            pin.wait(nanoseconds{inhibit_hold_ns});
            pin.inhibit(level::high);
        }
        return result;
    }

    /// Sends the frames that changed. Returns `bus_error` if a write fails. Every frame is then pending,
    /// because the chip may have taken the cut-off frame for another one.
    SEGFRAME_INLINE status flush() { return this->pending() ? send_pending() : status::ok; }

    /// Sends every frame again, for a chip that a brown-out or a discharge may have upset. Returns
    /// `bus_error` if a write fails.
    status refresh() {
        this->invalidate();
        return send_pending();
    }

    /// Sends the frames that changed, and one more in turn, so that `Panel::frame_count` calls refresh the
    /// whole chip. Returns `bus_error` if a write fails.
    status refresh_next() {
        auto& store = this->state_;
        const unsigned frame_bit = store.next_to_refresh;
        store.touch(frame_bit);
        const bool is_last = frame_bit == 1U << (plan::frame_count - 1);
        store.next_to_refresh = static_cast<typename plan::frame_set>(is_last ? 1 : frame_bit << 1);
        return send_pending();
    }

  private:
    /// How long INH stays low after the last frame.
    static constexpr uint32_t inhibit_hold_ns = 10'000;

    /// Sends the pending frames, after a dark frame if the LEDs need one: see dark_frame.hpp.
#ifdef SEGFRAME_KEPT_SMALL
    SEGFRAME_KEPT_SMALL
#endif
    status send_pending() {
        static_assert(!detail::is_same_v<Bus, no_bus>,
                      "segframe: this display has no bus: name one, or use hand_over. A function that "
                      "takes sf::display<panel>& can only draw: let its caller send");
        auto&& bus = link::bus();
        auto& store = this->state_;
        bool sent = true;
        if constexpr (detail::needs_dark_frames<plan>) {
            detail::dark_frame<plan> dark;
            sent = !dark.prepare(store) || detail::write_frame(bus, dark.bytes(), dark.size);
        }
        status result = status::ok;
        if (!sent || !detail::write_pending(bus, store)) {
            // A chip that does not count clocks may have latched the cut-off bits as any of its frames.
            store.pending = plan::all_frames;
            result = status::bus_error;
        }
        if constexpr (detail::needs_dark_frames<plan>) {
            // The channels are pending after a failure, or if one was changed while the bus waited.
            constexpr unsigned channel_frames = detail::switch_bytes_of<plan>.channel_frames;
            store.note_outcome(!store.touched(channel_frames));
        }
        return result;
    }
};

} // namespace segframe
