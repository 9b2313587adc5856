// How a board uses its chip, in the user's terms.
#pragma once

#include "../diagnostics/wrong_arguments.hpp"
#include "../layout/chip.hpp"
#include "initial_frames.hpp"

namespace segframe {

/// Each setter returns a changed copy, and the order of the calls does not matter. A feature that the chip
/// lacks does not compile. A value out of range changes no bit and shows in `verdict()`, so that no panel
/// or image made with these settings compiles.
template <class Chip> class settings {
  public:
    using chip = Chip;

    [[nodiscard]] constexpr settings bias(segframe::bias wanted) const {
        return with([&](detail::initial_frames& draft) { draft.set_bias(wanted); });
    }

    [[nodiscard]] constexpr settings inversion(segframe::inversion wanted) const {
        static_assert(has<fields::fl>, "segframe: this chip has no choice of inversion");
        return with_bit<fields::fl>(wanted == segframe::inversion::frame);
    }

    /// Picks the nearest rate that the chip has.
    [[nodiscard]] constexpr settings frame_rate(hertz wanted) const {
        static_assert(has<fields::fc>, "segframe: this chip's frame rate is set by its oscillator parts");
        static_assert(!has<fields::fc> || table.frame_dividers[0] != 0,
                      "segframe: the FC codes of this chip are not known: use raw(sf::fields::fc{}, bits), "
                      "or give its table frame_dividers");
        return with([&](detail::initial_frames& draft) { draft.set_frame_rate(wanted); });
    }

    /// Picks the nearest rate that the chip has.
    [[nodiscard]] constexpr settings pwm_rate(hertz wanted) const {
        static_assert(has<fields::pf>, "segframe: this chip has no PWM");
        return with([&](detail::initial_frames& draft) { draft.set_pwm_rate(wanted); });
    }

    [[nodiscard]] constexpr settings external_clock(hertz frequency) const {
        static_assert(has<fields::oc>, "segframe: this chip has no external clock setting");
        static_assert(!has<fields::oc> || table.external_clock.highest.value != 0,
                      "segframe: the clock range of this chip is not known: use raw(sf::fields::oc{}, "
                      "\"1\"), or give its table external_clock");
        return with([&](detail::initial_frames& draft) { draft.set_external_clock(frequency); });
    }

    /// Sets no bit. With it, every contrast step is checked, here and at run time.
    [[nodiscard]] constexpr settings supply(millivolts voltage) const {
        static_assert(table.supply.highest.value != 0, "segframe: the supply range of this chip is not "
                                                       "known: leave out supply(), or give its table supply");
        return with([&](detail::initial_frames& draft) { draft.set_supply(voltage); });
    }

    [[nodiscard]] constexpr settings contrast(contrast_step step) const {
        static_assert(has<fields::ct>, "segframe: this chip has no contrast control");
        return with([&](detail::initial_frames& draft) { draft.set_contrast(step); });
    }

    /// Scans the last `rows` lines: on a chip with six, 2 means KS5 and KS6.
    [[nodiscard]] constexpr settings key_rows(int rows) const {
        static_assert(table.keys.rows != 0, "segframe: this chip has no keys");
        return with([&](detail::initial_frames& draft) {
            draft.set_key_rows(detail::saturated<unsigned, 0xFFFF>(rows));
        });
    }

    /// Ports are taken from the first pin up, so port 3 brings ports 1 and 2, general-purpose and low.
    [[nodiscard]] constexpr settings output_port(port number, level initial = level::low) const {
        static_assert(table.ports.count != 0, "segframe: this chip has no ports");
        return with([&](detail::initial_frames& draft) {
            if (draft.set_port_mode(number.value, port_mode::general_purpose, table.ports.count)) {
                draft.set_port_level(number.value, initial);
            }
        });
    }

    /// `initial` is a `brightness` or a `pwm_code`.
    template <class Duty = brightness>
    [[nodiscard]] constexpr settings pwm_port(port number, Duty initial = Duty{0}) const {
        static_assert(table.ports.count != 0 && has<fields::all_w>, "segframe: this chip has no PWM ports");
        return with([&](detail::initial_frames& draft) {
            if (draft.accepts(as_duty(initial)) &&
                draft.set_port_mode(number.value, port_mode::pwm, count<fields::all_w>)) {
                draft.set_duty(number.value, as_duty(initial));
            }
        });
    }

    [[nodiscard]] constexpr settings external_pwm_port(port number) const {
        static_assert(has<fields::ep>, "segframe: this chip has no external PWM input");
        return with([&](detail::initial_frames& draft) {
            draft.set_port_mode(number.value, port_mode::external_pwm, count<fields::ep>);
        });
    }

    /// Puts an LED on a PWM channel.
    [[nodiscard]] constexpr settings dim(led output, led_channel channel) const {
        static_assert(has<fields::all_l>, "segframe: this chip has no LED outputs");
        return with([&](detail::initial_frames& draft) {
            if (draft.require(output.value - 1 < count<fields::all_l>,
                              {fault::led_range, output.value, count<fields::all_l>}) &&
                draft.require(channel.value <= count<fields::all_w>, no_such(channel))) {
                draft.write(fields::all_l::id, channel.value, output.value);
            }
        });
    }

    /// `initial` is a `brightness` or a `pwm_code`.
    template <class Duty>
    [[nodiscard]] constexpr settings channel_duty(led_channel channel, Duty initial) const {
        static_assert(has<fields::all_l>, "segframe: this chip has no LED outputs");
        return with([&](detail::initial_frames& draft) {
            if (draft.accepts(as_duty(initial)) &&
                draft.require(channel.value - 1 < count<fields::all_w>, no_such(channel))) {
                draft.set_duty(channel.value, as_duty(initial));
            }
        });
    }

    /// Starts with the segments off.
    [[nodiscard]] constexpr settings blank() const {
        static_assert(has<fields::sc>, "segframe: this chip cannot blank its segments");
        return with_bit<fields::sc>(true);
    }

    /// Starts in power-saving mode.
    [[nodiscard]] constexpr settings sleep() const {
        static_assert(detail::has_control(table, table.sleep_field), "segframe: this chip has no sleep mode");
        return with([](detail::initial_frames& draft) { draft.set_sleep(table.keys.rows); });
    }

    [[nodiscard]] constexpr settings sleep(wake_rows rows) const {
        static_assert(table.keys.rows != 0, "segframe: this chip has no keys");
        return with([&](detail::initial_frames& draft) { draft.set_sleep(rows.value); });
    }

    [[nodiscard]] constexpr settings low_current() const {
        static_assert(has<fields::cu>, "segframe: this chip has no low-current mode");
        return with_bit<fields::cu>(true);
    }

    /// Gives two pins to clocking a slave. A pair sets this itself.
    [[nodiscard]] constexpr settings clock_slave() const {
        static_assert(claims<fields::ss>(), "segframe: this chip cannot clock a slave");
        return with_bit<fields::ss>(true);
    }

    /// Turns a slave's shared pins into commons.
    [[nodiscard]] constexpr settings drive_commons() const {
        static_assert(claims<fields::ssc>(), "segframe: only a slave can turn pins into commons");
        return with_bit<fields::ssc>(true);
    }

    /// Sets a field to bits as the datasheet's table prints them: `raw(fields::dt{}, "01")`.
    template <char... Letters>
    [[nodiscard]] constexpr settings raw(control<Letters...> /*field*/, const char* bits) const {
        return raw(elements<control<Letters...>, 1, count<control<Letters...>>>{}, bits);
    }

    template <class Field, unsigned First, unsigned Last>
    [[nodiscard]] constexpr settings raw(elements<Field, First, Last> /*field*/, const char* bits) const {
        return with([&](detail::initial_frames& draft) { draft.set_raw(Field::id, First, Last, bits); });
    }

    // Each of these catches a bare number, and says which unit to write.
    template <class Field> constexpr settings raw(Field /*field*/, int /*code*/) const {
        static_assert(detail::always_false<Field>,
                      "segframe: chips differ in bit order, so write raw bits as a string: \"01\"");
        return *this;
    }
    template <class Given, detail::unless<Given, hertz> = true>
    detail::ask_for<hertz, Given, settings> frame_rate(Given) const;
    template <class Given, detail::unless<Given, hertz> = true>
    detail::ask_for<hertz, Given, settings> pwm_rate(Given) const;
    template <class Given, detail::unless<Given, hertz> = true>
    detail::ask_for<hertz, Given, settings> external_clock(Given) const;
    template <class Given, detail::unless<Given, millivolts> = true>
    detail::ask_for<millivolts, Given, settings> supply(Given) const;
    template <class Given, detail::unless<Given, contrast_step> = true>
    detail::ask_for<contrast_step, Given, settings> contrast(Given) const;
    template <class Given, detail::unless<Given, wake_rows> = true>
    detail::ask_for<wake_rows, Given, settings> sleep(Given) const;
    template <class Given, detail::unless<Given, int> = true>
    detail::ask_for<int, Given, settings> key_rows(Given) const;
    template <class Given, detail::unless<Given, segframe::bias> = true>
    detail::ask_for<segframe::bias, Given, settings> bias(Given) const;
    template <class Given, detail::unless<Given, segframe::inversion> = true>
    detail::ask_for<segframe::inversion, Given, settings> inversion(Given) const;
    template <class Given, detail::unless<Given, level> = true>
    detail::ask_for<level, Given, settings> output_port(port, Given) const;
    template <class Given, class Other,
              detail::enable_if_t<!detail::is_convertible_v<Given, led> ||
                                      !detail::is_convertible_v<Other, led_channel>,
                                  bool> = true>
    detail::ask_for<led, Given, settings> dim(Given, Other) const;
    template <class Given, class Duty, detail::unless<Given, led_channel> = true>
    detail::ask_for<led_channel, Given, settings> channel_duty(Given, Duty) const;

    // What the chip will really do. Rates are at the typical oscillator frequency, or the external one.
    constexpr segframe::bias bias() const { return state_.read().bias(); }
    constexpr hertz frame_rate() const {
        return detail::rate_of(state_.clock(), state_.read().frame_divider());
    }
    constexpr hertz pwm_rate() const { return detail::rate_of(state_.clock(), state_.read().pwm_divider()); }
    constexpr unsigned key_rows() const { return state_.read().key_rows(); }
    constexpr port_mode mode_of(port number) const { return state_.read().mode_of(number.value); }
    constexpr pin_role role_of(pin number) const { return detail::pin_roles{state_.read()}[number.value]; }
    constexpr millivolts lcd_voltage() const {
        return millivolts{
            detail::lcd_millivolts(table.contrast, state_.supply, state_.read().code(fields::ct::id))};
    }
    constexpr problem verdict() const { return state_.verdict(); }

  private:
    friend detail::access;

    static constexpr const chip_table& table = Chip::resolved.table;
    template <class Field> static constexpr unsigned count = detail::size_of(table, Field::id).count;
    template <class Field> static constexpr bool has = count<Field> != 0;

    template <class Field> static constexpr bool claims() {
        bool found = false;
        for (const pin_claim& claim : table.claims) {
            found = found || claim.field == Field::id;
        }
        return found;
    }

    static constexpr pwm_code as_duty(pwm_code given) { return given; }
    template <class Duty> static constexpr brightness as_duty(Duty given) {
        static_assert(detail::is_same_v<Duty, brightness>,
                      "segframe: a duty is sf::brightness{0 to 255} or sf::pwm_code{n}");
        return brightness{given};
    }

    static constexpr problem no_such(led_channel channel) {
        return {fault::led_channel_range, channel.value, count<fields::all_w>};
    }

    template <class Change> constexpr settings with(Change change) const {
        settings changed = *this;
        change(changed.state_);
        return changed;
    }

    template <class Field> constexpr settings with_bit(bool set) const {
        return with([&](detail::initial_frames& draft) { draft.write(Field::id, set ? 1 : 0); });
    }

    detail::initial_frames state_ = detail::initial_frames::defaults(Chip::resolved);
};

} // namespace segframe
