// What a validator returns, and the thin layer that turns it into a compile error.
#pragma once

#include "../support/units.hpp"
#include "faults.hpp"

namespace segframe {

template <char... Letters> struct control;

/// The cause of an error or a warning. `host::to_string(problem)` gives its words.
enum class fault : uint8_t {
    none,
#define SEGFRAME_ENTRY(name, ...) name,
    SEGFRAME_ERRORS(SEGFRAME_ENTRY) SEGFRAME_WARNINGS(SEGFRAME_ENTRY)
#undef SEGFRAME_ENTRY
};

/// An error or a warning: its cause, and up to three numbers that locate it. `faults.hpp` says what each
/// number is.
struct problem {
    fault cause = fault::none;
    uint32_t place[3]{};

    constexpr problem() = default;

    template <class... Number>
    constexpr problem(fault found, Number... numbers)
        : cause{found}, place{static_cast<uint32_t>(numbers)...} {}

    /// True if something is wrong.
    constexpr explicit operator bool() const { return cause != fault::none; }
};

namespace detail {

/// A reporter for validators that can find many problems, when only the first is wanted.
struct first_problem {
    problem found;

    constexpr void operator()(const problem& next) {
        if (!found) {
            found = next;
        }
    }
};

// Types whose only use is to be read in an error message.
namespace label {
template <uint32_t> struct bits;
template <uint32_t> struct bytes;
template <uint32_t> struct cell;
template <uint32_t> struct column;
template <uint32_t> struct columns;
template <uint32_t> struct common;
template <uint32_t> struct commons;
template <uint32_t> struct display_bit;
template <uint32_t> struct dot_column;
template <uint32_t> struct dot_row;
template <uint32_t> struct element;
template <uint32_t> struct entries;
template <uint32_t> struct expected_bits;
template <uint32_t> struct expected_entries;
template <uint32_t> struct first_row;
template <uint32_t> struct frame;
template <uint32_t> struct frames;
template <uint32_t> struct from;
template <uint32_t> struct grid;
template <uint32_t> struct key_column;
template <uint32_t> struct key_row;
template <uint32_t> struct lcd_millivolts;
template <uint32_t> struct line;
template <uint32_t> struct other_cell;
template <uint32_t> struct other_column;
template <uint32_t> struct other_frame;
template <uint32_t> struct other_line;
template <uint32_t> struct pin_s;
template <uint32_t> struct rows;
template <uint32_t> struct rule;
template <uint32_t> struct slave_pin_s;
template <uint32_t> struct to;
template <uint32_t> struct value;

template <uint32_t> using none = void;
template <uint32_t Pin>
using pin = conditional_t<(Pin < slave_pins), pin_s<Pin>, slave_pin_s<Pin % slave_pins>>;

/// Unpacks the name of a control field, which has one letter in each byte.
template <uint32_t Packed, char... Letters>
struct spelled : spelled<(Packed >> 8), static_cast<char>(Packed & 0xFF), Letters...> {};
template <char... Letters> struct spelled<0, Letters...> {
    using type = control<Letters...>;
};
template <uint32_t Packed> using field = typename spelled<Packed>::type;
} // namespace label

/// The labelled numbers of a problem, as the compiler prints them: `at<line<4>, column<2>>`.
template <class... Place> struct at;

/// The name of an entry, letter by letter, so that the compiler prints it.
template <char... Letters> struct named;

/// The `named` type of the entry that `Result::verdict` is about, or `void`.
template <class Result, class = void> struct name_in_verdict {
    using type = void;
};

/// An `at` with the name added, unless that is `void`.
template <class Place, class Name> struct with_name {
    using type = Place;
};
template <class... Place, char... Letters> struct with_name<at<Place...>, named<Letters...>> {
    using type = at<Place..., named<Letters...>>;
};

/// An `at` without the labels that are `none`.
template <class First, class Second, class Third> struct trimmed {
    using type = at<First, Second, Third>;
};
template <class First, class Second> struct trimmed<First, Second, void> {
    using type = at<First, Second>;
};
template <class First> struct trimmed<First, void, void> {
    using type = at<First>;
};

template <> struct trimmed<void, void, void> {
    using type = at<>;
};

/// For each fault that is an error, instantiating these fails with its message. For `fault::none`, it does
/// nothing.
template <fault Cause, class Place> struct compile_error {};
template <fault Cause, uint32_t First, uint32_t Second, uint32_t Third, class Name = void> struct error_at {};

#define SEGFRAME_ENTRY(name, first, second, third, message)                                             \
    template <class Place> struct compile_error<fault::name, Place> {                                   \
        static_assert(always_false<Place>, "segframe: " message);                                       \
    };                                                                                                  \
    template <uint32_t First, uint32_t Second, uint32_t Third, class Name>                              \
    struct error_at<fault::name, First, Second, Third, Name>                                            \
        : compile_error<fault::name,                                                                    \
                        typename with_name<typename trimmed<label::first<First>, label::second<Second>, \
                                                            label::third<Third>>::type,                 \
                                           Name>::type> {};
SEGFRAME_ERRORS(SEGFRAME_ENTRY)
#undef SEGFRAME_ENTRY

/// Names `Result`, or fails to compile with `Result::verdict` in words. Behind an alias, it makes
/// `using x = ...;` run the checks, which naming a class template would not.
template <class Result>
struct checked : error_at<Result::verdict.cause, Result::verdict.place[0], Result::verdict.place[1],
                          Result::verdict.place[2], typename name_in_verdict<Result>::type> {
    using type = Result;
};

} // namespace detail
} // namespace segframe
