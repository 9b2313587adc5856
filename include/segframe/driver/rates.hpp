// The frame rate and the PWM rate at run time.
#pragma once

#include "../image/places.hpp"

namespace segframe::detail {

/// The rates, in whole hertz, for which one code is the nearest.
struct rate_band {
    uint32_t highest = 0;
    uint32_t code = 0;
};

inline constexpr uint32_t no_code = 0xFF;

/// From the slowest up. `usable` says which dividers may be chosen.
template <class Usable>
constexpr list<rate_band, 128> bands_of(const divider_table& dividers, hertz clock, Usable usable) {
    list<rate_band, 128> bands;
    const range<hertz> all = rates_of(dividers, clock);
    for (uint32_t rate = all.lowest.value; rate <= all.highest.value;) {
        const unsigned code = nearest_code(dividers, clock, hertz{rate});
        uint64_t faster = 0;
        for (const uint16_t divider : dividers.values) {
            faster = divider < dividers[code] ? larger<uint64_t>(faster, divider) : faster;
        }
        // The midpoint to the next rate, which belongs to whichever code the settings would pick.
        const uint64_t own = dividers[code];
        auto last = faster == 0 ? all.highest.value
                                : static_cast<uint32_t>(clock.value * (own + faster) / (2 * own * faster));
        last -= last > rate && nearest_code(dividers, clock, hertz{last}) != code ? 1U : 0U;
        rate = larger(rate, last) + 1;
        bands.add({rate - 1, usable(dividers[code]) ? code : no_code});
    }
    return bands;
}

/// `Control` is FC or PF.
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

    /// Another number of PWM steps would change what every duty code means.
    static constexpr bool keeps_duties(unsigned divider) {
        bool same_steps = true;
        for (const member_chip& each : Plan::chips.members) {
            same_steps = same_steps && smaller(table.pwm.steps, divider) == each.initial->read().pwm_steps();
        }
        return !is_pwm || same_steps;
    }

    static constexpr uint32_t lowest = offered ? rates_of(dividers, clock).lowest.value : 0;

    static constexpr uint32_t code_for(uint32_t rate) {
        constexpr size_t count = value.size;
        for (size_t band = 0; band < count && rate >= lowest; ++band) {
            if (rate <= lookup<rate_control, &rate_band::highest>::at(band)) {
                return lookup<rate_control, &rate_band::code>::at(band);
            }
        }
        return no_code;
    }

    template <uint32_t Rate> struct fixed_rate {
        static constexpr uint32_t code = code_for(Rate);
        static constexpr problem verdict =
            code != no_code ? problem{}
            : rates_of(dividers, clock).holds(hertz{Rate})
                ? problem{fault::pwm_rate_steps, Rate}
                : problem{is_pwm ? fault::pwm_rate_range : fault::frame_rate_range, Rate, lowest,
                          rates_of(dividers, clock).highest.value};
    };

  public:
    static constexpr auto value = offered ? bands_of(dividers, clock, keeps_duties) : list<rate_band, 128>{};

    template <class Store> static constexpr status set(Store& store, hertz wanted) {
        const uint32_t code = code_for(wanted.value);
        if (code == no_code) {
            return status::out_of_range;
        }
        control_places<Plan, Control>::write_all(store, static_cast<unsigned>(code));
        return status::ok;
    }

    template <uint32_t Rate, class Store> static constexpr void set(Store& store) {
        constexpr auto code = static_cast<unsigned>(checked<fixed_rate<Rate>>::type::code);
        control_places<Plan, Control>::write_all(store, code);
    }
};

} // namespace segframe::detail
