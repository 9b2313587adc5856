// Long presses and chords, on top of a keypad's events.
#pragma once

#include "keypad.hpp"

namespace segframe {

/// Keys that are held together: `sf::chord<up, down>`, where each is a `constexpr` variable.
template <const key&... Keys> struct chord {};

/// What a `gesture_keypad`'s key did: a keypad's actions, a long press or a chord. `none` means that there is
/// no event.
enum class gesture : uint8_t { none, press, release, repeat, long_press, chord };

namespace detail {

template <class Plan, class Chord> struct checked_chord {
    static_assert(
        always_false<Chord>,
        "segframe: after the bus, list chords: sf::gesture_keypad<panel, Bus, sf::chord<up, down>>");
};

/// A chord needs two or more different keys in use. A key must not share its row with one of them and its
/// column with another: without diodes, the fourth corner of that rectangle would read as down too.
template <class Plan, size_t Count> constexpr problem check_chord(const key (&keys)[Count]) {
    for (const key each : keys) {
        if (!key_matrix<Plan>::holds(each.row, each.column)) {
            return {fault::key_not_in_use, each.row, each.column, key_matrix<Plan>::first_row};
        }
        unsigned in_row = 0;
        unsigned in_column = 0;
        unsigned same_key = 0;
        for (const key other : keys) {
            in_row += other.row == each.row ? 1U : 0U;
            in_column += other.column == each.column ? 1U : 0U;
            same_key += other == each ? 1U : 0U;
        }
        if (Count < 2 || same_key > 1) {
            return {fault::chord_keys, Count};
        }
        if (in_row > 1 && in_column > 1) {
            return {fault::chord_ghost, each.row, each.column};
        }
    }
    return {};
}

template <class Plan, const key& First, const key&... More>
struct checked_chord<Plan, chord<First, More...>> {
    static constexpr problem verdict = check_chord<Plan>({First, More...});
    static constexpr key_set key_bits =
        (key_matrix<Plan>::key_bit_of(First) | ... | key_matrix<Plan>::key_bit_of(More));
};

} // namespace detail

/// A keypad that also reports a long press, and each of the chords that are listed. It reports every press
/// and release too. A release says whether its key was spent on a gesture, so a release that is not spent is
/// a short press.
template <class Panel, class Bus, class... Chords> class gesture_keypad : public keypad<Panel, Bus> {
    using plain = keypad<Panel, Bus>;
    using matrix = detail::key_matrix<detail::plan_of<Panel>>;
    using key_set = detail::key_set;

    template <class Chord>
    static constexpr key_set key_bits_of =
        detail::checked<detail::checked_chord<detail::plan_of<Panel>, Chord>>::type::key_bits;
    static_assert(((key_bits_of<Chords> != 0) && ...));

  public:
    /// What `poll` returns. It is false when there is no event.
    struct event {
        gesture action = gesture::none;
        segframe::key key{};     ///< for a chord, the key that completed it
        bool spent = false;      ///< in a release: the key was part of a long press or a chord
        uint32_t chord_keys = 0; ///< for `is`; 0 unless the action is `chord`

        constexpr explicit operator bool() const { return action != gesture::none; }

        /// Whether the event is this chord. It does not compile for a chord that the keypad does not list.
        template <class Chord> constexpr bool is() const {
            static_assert(detail::one_of<Chord, Chords...>,
                          "segframe: add this chord to the gesture_keypad's arguments");
            return chord_keys == key_bits_of<Chord>;
        }
    };

    /// The bus must outlive the keypad. A key that is held alone for `long_after` gives a long press; 0 turns
    /// that off.
    constexpr explicit gesture_keypad(Bus& bus_to_use, key_options options = {},
                                      milliseconds long_after = milliseconds{1000})
        : plain{bus_to_use, options}, long_after_{long_after.value} {}

    /// These keys repeat while they are held, and give no long press. The other keys then stop repeating. A
    /// later call adds more keys. If the options turned repeats off, the first repeat comes after the default
    /// time. Returns `out_of_range`, and changes nothing, if a key is outside the rows in use.
    template <class First = key, class... More>
    SEGFRAME_INLINE constexpr status repeats(First first, More... more) {
        const bool all_in_use = ((bit_of(first) != 0) && ... && (bit_of(more) != 0));
        if (!all_in_use) {
            return status::out_of_range;
        }
        repeating_ |= (bit_of(first) | ... | bit_of(more));
        if (reporter().repeat_after == 0) {
            reporter().repeat_after = key_options{}.repeat_after.value;
        }
        return status::ok;
    }

    /// Returns one event at a time: `while (auto event = keys.poll(now)) { ... }`. The millisecond counter
    /// may wrap. If `now` is slightly earlier than in the last call, the keypad assumes that no time has
    /// passed. `health()` reports a failed read.
    event poll(milliseconds now) {
        const detail::key_change change = reporter().next(now);
        const bool was_spent = (spent_ & change.key_bit) != 0;
        gesture action = gesture::none;
        bool spent = false;
        key_set chord_keys = 0;
        key_set key_bit = change.key_bit;
        if (change.action == key_action::press) {
            action = gesture::press;
            candidate_ = key_bit;
            pressed_at_ = reporter().scanner.time();
        } else if (change.action == key_action::release) {
            action = gesture::release;
            spent = was_spent;
            spent_ &= ~key_bit;
            candidate_ = 0;
        } else if (is_chord_complete()) {
            action = gesture::chord;
            chord_keys = reporter().reported;
            key_bit = spend_held_keys();
        } else if (is_long_press_due()) {
            action = gesture::long_press;
            key_bit = spend_held_keys();
        } else if (change.action == key_action::repeat && !was_spent && may_repeat(key_bit)) {
            action = gesture::repeat;
        } else {
            key_bit = 0;
        }
        return {action, matrix::key_of(key_bit), spent, chord_keys};
    }

    /// Does not compile, and says that the time needs its unit.
    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, event> poll(Given);

  private:
    static SEGFRAME_INLINE constexpr key_set bit_of(key wanted) { return matrix::key_bit_of(wanted); }

    template <class Given, detail::unless<Given, key> = true>
    static constexpr key_set bit_of(Given /*other*/) {
        static_assert(detail::always_false<Given>,
                      "segframe: repeats() takes keys: keys.repeats(panel::key<6, 1>, panel::key<6, 2>)");
        return 0;
    }

    SEGFRAME_INLINE constexpr auto& reporter() { return detail::access::state(static_cast<plain&>(*this)); }

    SEGFRAME_INLINE bool is_chord_complete() {
        return candidate_ != 0 && ((reporter().reported == key_bits_of<Chords>) || ...);
    }

    SEGFRAME_INLINE bool is_long_press_due() {
        const bool has_long_press = (candidate_ & ~repeating_) != 0 && long_after_ != 0;
        const bool held_alone = reporter().reported == candidate_;
        return has_long_press && held_alone && reporter().scanner.time() - pressed_at_ >= long_after_;
    }

    SEGFRAME_INLINE bool may_repeat(key_set key_bit) const {
        return repeating_ == 0 || (repeating_ & key_bit) != 0;
    }

    /// Marks the keys that are held as used by a gesture, and returns the one that completed it.
    SEGFRAME_INLINE key_set spend_held_keys() {
        const key_set last = candidate_;
        spent_ |= reporter().reported;
        candidate_ = 0;
        return last;
    }

    uint32_t long_after_; ///< in milliseconds
    uint32_t pressed_at_ = 0;
    key_set candidate_ = 0; ///< the key that was pressed last, until a gesture or any release
    key_set spent_ = 0;
    key_set repeating_ =
        0; ///< the keys that `repeats` named; if none, every key repeats until its long press
};

} // namespace segframe
