// How a board uses its chip, in the user's terms.
#pragma once

#include "../diagnostics/wrong_arguments.hpp"
#include "../layout/chip.hpp"
#include "initial_frames.hpp"

namespace segframe {

/// How a board uses its chip: bias, rates, contrast, keys and outputs. The defaults give a display that is
/// on, with as many segment pins as possible.
///
/// Each setter returns a changed copy, and the order of the calls does not matter. A feature that the chip
/// lacks does not compile. A value out of range changes no bit and shows in `verdict()`; a panel or image
/// with such settings does not compile.
template <class Chip> class settings {
  public:
    using chip = Chip;

    /// Sets the LCD bias. A bias that the chip lacks at this duty shows in `verdict()`.
    [[nodiscard]] constexpr settings bias(segframe::bias wanted) const {
        return with([&](detail::initial_frames& draft) { draft.set_bias(wanted); });
    }

    /// Chooses whether the drive waveform is inverted for each line or for each frame.
    [[nodiscard]] constexpr settings inversion(segframe::inversion wanted) const {
        static_assert(has<fields::fl>, "segframe: this chip has no choice of inversion");
        return with_bit<fields::fl>(wanted == segframe::inversion::frame);
    }

    /// Sets the LCD's frame rate to the nearest that the chip has. A rate outside its range shows in
    /// `verdict()`.
    [[nodiscard]] constexpr settings frame_rate(hertz wanted) const {
        static_assert(has<fields::fc>, "segframe: this chip's frame rate is set by its oscillator parts");
        static_assert(!has<fields::fc> || table.frame_dividers[0] != 0,
                      "segframe: the FC codes of this chip are not known: use raw(sf::fields::fc{}, bits), "
                      "or give its table frame_dividers");
        return with([&](detail::initial_frames& draft) { draft.set_frame_rate(wanted); });
    }

    /// Sets the PWM rate to the nearest that the chip has. A rate outside its range shows in `verdict()`.
    [[nodiscard]] constexpr settings pwm_rate(hertz wanted) const {
        static_assert(has<fields::pf>, "segframe: this chip has no PWM");
        return with([&](detail::initial_frames& draft) { draft.set_pwm_rate(wanted); });
    }

    /// Runs the chip from an external clock, from which rates are then worked out. On some chips the input
    /// takes a segment pin. A frequency outside the chip's range shows in `verdict()`.
    [[nodiscard]] constexpr settings external_clock(hertz frequency) const {
        static_assert(has<fields::oc>, "segframe: this chip has no external clock setting");
        static_assert(!has<fields::oc> || table.external_clock.highest.value != 0,
                      "segframe: the clock range of this chip is not known: use raw(sf::fields::oc{}, "
                      "\"1\"), or give its table external_clock");
        return with([&](detail::initial_frames& draft) { draft.set_external_clock(frequency); });
    }

    /// States the LCD supply voltage. It sets no bit, but every contrast step is then checked against the
    /// datasheet's limits, here and at run time. A voltage outside the chip's range shows in `verdict()`.
    [[nodiscard]] constexpr settings supply(millivolts voltage) const {
        static_assert(table.supply.highest.value != 0, "segframe: the supply range of this chip is not "
                                                       "known: leave out supply(), or give its table supply");
        return with([&](detail::initial_frames& draft) { draft.set_supply(voltage); });
    }

    /// Sets the contrast. Step 0 is the strongest. A step that the chip lacks, or that is not allowed at the
    /// stated supply, shows in `verdict()`.
    [[nodiscard]] constexpr settings contrast(contrast_step step) const {
        static_assert(has<fields::ct>, "segframe: this chip has no contrast control");
        return with([&](detail::initial_frames& draft) { draft.set_contrast(step); });
    }

    /// Scans the last `rows` rows of keys: on a chip with six, 2 means KS5 and KS6. Pins that the keys share
    /// stop being segments. A number that the chip cannot scan shows in `verdict()`.
    [[nodiscard]] constexpr settings key_rows(int rows) const {
        static_assert(table.keys.rows != 0, "segframe: this chip has no keys");
        return with([&](detail::initial_frames& draft) {
            draft.set_key_rows(detail::saturated<unsigned, 0xFFFF>(rows));
        });
    }

    /// Makes a port general-purpose, with its level at start. The chip takes ports from the first one
    /// upwards, so lower ports that are not yet in use become general-purpose and low. A port that the chip
    /// lacks shows in `verdict()`.
    [[nodiscard]] constexpr settings output_port(port number, level initial = level::low) const {
        static_assert(table.ports.count != 0, "segframe: this chip has no ports");
        return with([&](detail::initial_frames& draft) {
            if (draft.set_port_mode(number.value, port_mode::general_purpose, table.ports.count)) {
                draft.set_port_level(number.value, initial);
            }
        });
    }

    /// Makes a port a PWM output. `initial` is its duty at start, as a `brightness` or a `pwm_code`. Lower
    /// ports that are not yet in use become general-purpose and low. A port without PWM, or a duty out of
    /// range, shows in `verdict()`.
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

    /// Makes a port repeat the signal on the chip's PWM input, which takes a segment pin. A port that the
    /// chip lacks shows in `verdict()`.
    [[nodiscard]] constexpr settings external_pwm_port(port number) const {
        static_assert(has<fields::ep>, "segframe: this chip has no external PWM input");
        return with([&](detail::initial_frames& draft) {
            draft.set_port_mode(number.value, port_mode::external_pwm, count<fields::ep>);
        });
    }

    /// Puts an LED on a PWM channel. Channel 0 means not dimmed. An LED or channel that the chip lacks shows
    /// in `verdict()`.
    [[nodiscard]] constexpr settings dim(led output, led_channel channel) const {
        static_assert(has<fields::all_l>, "segframe: this chip has no LED outputs");
        return with([&](detail::initial_frames& draft) {
            const bool has_led = detail::is_in_run(output.value, 1, count<fields::all_l>);
            const bool has_channel = channel.value <= count<fields::all_w>;
            if (draft.require(has_led, {fault::led_range, output.value, count<fields::all_l>}) &&
                draft.require(has_channel, no_such(channel))) {
                draft.write(fields::all_l::id, channel.value, output.value);
            }
        });
    }

    /// Sets the duty of an LED channel at start, as a `brightness` or a `pwm_code`. A channel or duty out of
    /// range shows in `verdict()`.
    template <class Duty>
    [[nodiscard]] constexpr settings channel_duty(led_channel channel, Duty initial) const {
        static_assert(has<fields::all_l>, "segframe: this chip has no LED outputs");
        return with([&](detail::initial_frames& draft) {
            const bool has_channel = detail::is_in_run(channel.value, 1, count<fields::all_w>);
            if (draft.accepts(as_duty(initial)) && draft.require(has_channel, no_such(channel))) {
                draft.set_duty(channel.value, as_duty(initial));
            }
        });
    }

    /// Starts with all segments off, until `display::blank(false)`.
    [[nodiscard]] constexpr settings blank() const {
        static_assert(has<fields::sc>, "segframe: this chip cannot blank its segments");
        return with_bit<fields::sc>(true);
    }

    /// Starts in power-saving mode, until `display::wake`. Keys on every row are still reported.
    [[nodiscard]] constexpr settings sleep() const {
        static_assert(detail::has_control(table, table.sleep_field), "segframe: this chip has no sleep mode");
        return with([](detail::initial_frames& draft) { draft.set_sleep(table.keys.rows); });
    }

    /// Starts in power-saving mode, in which only the last `rows` rows report keys. A number that the chip
    /// does not offer shows in `verdict()`.
    [[nodiscard]] constexpr settings sleep(wake_rows rows) const {
        static_assert(table.keys.rows != 0, "segframe: this chip has no keys");
        return with([&](detail::initial_frames& draft) { draft.set_sleep(rows.value); });
    }

    /// Selects the chip's low current drain mode.
    [[nodiscard]] constexpr settings low_current() const {
        static_assert(has<fields::cu>, "segframe: this chip has no low-current mode");
        return with_bit<fields::cu>(true);
    }

    /// Makes this master send its clock to a slave. That uses two of the master's segment pins. A pair's
    /// settings do this themselves.
    [[nodiscard]] constexpr settings clock_slave() const {
        static_assert(claims<fields::ss>(), "segframe: this chip cannot clock a slave");
        return with_bit<fields::ss>(true);
    }

    /// Makes a slave drive commons, on pins that are otherwise segments.
    [[nodiscard]] constexpr settings drive_commons() const {
        static_assert(claims<fields::ssc>(), "segframe: only a slave can turn pins into commons");
        return with_bit<fields::ssc>(true);
    }

    /// Sets a whole control field to bits as the datasheet's table prints them: `raw(fields::dt{}, "01")`. A
    /// field that the chip lacks, or a string that is not one 0 or 1 for each bit, shows in `verdict()`.
    template <char... Letters>
    [[nodiscard]] constexpr settings raw(control<Letters...> /*field*/, const char* bits) const {
        return raw(elements<control<Letters...>, 1, count<control<Letters...>>>{}, bits);
    }

    /// Sets some elements of a numbered field to bits as the datasheet prints them: `raw(fields::w<3>{},
    /// "010000000")`. Errors show in `verdict()`.
    template <class Field, unsigned First, unsigned Last>
    [[nodiscard]] constexpr settings raw(elements<Field, First, Last> /*field*/, const char* bits) const {
        return with([&](detail::initial_frames& draft) { draft.set_raw(Field::id, First, Last, bits); });
    }

    // These overloads never compile. Each catches an argument of the wrong type, and says what to write.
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

    /// The bias that these settings give.
    constexpr segframe::bias bias() const { return state_.read().bias(); }

    /// The frame rate that the chip will use, at its typical or external clock. It is 0 if it is not known.
    constexpr hertz frame_rate() const {
        return detail::rate_of(state_.clock(), state_.read().frame_divider());
    }

    /// The PWM rate that the chip will use, at its typical or external clock. It is 0 for a chip without PWM.
    constexpr hertz pwm_rate() const { return detail::rate_of(state_.clock(), state_.read().pwm_divider()); }

    /// How many rows of keys the chip will scan.
    constexpr unsigned key_rows() const { return state_.read().key_rows(); }

    /// What a port does. It is `unused` for a port that is not in use, or that the chip lacks.
    constexpr port_mode mode_of(port number) const { return state_.read().mode_of(number.value); }

    /// What a pin does under these settings. It is `absent` for a pin that the chip lacks.
    constexpr pin_role role_of(pin number) const { return detail::pin_roles{state_.read()}[number.value]; }

    /// The LCD voltage at the chosen contrast. It is 0 unless `supply` was given.
    constexpr millivolts lcd_voltage() const {
        return millivolts{
            detail::lcd_millivolts(table.contrast, state_.supply, state_.read().code(fields::ct::id))};
    }

    /// The first error in these settings. It is false if there is none.
    constexpr problem verdict() const { return state_.verdict(); }

  private:
    friend detail::access;

    static constexpr const chip_table& table = Chip::resolved.table;
    template <class Field> static constexpr unsigned count = detail::size_of(table, Field::id).count;
    template <class Field> static constexpr bool has = count<Field> != 0;

    /// True if setting this field gives some pins another role.
    template <class Field> static constexpr bool claims() {
        for (const pin_claim& claim : table.claims) {
            if (claim.field == Field::id) {
                return true;
            }
        }
        return false;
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

    /// A copy of these settings, with a change applied to it.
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
