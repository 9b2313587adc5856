// What to write, when a call is given something else than the unit or choice that it takes.
#pragma once

#include "../support/units.hpp"

namespace segframe::detail {

template <class Wanted, class Given> struct wrong_argument;

#define SEGFRAME_WRONG_ARGUMENT(Wanted, advice)                   \
    template <class Given> struct wrong_argument<Wanted, Given> { \
        static_assert(always_false<Given>, "segframe: " advice);  \
    }

SEGFRAME_WRONG_ARGUMENT(hertz, "give the rate its unit: sf::hertz{80}");
SEGFRAME_WRONG_ARGUMENT(millivolts, "give the voltage its unit: sf::millivolts{5000}");
SEGFRAME_WRONG_ARGUMENT(milliseconds, "give the time its unit: sf::milliseconds{300}");
SEGFRAME_WRONG_ARGUMENT(contrast_step, "give the contrast its unit: sf::contrast_step{6}");
SEGFRAME_WRONG_ARGUMENT(wake_rows, "give the rows their unit: sf::wake_rows{1}");
SEGFRAME_WRONG_ARGUMENT(led, "the order is dim(sf::led{1}, sf::led_channel{2})");
SEGFRAME_WRONG_ARGUMENT(led_channel, "name the channel: sf::led_channel{1}");
SEGFRAME_WRONG_ARGUMENT(bias, "name the bias: sf::bias::third");
SEGFRAME_WRONG_ARGUMENT(inversion, "name the inversion: sf::inversion::line or sf::inversion::frame");
SEGFRAME_WRONG_ARGUMENT(level, "name the level: sf::level::low or sf::level::high");
SEGFRAME_WRONG_ARGUMENT(int, "this takes a plain integer, such as 2");

/// Names `Result`, and does not compile. As a return type, it makes the advice the first error.
template <class Wanted, class Given, class Result> struct asking : wrong_argument<Wanted, Given> {
    using type = Result;
};
template <class Wanted, class Given, class Result = status>
using ask_for = typename asking<Wanted, Given, Result>::type;

} // namespace segframe::detail
