// The run-time facade: an image, the set of frames that changed, and a bus.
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
/// Use a display from one thread or interrupt only.
template <class Panel, class Bus>
class display : public detail::base_of_display<Panel, Bus>, private detail::bus_link<Bus> {
    using plan = detail::plan_of<Panel>;
    using link = detail::bus_link<Bus>;

  public:
    constexpr display() = default;

    /// The bus must outlive the display.
    constexpr explicit display(Bus& bus_to_use) : link{bus_to_use} {}

    constexpr explicit display(Bus&& bus_to_use) : link{bus_to_use} {
        if constexpr (!detail::is_stateless<Bus>) {
            static_assert(detail::refuses_temporary<Bus>());
        }
    }

    template <class Other, detail::enable_if_t<detail::is_same_v<Bus, no_bus> &&
                                                   !detail::is_convertible_v<Other*, const display*>,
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
        this->invalidate();
        const status result = send_pending();
        if (result == status::ok) {
            pin.wait(nanoseconds{10'000});
            pin.inhibit(level::high);
        }
        return result;
    }

    /// Sends the frames that changed. After a failure, every frame is pending.
    SEGFRAME_INLINE status flush() { return this->pending() ? send_pending() : status::ok; }

    /// Sends every frame again, for a chip that a brown-out or a discharge may have upset.
    status refresh() {
        this->invalidate();
        return send_pending();
    }

    /// Spreads a refresh over time: sends the next frame in turn, and any that changed.
    /// `Panel::frame_count` calls send them all.
    status refresh_next() {
        auto& store = this->state_;
        const unsigned frame_bit = store.next_to_refresh;
        store.touch(frame_bit);
        const bool is_last = frame_bit == 1U << (plan::frame_count - 1);
        store.next_to_refresh = static_cast<typename plan::frame_set>(is_last ? 1 : frame_bit << 1);
        return send_pending();
    }

  private:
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
