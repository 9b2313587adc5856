// Press, release and repeat events, by the two methods in the datasheets. Nothing waits.
#pragma once

#include "../diagnostics/wrong_arguments.hpp"
#include "keys.hpp"

namespace segframe {

enum class key_action : uint8_t { none, press, release, repeat };

struct key_event {
    key_action action = key_action::none;
    segframe::key key{};

    constexpr explicit operator bool() const { return action != key_action::none; }
};

enum class key_method : uint8_t {
    timer,    ///< looks at the data-out line once in every wait
    interrupt ///< leaves the line alone until `notify`, then reads at once
};

/// Without diodes, three keys at the corners of a rectangle make the fourth read as down.
enum class ghost_keys : uint8_t { accept, reject };

struct key_options {
    key_method method = key_method::timer;
    ghost_keys ghosts = ghost_keys::accept;
    milliseconds repeat_after{500}; ///< 0 for no repeats
    milliseconds repeat_every{150};
};

namespace detail {

/// The chip never reports a release: it shows as no request for two full scans (t4) on the slowest clock.
/// One millisecond more covers the read (t5 + t6), and one the steps of the caller's clock.
constexpr milliseconds key_wait(const initial_frames& initial) {
    const chip_table& chip = initial.resolved().table;
    hertz slowest = chip.slowest_clock;
    if (initial.read().any_set(fields::oc::id)) {
        slowest = initial.external_clock.value != 0 ? initial.external_clock : chip.external_clock.lowest;
    }
    return milliseconds{
        (2 * chip.keys.scan_ticks * 1000 + slowest.value - 1) / larger<uint32_t>(slowest.value, 1) + 2};
}

} // namespace detail

template <class Panel, class Bus> class keypad {
    using matrix = detail::key_matrix<detail::plan_of<Panel>>;

  public:
    static constexpr milliseconds wait = detail::key_wait(matrix::initial);

    /// The bus must outlive the keypad.
    constexpr explicit keypad(Bus& bus, key_options options = {}) : bus_{&bus}, options_{options} {}

    constexpr explicit keypad(Bus&& bus, key_options options = {}) : keypad{bus, options} {
        static_assert(detail::refuses_temporary<Bus>());
    }

    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, key_event> poll(Given);

    /// Call this when data-out falls. It is the one call that is safe in an interrupt handler.
    void notify() { notified_ = true; }

    /// Says which rows you leave live in sleep. Keys on the others, which only a sneak path can report, are
    /// then ignored while the chip is asleep; and with `ghost_keys::reject`, so are two keys at once.
    constexpr void sleeps_with(wake_rows rows) { live_in_sleep_ = matrix::last_rows(rows.value); }

    /// Returns one event at a time, releases first: `while (auto event = keys.poll(now)) { ... }`.
    key_event poll(milliseconds now) {
        if (reported_ == down_) {
            scan(now);
        }
        if (const uint32_t released = reported_ & ~down_; released != 0) {
            return report(key_action::release, released);
        }
        if (const uint32_t pressed = down_ & ~reported_; pressed != 0) {
            const key_event event = report(key_action::press, pressed);
            repeat_ = {event.key, now, options_.repeat_after};
            return event;
        }
        if (options_.repeat_after.value != 0 && down(repeat_.key) &&
            now.value - repeat_.since.value >= detail::larger<uint32_t>(repeat_.delay.value, 1)) {
            repeat_ = {repeat_.key, now, options_.repeat_every};
            return {key_action::repeat, repeat_.key};
        }
        return {};
    }

    /// Whether a press has been returned for the key, and no release yet.
    constexpr bool down(key wanted) const { return (reported_ & matrix::key_bit_of(wanted)) != 0; }

    /// The sleep-acknowledge bit of the last good read.
    constexpr bool asleep() const { return last_read_.asleep(); }

    /// `bus_error` or `bad_key_data` while the last look at the chip failed, else `ok`.
    constexpr status health() const { return health_; }

  private:
    void scan(milliseconds now) {
        if (waiting_ && now.value - last_look_.value < wait.value) {
            return;
        }
        if (options_.method == key_method::interrupt && !waiting_ && !notified_) {
            return;
        }
        notified_ = false; // before the look, so that an edge during it is not lost
        const status result = read_keys(*bus_, last_read_);
        const uint32_t live = last_read_.asleep() ? live_in_sleep_ : matrix::in_use;
        const uint32_t found = detail::access::state(last_read_) & live;
        // Where rows cannot be seen, neither can the other corners of a rectangle.
        const bool doubtful = live == matrix::in_use ? may_hold_ghost(found) : (found & (found - 1)) != 0;
        // A failed transfer says nothing of the keys, but they must not stay down for ever.
        if (result == status::ok ? options_.ghosts == ghost_keys::accept || !doubtful
                                 : result != status::bus_error || health_ != status::ok) {
            down_ = result == status::ok ? found : 0;
        }
        health_ = result == status::no_request ? status::ok : result;
        waiting_ = options_.method == key_method::timer || result != status::no_request;
        last_look_ = now;
    }

    /// Two rows that share two columns: any one of the four may be a ghost.
    static constexpr bool may_hold_ghost(uint32_t keys) {
        for (uint32_t row = keys; row != 0; row <<= matrix::columns) {
            for (uint32_t later = row << matrix::columns; later != 0; later <<= matrix::columns) {
                const uint32_t shared = row & later & detail::first_keys(matrix::columns);
                if ((shared & (shared - 1)) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    key_event report(key_action action, uint32_t changed) {
        key first{1, 1};
        uint32_t pressed_bit = detail::key_bit(1);
        for (; (changed & pressed_bit) == 0; pressed_bit >>= 1) {
            if (first.column++ == matrix::columns) {
                first = {static_cast<uint8_t>(first.row + 1), 1};
            }
        }
        reported_ ^= pressed_bit;
        return {action, first};
    }

    struct repeating {
        segframe::key key;
        milliseconds since;
        milliseconds delay;
    };

    Bus* bus_;
    key_options options_;
    key_state<Panel> last_read_{};
    uint32_t live_in_sleep_ = matrix::live_at_first;
    uint32_t down_ = 0;
    uint32_t reported_ = 0;
    repeating repeat_{};
    milliseconds last_look_{};
    status health_ = status::ok;
    bool waiting_ = false;
    volatile bool notified_ = true; // the request may be older than the interrupt handler
};

} // namespace segframe
