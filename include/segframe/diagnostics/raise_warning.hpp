#pragma once
#if defined(__GNUC__)
#pragma GCC system_header
# 5 "segframe/diagnostics/raise_warning.hpp"
#endif

// Issues the library's warnings. They show even when the library is included as a system header, and they
// stay warnings with -Werror.
//
// The line marker above ends the system header, because it has no flags. -Wpedantic allows such a marker only
// inside a system header, so the pragma comes first. A marker must state the number of the next line, so it
// is at the very top, where no edit moves it. tests/warning_line_test.sh checks the lines that warnings cite.

#include "../support/config.hpp"

namespace segframe::detail {

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
#endif

/// Makes the compiler print the message of `Warning`, whose `raised` is deprecated. Returns true.
template <class Warning> constexpr bool raise_warning() { return Warning::raised(); }

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic warning "-Wattribute-warning"
__attribute__((noinline,
               warning("segframe: an icon that is named inside a call builds only with optimisation: "
                       "write constexpr auto x = panel::icon(\"NAME\"); and pass x"))) inline void
icon_named_inside_a_call() {
    __asm__ volatile("");
}

/// Warns if GCC's optimiser, and not a constant expression, has looked up an icon's name. Such a program
/// would not link in a debug build. `mask` is the result of the look-up.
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

} // namespace segframe::detail
