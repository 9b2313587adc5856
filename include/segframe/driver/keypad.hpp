// Press, release and repeat events. Nothing waits.
#pragma once

#include "../diagnostics/wrong_arguments.hpp"
#include "key_scanner.hpp"

namespace segframe {

/// What a key did. `none` means that there is no event.
enum class key_action : uint8_t { none, press, release, repeat };

/// What `keypad::poll` returns. It is false when there is no event.
struct key_event {
    key_action action = key_action::none;
    segframe::key key{}; ///< row 0 and column 0 when there is no event

    constexpr explicit operator bool() const { return action != key_action::none; }
};

/// How a keypad reads the chip, and how its keys repeat.
struct key_options {
    key_method method = key_method::timer;  ///< how the keypad learns that the chip has keys to report
    ghost_keys ghosts = ghost_keys::accept; ///< use `reject` for a matrix without diodes
    milliseconds repeat_after{500};         ///< from a press to the first repeat; 0 for no repeats
    milliseconds repeat_every{150};         ///< from one repeat to the next
};

namespace detail {

/// An event whose key is still a bit of a `key_set`.
struct key_change {
    key_action action = key_action::none;
    key_set key_bit = 0;
};

/// Turns the keys that a scanner finds into events, one at a time.
template <class Panel, class Bus> struct key_reporter {
    key_scanner<Panel, Bus> scanner;
    uint32_t repeat_after; ///< in milliseconds, as the other times are; 0 for no repeats
    uint32_t repeat_every;
    key_set reported = 0;      ///< the keys that have had a press, and no release yet
    key_set last_pressed = 0;  ///< the one key that can repeat
    uint32_t repeat_since = 0; ///< the time of its press or of its last repeat
    uint32_t repeat_delay = 0; ///< from then to its next repeat; 0 for none

    constexpr key_reporter(Bus& bus_to_use, key_options options)
        : scanner{bus_to_use, options.method, options.ghosts}, repeat_after{options.repeat_after.value},
          repeat_every{larger<uint32_t>(options.repeat_every.value, 1)} {}

    /// The chip is not read again until every change of the last read has been reported.
    SEGFRAME_INLINE key_change next(milliseconds now) {
        scanner.advance_to(now);
        if (reported == scanner.down()) {
            scanner.scan();
        }
        const key_set released = reported & ~scanner.down();
        const key_set changed = released != 0 ? released : reported ^ scanner.down();
        if (changed == 0) {
            return next_repeat();
        }
        const key_set key_bit = first_key_in(changed);
        reported ^= key_bit;
        if (released != 0) {
            return {key_action::release, key_bit};
        }
        last_pressed = key_bit;
        repeat_in(repeat_after);
        return {key_action::press, key_bit};
    }

  private:
    SEGFRAME_INLINE key_change next_repeat() {
        const bool can_repeat = repeat_delay != 0 && (reported & last_pressed) != 0;
        if (!can_repeat || scanner.time() - repeat_since < repeat_delay) {
            return {};
        }
        repeat_in(repeat_every);
        return {key_action::repeat, last_pressed};
    }

    SEGFRAME_INLINE void repeat_in(uint32_t delay) {
        repeat_since = scanner.time();
        repeat_delay = delay;
    }
};

} // namespace detail

/// Reads the keys of a panel whose settings have `key_rows`, and reports presses, releases and repeats. Call
/// `poll` every few milliseconds; it never waits. The bus must be able to read.
template <class Panel, class Bus> class keypad {
    using matrix = detail::key_matrix<detail::plan_of<Panel>>;

  public:
    /// The time between two looks at the chip. A release is reported up to two of these late.
    static constexpr milliseconds wait = detail::key_scanner<Panel, Bus>::wait;

    /// The bus must outlive the keypad.
    constexpr explicit keypad(Bus& bus_to_use, key_options options = {}) : state_{bus_to_use, options} {}

    /// Does not compile, because the keypad would point to a temporary bus. If `Bus` is `const`, it is only a
    /// warning.
    constexpr explicit keypad(Bus&& bus_to_use, key_options options = {}) : keypad{bus_to_use, options} {
        static_assert(detail::refuses_temporary<Bus>());
    }

    /// Returns one event at a time, releases first: `while (auto event = keys.poll(now)) { ... }`. The
    /// millisecond counter may wrap. If `now` is slightly earlier than in the last call, the keypad assumes
    /// that no time has passed. `health()` reports a failed read.
    key_event poll(milliseconds now) {
        const detail::key_change change = state_.next(now);
        return {change.action, matrix::key_of(change.key_bit)};
    }

    /// Does not compile, and says that the time needs its unit.
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, key_event> poll(Given);

    /// With `key_method::interrupt`, call this when data-out falls. It is the one call that is safe in an
    /// interrupt handler.
    void notify() { state_.scanner.notify(); }

    /// Tells the keypad how many rows the chip scans in sleep. While the chip is asleep, keys in the other
    /// rows are then ignored, because they can only be ghost keys. With `ghost_keys::reject`, a read of two
    /// or more keys in sleep is ignored too.
    constexpr void sleeps_with(wake_rows rows) { state_.scanner.sleeps_with(rows); }

    /// Whether `poll` has returned a press of the key, and no release yet. False for a key outside the rows
    /// in use.
    constexpr bool down(key wanted) const { return (state_.reported & matrix::key_bit_of(wanted)) != 0; }

    /// Whether the chip was asleep at the last good read. A key does not wake it; call the display's
    /// `wake()`.
    constexpr bool asleep() const { return state_.scanner.asleep(); }

    /// `bus_error` or `bad_key_data` if the last look at the chip failed, or else `ok`.
    constexpr status health() const { return state_.scanner.health(); }

  private:
    friend detail::access;
    detail::key_reporter<Panel, Bus> state_;
};

} // namespace segframe
