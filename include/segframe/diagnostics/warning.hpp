// Turns a problem that is a warning into a compiler warning, with its message and its place.
#pragma once

#include "problem.hpp"
#include "raise_warning.hpp"

namespace segframe::detail {

/// One specialisation for each warning has a deprecated `raised`, whose text is the message. This general
/// form, for `fault::none`, is silent.
template <fault Cause, class Place> struct warning {
    static constexpr bool raised() { return true; }
};

/// Derives from the `warning` whose `Place` has the three numbers with their labels.
template <fault Cause, uint32_t First, uint32_t Second, uint32_t Third>
struct warning_at : warning<Cause, void> {};

#define SEGFRAME_ENTRY(name, first, second, third, message)                                                  \
    template <class Place> struct warning<fault::name, Place> {                                              \
        [[deprecated("segframe: " message)]] static constexpr bool raised() { return true; }                 \
    };                                                                                                       \
    template <uint32_t First, uint32_t Second, uint32_t Third>                                               \
    struct warning_at<fault::name, First, Second, Third>                                                     \
        : warning<fault::name,                                                                               \
                  typename trimmed<label::first<First>, label::second<Second>, label::third<Third>>::type> { \
    };
SEGFRAME_WARNINGS(SEGFRAME_ENTRY)
#undef SEGFRAME_ENTRY

/// Only for `decltype`: gives the `warning` that a `warning_at` derives from.
template <fault Cause, class Place> warning<Cause, Place> warning_in(const warning<Cause, Place>& found);

/// Makes the compiler warn of `Cause`, at the place that the three numbers give. It returns true, so write
/// `static_assert(warns<...>())`. With `fault::none`, it is silent.
template <fault Cause, uint32_t First = 0, uint32_t Second = 0, uint32_t Third = 0> constexpr bool warns() {
    return raise_warning<decltype(warning_in(warning_at<Cause, First, Second, Third>{}))>();
}

/// Warns of `Cause` if `Suspected` is true. In a template, pass one of its parameters as `Context`, so that
/// the warning waits until the template is used.
template <fault Cause, bool Suspected, class Context = void> constexpr bool warns_if() {
    return warns<Suspected && !always_false<Context> ? Cause : fault::none>();
}

/// Warns of a constant problem, if there is one.
template <const problem& Found> constexpr bool warns_of() {
    return warns<Found.cause, Found.place[0], Found.place[1], Found.place[2]>();
}

} // namespace segframe::detail
