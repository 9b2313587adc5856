// Turns a warning into a warning that -Werror leaves a warning, and that shows even from a system header.
#pragma once

#include "problem.hpp"

namespace segframe::detail {

template <fault Cause, class Place> struct warning {
    static constexpr bool raised() { return true; }
};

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

template <fault Cause, class Place> warning<Cause, Place> warning_in(const warning<Cause, Place>& found);

// A line marker without flags ends a system header. Only inside one does -Wpedantic allow such a marker.
#if defined(__GNUC__)
#pragma GCC system_header
# 35 "segframe/diagnostics/warning.hpp"
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
#endif
template <class Warning> constexpr bool raise_warning() { return Warning::raised(); }

// GCC looks a name up at compile time only when it optimises, which is also when it can tell that it has.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic warning "-Wattribute-warning"
__attribute__((noinline,
               warning("segframe: an icon that is named inside a call builds only with optimisation: "
                       "write constexpr auto x = panel::icon(\"NAME\"); and pass x"))) inline void
icon_named_inside_a_call() {
    __asm__ volatile("");
}

SEGFRAME_INLINE constexpr void warn_if_folded(uint8_t mask) {
    if (SEGFRAME_AT_RUN_TIME && __builtin_constant_p(mask)) {
        icon_named_inside_a_call();
    }
}
#else
constexpr void warn_if_folded(uint8_t /*mask*/) {}
#endif
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

/// For `static_assert(warns<...>())`, which always holds. With `fault::none`, it says nothing.
template <fault Cause, uint32_t First = 0, uint32_t Second = 0, uint32_t Third = 0> constexpr bool warns() {
    return raise_warning<decltype(warning_in(warning_at<Cause, First, Second, Third>{}))>();
}

/// `Context` is any type that makes the call wait for an instantiation.
template <fault Cause, bool Suspected, class Context = void> constexpr bool warns_if() {
    return warns<Suspected && !always_false<Context> ? Cause : fault::none>();
}

template <const problem& Found> constexpr bool warns_of() {
    return warns<Found.cause, Found.place[0], Found.place[1], Found.place[2]>();
}

} // namespace segframe::detail
