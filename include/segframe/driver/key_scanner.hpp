// Which keys are down, found by reading the chip from time to time, by the two methods in the datasheets.
//
// The chip asks to be read while a key is down, and never reports a release. So the scanner works in these
// steps:
//
// 1. It looks at the chip. If the chip asks, it reads the keys.
// 2. It waits for as long as the chip can take to ask again, and then looks again.
// 3. If the chip has not asked by then, every key has been released.
#pragma once

#include "../support/time.hpp"
#include "keys.hpp"

namespace segframe {

/// How a keypad learns that the chip has keys to report.
enum class key_method : uint8_t {
    timer,    ///< looks at the data-out line once in every wait
    interrupt ///< leaves the line alone until `notify`, then reads at once
};

/// What to do with a read that may hold a ghost. Without diodes, three keys at the corners of a rectangle
/// make the fourth read as down.
enum class ghost_keys : uint8_t {
    accept, ///< for a matrix with diodes: takes every read
    reject  ///< ignores the read, and keeps the keys as they were
};

namespace detail {

/// How long the chip can take to ask again: two full scans (t4) on the slowest clock. One millisecond more
/// covers the read (t5 + t6), and one covers the steps of the caller's clock.
constexpr milliseconds key_wait(const initial_frames& initial) {
    const chip_table& chip = initial.resolved().table;
    hertz slowest = chip.slowest_clock;
    if (initial.read().any_set(fields::oc::id)) {
        slowest = initial.external_clock.value != 0 ? initial.external_clock : chip.external_clock.lowest;
    }
    const uint32_t rounding_up = slowest.value - 1;
    const uint32_t two_scans =
        (2 * chip.keys.scan_ticks * 1000 + rounding_up) / larger<uint32_t>(slowest.value, 1);
    return milliseconds{two_scans + 2};
}

constexpr bool has_several(key_set keys) { return (keys & (keys - 1)) != 0; }

/// Whether two rows share two columns. Any one of those four keys may be a ghost.
template <unsigned Columns> constexpr bool has_rectangle(key_set keys) {
    // Each shift brings the next row to the highest bits.
    for (key_set row = keys; row != 0; row <<= Columns) {
        for (key_set later = row << Columns; later != 0; later <<= Columns) {
            if (has_several((row & later) >> (32 - Columns))) {
                return true;
            }
        }
    }
    return false;
}

template <class Panel, class Bus> class key_scanner {
    using matrix = key_matrix<plan_of<Panel>>;

  public:
    static constexpr milliseconds wait = key_wait(matrix::initial);

    constexpr key_scanner(Bus& bus_to_use, key_method method, ghost_keys ghosts)
        : method_{method}, ghosts_{ghosts}, bus_{&bus_to_use} {}

    /// Moves the scanner's time on to `now`. A time slightly before the latest one leaves it as it is.
    SEGFRAME_INLINE void advance_to(milliseconds now) {
        if (!started_) {
            started_ = true;
            time_ = now;
        }
        time_.value += time_since(time_, now);
    }

    /// Looks at the chip, if the wait is over and the method allows it.
    SEGFRAME_INLINE void scan() {
        if (is_look_due()) {
            look();
        }
    }

    void notify() { notified_ = true; }
    constexpr void sleeps_with(wake_rows rows) { live_in_sleep_ = matrix::last_rows(rows.value); }

    /// The latest time that was given, in milliseconds. It never goes back, so a plain subtraction measures
    /// from it.
    constexpr uint32_t time() const { return time_.value; }
    constexpr key_set down() const { return down_; }
    constexpr bool asleep() const { return asleep_; }
    constexpr status health() const { return health_; }

  private:
    SEGFRAME_INLINE bool is_look_due() const {
        if (waiting_) {
            constexpr uint32_t length = wait.value;
            return time() - last_look_ >= length;
        }
        return notified_;
    }

    SEGFRAME_INLINE void look() {
        notified_ = false; // before the look, so that an edge during it is not lost
        last_look_ = time();
        waiting_ = true;

        key_state<Panel> state;
        const status result = read_keys(*bus_, state);
        if (result == status::ok) {
            take(state);
            health_ = status::ok;
        } else if (result == status::no_request) {
            down_ = 0;
            waiting_ = method_ == key_method::timer;
            health_ = status::ok;
        } else {
            // One failed transfer says nothing of the keys, but they must not stay down for ever.
            const bool first_failed_transfer = result == status::bus_error && health_ == status::ok;
            if (!first_failed_transfer) {
                down_ = 0;
            }
            health_ = result;
        }
    }

    SEGFRAME_INLINE void take(key_state<Panel> state) {
        asleep_ = state.asleep();
        const key_set live = asleep_ ? live_in_sleep_ : matrix::in_use;
        const key_set found = access::state(state) & live;
        if (ghosts_ == ghost_keys::accept || !may_hold_ghost(found, live)) {
            down_ = found;
        }
    }

    static SEGFRAME_INLINE constexpr bool may_hold_ghost(key_set found, key_set live) {
        if (live != matrix::in_use) {
            return has_several(found); // the other corners of a rectangle may be in rows that cannot be seen
        }
        return has_rectangle<matrix::columns>(found);
    }

    // The one-byte members come first, because a Cortex-M0 byte load takes an offset of at most 31.
    key_method method_;
    ghost_keys ghosts_;
    status health_ = status::ok;
    bool started_ = false;
    bool asleep_ = false;
    bool waiting_ = false;          ///< the next look comes after the wait; otherwise it comes after `notify`
    volatile bool notified_ = true; ///< true at first: a request may come before the interrupt is on
    Bus* bus_;
    milliseconds time_{};
    uint32_t last_look_ = 0;
    key_set live_in_sleep_ = matrix::live_at_first;
    key_set down_ = 0;
};

} // namespace detail
} // namespace segframe
