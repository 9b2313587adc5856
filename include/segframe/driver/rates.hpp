// The frame rate and the PWM rate at run time.
//
// A rate is the chip's clock over a divider, and each code picks a divider. To find the nearest code without
// dividing, the compiler cuts the chip's range of rates into bands, one for each divider. Run-time code looks
// for the band.
#pragma once

#include "../image/places.hpp"

namespace segframe::detail {

/// The rates, in whole hertz, for which one code is the nearest. A band starts after the one before it.
struct rate_band {
    uint32_t highest = 0;
    uint32_t code = 0; ///< `no_code` if these rates are refused
};

inline constexpr uint32_t no_code = 0xFF;

using rate_bands = list<rate_band, decltype(divider_table::values)::capacity>;

/// The largest divider below `divider`, which gives the next faster rate; 0 if there is none.
constexpr uint32_t next_smaller(const divider_table& dividers, uint32_t divider) {
    uint32_t found = 0;
    for (const uint16_t other : dividers.values) {
        if (other < divider && other > found) {
            found = other;
        }
    }
    return found;
}

/// The highest rate of the band that starts at `first_rate`, whose nearest code is `code`.
constexpr uint32_t end_of_band(const divider_table& dividers, hertz clock, unsigned code,
                               uint32_t first_rate) {
    const uint64_t own = dividers[code];
    const uint64_t faster = next_smaller(dividers, dividers[code]);
    uint32_t last = rates_of(dividers, clock).highest.value;
    if (faster != 0) {
        last = static_cast<uint32_t>(clock.value * (own + faster) /
                                     (2 * own * faster)); // half way between the two rates
    }
    if (last <= first_rate) {
        return first_rate;
    }
    // A rate exactly half way belongs to whichever code the settings would pick.
    return nearest_code(dividers, clock, hertz{last}) == code ? last : last - 1;
}

/// The bands, from the slowest up. `usable(divider)` says whether a divider may be chosen.
template <class Usable>
constexpr rate_bands bands_of(const divider_table& dividers, hertz clock, Usable usable) {
    rate_bands bands;
    const range<hertz> all = rates_of(dividers, clock);
    for (uint32_t rate = all.lowest.value; rate <= all.highest.value;) {
        const unsigned code = nearest_code(dividers, clock, hertz{rate});
        const uint32_t highest = end_of_band(dividers, clock, code, rate);
        bands.add({highest, usable(dividers[code]) ? code : no_code});
        rate = highest + 1;
    }
    return bands;
}

/// Sets the frame rate, if `Control` is the field FC, or the PWM rate, if it is PF.
template <class Plan, control_id Control> class rate_control {
    static constexpr const chip_table& table = Plan::chips.table();
    static constexpr bool is_pwm = Control == fields::pf::id;
    static_assert(is_pwm || has_control(table, Control),
                  "segframe: this chip's frame rate is set by its oscillator parts");
    static_assert(!is_pwm || has_control(table, Control), "segframe: this chip has no PWM");

    static constexpr const divider_table& dividers = is_pwm ? table.pwm.dividers : table.frame_dividers;
    static constexpr bool offered = has_control(table, Control) && dividers[0] != 0;
    static_assert(offered || !has_control(table, Control),
                  "segframe: the codes for this rate are not known on this chip");

    static constexpr hertz clock = Plan::chips.main().initial->clock();

    /// Whether a divider leaves the number of PWM steps as it is. Another number would change what every duty
    /// code means.
    static constexpr bool keeps_duties(unsigned divider) {
        bool same_steps = true;
        for (const member_chip& each : Plan::chips.members) {
            same_steps = same_steps && smaller(table.pwm.steps, divider) == each.initial->read().pwm_steps();
        }
        return !is_pwm || same_steps;
    }

    static constexpr uint32_t lowest = offered ? rates_of(dividers, clock).lowest.value : 0;

    /// `no_code` for a rate that is refused.
    static constexpr uint32_t code_for(uint32_t rate) {
        constexpr size_t count = value.size;
        for (size_t band = 0; band < count && rate >= lowest; ++band) {
            if (rate <= lookup<rate_control, &rate_band::highest>::at(band)) {
                return lookup<rate_control, &rate_band::code>::at(band);
            }
        }
        return no_code;
    }

    static constexpr problem check_rate(uint32_t rate) {
        if (code_for(rate) != no_code) {
            return {};
        }
        const range<hertz> all = rates_of(dividers, clock);
        if (all.holds(hertz{rate})) {
            return {fault::pwm_rate_steps, rate};
        }
        return {is_pwm ? fault::pwm_rate_range : fault::frame_rate_range, rate, lowest, all.highest.value};
    }

    template <uint32_t Rate> struct fixed_rate {
        static constexpr uint32_t code = code_for(Rate);
        static constexpr problem verdict = check_rate(Rate);
    };

  public:
    static constexpr auto value = offered ? bands_of(dividers, clock, keeps_duties) : rate_bands{};

    /// Returns `out_of_range`, and changes nothing, for a rate that is refused.
    template <class Store> static constexpr status set(Store& store, hertz wanted) {
        const uint32_t code = code_for(wanted.value);
        if (code == no_code) {
            return status::out_of_range;
        }
        control_places<Plan, Control>::write_all(store, static_cast<unsigned>(code));
        return status::ok;
    }

    /// Does not compile for a rate that is refused.
    template <uint32_t Rate, class Store> static constexpr void set(Store& store) {
        constexpr auto code = static_cast<unsigned>(checked<fixed_rate<Rate>>::type::code);
        control_places<Plan, Control>::write_all(store, code);
    }
};

} // namespace segframe::detail
