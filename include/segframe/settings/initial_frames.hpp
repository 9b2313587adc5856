// The state behind `settings`: one chip's initial frames, and the requests that depend on each other.
#pragma once

#include "pin_roles.hpp"
#include "rate_codes.hpp"

namespace segframe::detail {

/// One chip's frames as the settings make them, with no segment lit.
///
/// The code for a rate depends on the clock, and the code for a brightness depends on the PWM rate. So rates
/// and brightnesses are kept as they were asked for, and their codes are worked out again after each change.
/// The order of the calls then does not matter.
class initial_frames {
  public:
    uint8_t bytes[most_chip_bytes]{};
    hertz external_clock; ///< 0 if the chip uses its own oscillator
    millivolts supply;    ///< 0 if it is not known

    /// Frames in which every control field is 0, except DT. The chip must outlive them.
    constexpr explicit initial_frames(const resolved_chip& resolved) : resolved_{&resolved} {
        write_skeleton(resolved, bytes);
    }

    /// The frames of `settings<Chip>{}`: the display is on, and as many pins as possible are segments.
    static constexpr initial_frames defaults(const resolved_chip& resolved) {
        initial_frames made{resolved};
        const chip_table& chip = resolved.table;
        // Several codes may scan the fewest rows. This loop keeps the highest of them, which is the ROHM
        // chips' value after reset.
        for (unsigned code = 0; code < chip.keys.rows_in_use.values.size; ++code) {
            if (chip.keys.rows_in_use[code] == lowest_of(chip.keys.rows_in_use)) {
                made.write(chip.keys.field, code);
            }
        }
        for (const pin_claim& claim : chip.claims) {
            if (claim.while_clear) {
                made.write(claim.field, 1);
            }
        }
        const bool has_static_bias = chip.duty == duty::static_drive && made.try_bias(bias::full);
        if (!has_static_bias) {
            made.try_bias(bias::third);
        }
        return made;
    }

    constexpr const resolved_chip& resolved() const { return *resolved_; }
    constexpr control_reader read() const { return {*resolved_, bytes}; }

    /// The clock that rates are divided from: a master's, an external one, or the typical oscillator.
    constexpr hertz clock() const {
        if (master_clock_.value != 0) {
            return master_clock_;
        }
        return external_clock.value != 0 ? external_clock : table().typical_clock;
    }
    constexpr void write(control_id field, unsigned code, unsigned element = 1) {
        write_code(*resolved_, bytes, field, code, element);
    }

    /// The first value that a setter did not accept; or else the first that conflicts with another setting.
    constexpr problem verdict() const {
        first_problem report{first_error_};
        report(check_rate(fault::frame_rate_range, frame_rate_, table().frame_dividers));
        report(check_rate(fault::pwm_rate_range, pwm_rate_, table().pwm.dividers));
        const unsigned contrast = read().code(fields::ct::id);
        if (!contrast_is_stable(table().contrast, supply, contrast)) {
            report({fault::contrast_voltage, contrast, lcd_millivolts(table().contrast, supply, contrast)});
        }
        const unsigned last_code = read().pwm_steps() - table().pwm.offset;
        for (const duty_request& each : duties_) {
            if (each.scale == duty_scale::code && each.value > last_code) {
                report({fault::duty_range, each.value, last_code});
            }
        }
        return report.found;
    }

    /// Returns `allowed`. If that is false, it records the error, unless there is an earlier one.
    constexpr bool require(bool allowed, const problem& otherwise) {
        if (!allowed && !first_error_) {
            first_error_ = otherwise;
        }
        return allowed;
    }

    template <class Unit> constexpr bool require_in(const range<Unit>& allowed, Unit given, fault otherwise) {
        return require(allowed.holds(given),
                       {otherwise, given.value, allowed.lowest.value, allowed.highest.value});
    }

    constexpr void set_raw(control_id field, unsigned first, unsigned last, const char* digits) {
        const problem found = write_raw(*resolved_, bytes, field, first, last, digits);
        if (require(!found, found)) {
            forget_requests(field, first, last);
            update_codes();
        }
    }

    constexpr void set_bias(bias wanted) { require(try_bias(wanted), {fault::bias_unavailable, wanted}); }

    constexpr void set_frame_rate(hertz wanted) {
        frame_rate_ = {wanted, true};
        update_codes();
    }

    constexpr void set_pwm_rate(hertz wanted) {
        pwm_rate_ = {wanted, true};
        update_codes();
    }

    constexpr void set_external_clock(hertz given) {
        if (!require_in(table().external_clock, given, fault::clock_range)) {
            return;
        }
        external_clock = given;
        write(fields::oc::id, 1);
        update_codes();
    }

    /// Makes this chip a slave, whose rates are divided from the master's clock.
    constexpr void follow(const initial_frames& master) {
        master_clock_ = master.clock();
        update_codes();
    }

    constexpr void set_supply(millivolts given) {
        if (require_in(table().supply, given, fault::supply_range)) {
            supply = given;
        }
    }

    constexpr void set_contrast(contrast_step step) {
        const uint32_t last = last_contrast_step(table());
        if (require(step.value <= last, {fault::contrast_range, step.value, last})) {
            write(fields::ct::id, step.value);
        }
    }

    constexpr void set_key_rows(unsigned rows) {
        const auto& codes = table().keys.rows_in_use;
        const int code = code_for(codes, rows);
        if (require(code >= 0, {fault::key_rows_range, rows, lowest_of(codes), highest_of(codes)})) {
            write(table().keys.field, static_cast<unsigned>(code));
        }
    }

    constexpr void set_sleep(unsigned waking_rows) {
        constexpr int first_sleep_code = 1; // 0 is awake
        const bool has_keys = table().keys.rows != 0;
        const int code =
            has_keys ? code_for(table().keys.waking_rows, waking_rows, first_sleep_code) : first_sleep_code;
        if (require(code >= 0, {fault::wake_rows_range, waking_rows})) {
            write(table().sleep_field, static_cast<unsigned>(code));
        }
    }

    /// Returns false, and records an error, unless `port` is one of the first `capable` ports, which have
    /// this mode.
    constexpr bool set_port_mode(unsigned port, port_mode mode, unsigned capable) {
        if (!require(port >= 1 && port <= capable, {fault::port_range, port, capable})) {
            return false;
        }
        use_ports_up_to(port);
        write(fields::pg::id, mode == port_mode::general_purpose ? 1 : 0, port);
        write(fields::ep::id, mode == port_mode::external_pwm ? 1 : 0, port);
        set_port_level(port, level::low);
        return true;
    }

    constexpr void set_port_level(unsigned port, level wanted) {
        put_bit(bytes, read().level_position(port), wanted == level::high);
    }

    /// Returns false, and records an error, if the duty is out of range.
    constexpr bool accepts(brightness wanted) {
        const unsigned last = brightness::full().value;
        return require(wanted.value <= last, {fault::duty_range, wanted.value, last});
    }

    constexpr bool accepts(pwm_code wanted) {
        const unsigned last = table().pwm.steps - table().pwm.offset;
        return require(wanted.value <= last, {fault::duty_range, wanted.value, last});
    }

    constexpr void set_duty(unsigned channel, brightness wanted) {
        duties_[channel - 1] = {duty_scale::brightness, wanted.value};
        const bool has_code_for_off = table().pwm.offset == 0;
        if (wanted.value == 0 && !has_code_for_off) {
            write(fields::pg::id, 1, channel); // a general-purpose port that is low is off
        }
        update_codes();
    }

    constexpr void set_duty(unsigned channel, pwm_code wanted) {
        duties_[channel - 1] = {duty_scale::code, wanted.value};
        write(fields::all_w::id, wanted.value, channel);
    }

  private:
    struct rate_request {
        hertz wanted;
        bool made = false; ///< false if no rate was asked for
    };

    enum class duty_scale : uint8_t { none, brightness, code };

    struct duty_request {
        duty_scale scale = duty_scale::none;
        unsigned value = 0;
    };

    constexpr const chip_table& table() const { return resolved_->table; }

    /// Raw bits replace an earlier request for the same field, which `update_codes` would write again.
    constexpr void forget_requests(control_id field, unsigned first, unsigned last) {
        if (field == fields::fc::id) {
            frame_rate_ = {};
        } else if (field == fields::pf::id) {
            pwm_rate_ = {};
        } else if (field == fields::oc::id && !read().any_set(field)) {
            external_clock = {};
        } else if (field == fields::all_w::id) {
            for (unsigned channel = first; channel <= last; ++channel) {
                duties_[channel - 1] = {};
            }
        }
    }

    /// Sets P to the fewest ports that include `port`. The ports that this adds are general-purpose.
    constexpr void use_ports_up_to(unsigned port) {
        const unsigned before = read().ports();
        if (port <= before) {
            return;
        }
        // A chip may lack a code for some counts. The LC75854 has none for one port.
        for (unsigned count = port; count <= table().ports.count; ++count) {
            if (const int code = code_for(table().ports.in_use, count); code >= 0) {
                write(fields::p::id, static_cast<unsigned>(code));
                break;
            }
        }
        for (unsigned added = read().ports(); added > before; --added) {
            write(fields::pg::id, 1, added);
        }
    }

    /// Returns false, and changes nothing, if the chip lacks that bias.
    constexpr bool try_bias(bias wanted) {
        for (unsigned code = 0; code < table().biases.size; ++code) {
            if (table().biases[code] == wanted) {
                write(fields::dr::id, code);
                return true;
            }
        }
        return false;
    }

    constexpr problem check_rate(fault cause, rate_request rate, const divider_table& dividers) const {
        if (!rate.made) {
            return {};
        }
        const range<hertz> offered = rates_of(dividers, clock());
        return offered.holds(rate.wanted)
                   ? problem{}
                   : problem{cause, rate.wanted.value, offered.lowest.value, offered.highest.value};
    }

    constexpr void update_rate_code(control_id field, rate_request rate, const divider_table& dividers) {
        if (rate.made && rates_of(dividers, clock()).holds(rate.wanted)) {
            write(field, nearest_code(dividers, clock(), rate.wanted));
        }
    }

    /// Works out the codes of the rates, and then those of the brightnesses, which depend on the PWM rate.
    constexpr void update_codes() {
        update_rate_code(fields::fc::id, frame_rate_, table().frame_dividers);
        update_rate_code(fields::pf::id, pwm_rate_, table().pwm.dividers);
        unsigned channel = 0;
        for (const duty_request& each : duties_) {
            ++channel;
            if (each.scale != duty_scale::brightness) {
                continue;
            }
            const unsigned offset = table().pwm.offset;
            const unsigned steps_on = steps_for(brightness{each.value}, read().pwm_steps());
            write(fields::all_w::id, larger(steps_on, offset) - offset, channel);
        }
    }

    const resolved_chip* resolved_;
    hertz master_clock_; ///< 0 unless this is a pair's slave
    problem first_error_;
    rate_request frame_rate_{};
    rate_request pwm_rate_{};
    duty_request duties_[most_pwm_channels]{};
};

} // namespace segframe::detail
