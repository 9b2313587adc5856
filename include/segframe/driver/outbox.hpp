// Frames for DMA or an interrupt to send, while the program goes on drawing.
#pragma once

#include "../image/image.hpp"

namespace segframe {

/// `display::hand_over` fills it with a copy of the frames that changed, so drawing cannot tear them.
/// From then until `busy()` is false it belongs to the sender, which may be an interrupt handler on the
/// same core.
template <class Panel> class outbox {
    using plan = detail::plan_of<Panel>;

  public:
    bool busy() const { return state_.busy; }

    /// The frame to send now; empty when there is none.
    frame_view front() const {
        if (!busy()) {
            return {};
        }
        size_t step = 0;
        while ((state_.pending >> step & 1) == 0) {
            ++step;
        }
        return {state_.bytes.items + detail::sending_order<plan>::offsets::at(step),
                detail::sending_order<plan>::sizes::at(step)};
    }

    /// The front frame has gone out, and CE is low again.
    void sent() {
        if (!busy()) {
            return;
        }
        state_.pending = static_cast<typename plan::frame_set>(state_.pending & (state_.pending - 1));
        state_.busy = state_.pending != 0;
    }

    /// The transfer failed. This frame and those after it go out again after the next hand-over.
    void failed() { state_.busy = false; }

  private:
    friend detail::access;

    // `busy` is one byte, and passes ownership of the rest: no lock is needed.
    struct {
        detail::array<uint8_t, plan::size> bytes{};
        volatile typename plan::frame_set pending = 0;
        volatile bool busy = false;
    } state_;
};

namespace detail {

/// Keeps the compiler from moving plain stores past the flag that publishes them.
SEGFRAME_INLINE void compiler_fence() {
#if defined(__GNUC__)
    __asm__ volatile("" ::: "memory");
#endif
}

template <class Store, class Box> status hand_over(Store& store, Box& box) {
    if (box.busy) {
        return status::busy;
    }
    compiler_fence();
    const auto pending = static_cast<decltype(store.pending)>(box.pending | store.pending);
    if (pending == 0) {
        return status::ok;
    }
    for (size_t index = 0; index < Store::plan::size; ++index) {
        box.bytes.items[index] = store.bytes.items[index];
    }
    store.pending = 0;
    box.pending = pending;
    compiler_fence();
    box.busy = true;
    return status::ok;
}

} // namespace detail
} // namespace segframe
