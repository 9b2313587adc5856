// Frames for DMA, an interrupt or another task to send, while the program goes on drawing.
#pragma once

#include "../image/image.hpp"
#include "dark_frame.hpp"

namespace segframe {

/// Whether the sender may run on another core than the drawing. With `one`, there are no barrier
/// instructions.
enum class cores : uint8_t { one, several };

namespace detail {

#if defined(PICO_BUILD) || defined(ARDUINO_ARCH_RP2040) || defined(ESP_PLATFORM) || defined(CONFIG_SMP)
inline constexpr cores usual_cores = cores::several;
#elif defined(__AVR__) || (defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M') || \
    (defined(__riscv) && __riscv_xlen == 32)
inline constexpr cores usual_cores = cores::one;
#else
inline constexpr cores usual_cores = cores::several;
#endif

/// One byte that says which side owns some data. Only the owner changes it, so it needs no lock.
template <cores Cores> class ownership {
  public:
    SEGFRAME_INLINE bool with_sender() const {
#if defined(__GNUC__)
        if constexpr (Cores == cores::several) {
            return __atomic_load_n(&with_sender_, __ATOMIC_ACQUIRE);
        }
#endif
        const bool owned = with_sender_;
        compiler_fence();
        return owned;
    }

    SEGFRAME_INLINE void pass(bool to_sender) {
#if defined(__GNUC__)
        if constexpr (Cores == cores::several) {
            __atomic_store_n(&with_sender_, to_sender, __ATOMIC_RELEASE);
            return;
        }
#endif
        compiler_fence();
        with_sender_ = to_sender;
    }

  private:
    static SEGFRAME_INLINE void compiler_fence() {
#if defined(__GNUC__)
        __asm__ volatile("" ::: "memory");
#endif
    }

    volatile bool with_sender_ = false;
};

/// An outbox's room for a dark frame. It is empty for a chip that needs none.
template <class Plan, bool = needs_dark_frames<Plan>> struct dark_frame_slot {
    dark_frame<Plan> dark{};
    bool dark_is_due = false; ///< it is the next frame to send
};
template <class Plan> struct dark_frame_slot<Plan, false> {};

} // namespace detail

/// `display::hand_over` fills it with a copy of the frames that changed, so drawing cannot tear them.
/// From then until `busy()` is false it belongs to the sender: an interrupt handler or another task.
template <class Panel, cores Cores = detail::usual_cores> class outbox {
    using plan = detail::plan_of<Panel>;

  public:
    bool busy() const { return state_.owner.with_sender(); }

    /// For the side that draws: a transfer failed, and its frames wait for the next hand-over.
    bool unsent() const { return !busy() && state_.pending != 0; }

    /// The frame to send now; empty when there is none. It is valid until `sent` or `failed`.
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

    /// The front frame has gone out, and CE is low again.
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
        state_.pending = static_cast<typename plan::frame_set>(state_.pending & (state_.pending - 1));
        state_.owner.pass(state_.pending != 0);
    }

    /// The transfer failed. Every frame goes out again after the next hand-over.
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

template <class Store, class Box> status hand_over(Store& store, Box& box) {
    if (box.owner.with_sender()) {
        return status::busy;
    }
    constexpr bool has_dark_frame = needs_dark_frames<typename Store::plan>;
    if (box.pending != 0) {
        // A transfer failed, and the chip may have latched the cut-off bits as any of its frames.
        store.pending = Store::plan::all_frames;
        if constexpr (has_dark_frame) {
            box.dark.take_back(store);
        }
    }
    if (store.pending == 0) {
        return status::ok;
    }
    if constexpr (has_dark_frame) {
        box.dark_is_due = box.dark.prepare(store);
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
