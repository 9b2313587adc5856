// Long presses and chords, on top of a keypad's events.
#pragma once

#include "keypad.hpp"

namespace segframe {

/// Keys that are held together: `sf::chord<up, down>`, where each is a `constexpr` variable.
template <const key&... Keys> struct chord {};

/// A keypad's actions, and two more.
enum class gesture : uint8_t { none, press, release, repeat, long_press, chord };

namespace detail {

template <class Plan, class Chord> struct checked_chord {
    static_assert(
        always_false<Chord>,
        "segframe: after the bus, list chords: sf::gesture_keypad<panel, Bus, sf::chord<up, down>>");
};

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
    static constexpr uint32_t key_bits =
        (key_matrix<Plan>::key_bit_of(First) | ... | key_matrix<Plan>::key_bit_of(More));
};

} // namespace detail

/// A keypad that also reports a long press, and each of the chords that are listed. Presses and releases come
/// as ever; a release says whether its key has been spent on a gesture, so that a short press can be told
/// apart.
template <class Panel, class Bus, class... Chords> class gesture_keypad : public keypad<Panel, Bus> {
    using plain = keypad<Panel, Bus>;
    using matrix = detail::key_matrix<detail::plan_of<Panel>>;

    template <class Chord>
    static constexpr uint32_t key_bits_of =
        detail::checked<detail::checked_chord<detail::plan_of<Panel>, Chord>>::type::key_bits;
    static_assert(((key_bits_of<Chords> != 0) && ...));

  public:
    struct event {
        gesture action = gesture::none;
        segframe::key key{}; ///< of a chord, the one that completed it
        bool spent = false;  ///< in a release: the key was part of a long press or a chord
        uint32_t chord_keys = 0;

        constexpr explicit operator bool() const { return action != gesture::none; }

        template <class Chord> constexpr bool is() const {
            static_assert(detail::one_of<Chord, Chords...>,
                          "segframe: add this chord to the gesture_keypad's arguments");
            return chord_keys == key_bits_of<Chord>;
        }
    };

    /// The bus must outlive the keypad. `long_after` of 0 turns long presses off.
    constexpr explicit gesture_keypad(Bus& bus, key_options options = {},
                                      milliseconds long_after = milliseconds{1000})
        : plain{bus, options}, long_after_{long_after} {}

    template <class Given, detail::unless<Given, milliseconds> = true>
    detail::ask_for<milliseconds, Given, event> poll(Given);

    event poll(milliseconds now) {
        const key_event basic = plain::poll(now);
        const uint32_t pressed_bit = matrix::key_bit_of(basic.key);
        if (basic.action == key_action::press) {
            held_ |= pressed_bit;
            last_ = basic.key;
            since_ = now;
            return {gesture::press, basic.key};
        }
        if (basic.action == key_action::release) {
            const bool spent = (spent_ & pressed_bit) != 0;
            held_ &= ~pressed_bit;
            spent_ &= ~pressed_bit;
            last_ = {};
            return {gesture::release, basic.key, spent};
        }
        if (last_ != key{} && ((held_ == key_bits_of<Chords>) || ...)) {
            return spend(gesture::chord, held_);
        }
        if (last_ != key{} && held_ == matrix::key_bit_of(last_) && long_after_.value != 0 &&
            now.value - since_.value >= long_after_.value) {
            return spend(gesture::long_press, 0);
        }
        // A key that has made a gesture does not go on repeating.
        return basic && (spent_ & pressed_bit) == 0 ? event{gesture::repeat, basic.key} : event{};
    }

  private:
    event spend(gesture action, uint32_t chord_keys) {
        const event made{action, last_, false, chord_keys};
        spent_ |= held_;
        last_ = {};
        return made;
    }

    milliseconds long_after_;
    milliseconds since_{};
    uint32_t held_ = 0;
    uint32_t spent_ = 0;
    key last_{}; ///< the latest press, until a gesture or a release
};

} // namespace segframe
