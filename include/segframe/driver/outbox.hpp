// Frames for DMA, an interrupt or another task to send, while the program goes on drawing.
#pragma once

#include "../image/image.hpp"
#include "dark_frame.hpp"
#include "ownership.hpp"

namespace segframe {

namespace detail {

/// An outbox's room for a dark frame. It is empty for a chip that needs none.
template <class Plan, bool = needs_dark_frames<Plan>> struct dark_frame_slot {
    dark_frame<Plan> dark{};
    bool dark_is_due = false;                     ///< it is the next frame to send
    uint8_t moved[switch_bytes_of<Plan>.count]{}; ///< the LEDs whose new channels are in this outbox

    /// Builds the dark frame, and takes over the display's record of new channels.
    void take_leds(frame_store<Plan, true>& store) {
        dark_is_due = dark.prepare(store);
        for (size_t index = 0; index < sizeof moved; ++index) {
            moved[index] = store.moved[index];
        }
        store.note_outcome(/*channels_arrived=*/true);
    }

    /// Gives that record back, after a transfer has failed.
    void return_leds(frame_store<Plan, true>& store) const {
        for (size_t index = 0; index < sizeof moved; ++index) {
            store.moved[index] |= moved[index];
        }
        store.note_outcome(/*channels_arrived=*/false);
    }
};
template <class Plan> struct dark_frame_slot<Plan, false> {};

} // namespace detail

/// Frames that wait to be sent by DMA, an interrupt handler or another task. `display::hand_over` fills it
/// with a copy of the frames, so drawing cannot change one that is going out. From then until `busy()` is
/// false, only the sender may change it.
template <class Panel, cores Cores = detail::usual_cores> class outbox {
    using plan = detail::plan_of<Panel>;

  public:
    /// True while there is a frame to send. Both sides may call it.
    bool busy() const { return state_.owner.with_sender(); }

    /// For the side that draws: true if a transfer failed, so that another hand-over is needed.
    bool unsent() const { return !busy() && state_.pending != 0; }

    /// For the sender: the frame to send now, or an empty view if there is none. It is valid until `sent` or
    /// `failed`.
    frame_view front() const {
        if (!busy()) {
            return {};
        }
        if constexpr (detail::needs_dark_frames<plan>) {
            if (state_.dark_is_due) {
                return {state_.dark.bytes(), state_.dark.size};
            }
        }
        size_t step = 0;
        while ((state_.pending >> step & 1) == 0) {
            ++step;
        }
        return {state_.bytes.items + detail::sending_order<plan>::offsets::at(step),
                detail::sending_order<plan>::sizes::at(step)};
    }

    /// For the sender: reports that the front frame has gone out, and that CE is low again.
    void sent() {
        if (!busy()) {
            return;
        }
        if constexpr (detail::needs_dark_frames<plan>) {
            if (state_.dark_is_due) {
                state_.dark_is_due = false;
                return;
            }
        }
        // The front frame is the lowest bit of the set, and n & (n - 1) clears that bit.
        state_.pending = static_cast<typename plan::frame_set>(state_.pending & (state_.pending - 1));
        state_.owner.pass(state_.pending != 0);
    }

    /// For the sender: reports that the transfer failed. The next hand-over then sends every frame.
    void failed() {
        if (busy()) {
            state_.owner.pass(false);
        }
    }

  private:
    friend detail::access;

    struct : detail::dark_frame_slot<plan> {
        detail::array<uint8_t, plan::size> bytes{};
        typename plan::frame_set pending = 0;
        detail::ownership<Cores> owner;
    } state_;
};

namespace detail {

/// Moves a display's pending frames into the state of an outbox, and passes that to the sender.
template <class Store, class Box> status hand_over(Store& store, Box& box) {
    if (box.owner.with_sender()) {
        return status::busy;
    }
    constexpr bool has_dark_frame = needs_dark_frames<typename Store::plan>;
    if (box.pending != 0) {
        // A transfer failed, and the chip may have latched the cut-off bits as any of its frames.
        store.pending = Store::plan::all_frames;
        if constexpr (has_dark_frame) {
            box.return_leds(store);
        }
    }
    if (store.pending == 0) {
        return status::ok;
    }
    if constexpr (has_dark_frame) {
        box.take_leds(store);
    }
    for (size_t index = 0; index < Store::plan::size; ++index) {
        box.bytes.items[index] = store.bytes.items[index];
    }
    box.pending = store.pending;
    store.pending = 0;
    box.owner.pass(true);
    return status::ok;
}

} // namespace detail
} // namespace segframe
