// The state behind `settings`: one chip's initial frames, and the wishes that depend on each other.
#pragma once

#include "pin_roles.hpp"
#include "rate_codes.hpp"

namespace segframe::detail {

/// A rate depends on the clock, and a duty code on the PWM rate. Such wishes are kept, and turned into
/// codes again after each change, so that the order of the calls does not matter.
class initial_frames {
  public:
    uint8_t bytes[most_chip_bytes]{};
    hertz external_clock;
    millivolts supply;

    /// Every field but the duty is 0.
    constexpr explicit initial_frames(const resolved_chip& resolved) : resolved_{&resolved} {
        write_skeleton(resolved, bytes);
    }

    /// A lit display, with every pin a segment that can be one.
    static constexpr initial_frames defaults(const resolved_chip& resolved) {
        initial_frames made{resolved};
        const chip_table& chip = resolved.table;
        // The last code that scans the fewest rows: on the ROHM chips that is the reset value.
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
        if (chip.duty != duty::static_drive || !made.try_bias(bias::full)) {
            made.try_bias(bias::third);
        }
        return made;
    }

    constexpr const resolved_chip& resolved() const { return *resolved_; }
    constexpr control_reader read() const { return {*resolved_, bytes}; }
    constexpr hertz clock() const {
        return master_clock_.value != 0    ? master_clock_
               : external_clock.value != 0 ? external_clock
                                           : table().typical_clock;
    }
    constexpr void write(control_id field, unsigned code, unsigned element = 1) {
        write_code(*resolved_, bytes, field, code, element);
    }

    constexpr problem verdict() const {
        first_problem report{refused_};
        report(check_rate(fault::frame_rate_range, frame_rate_, table().frame_dividers));
        report(check_rate(fault::pwm_rate_range, pwm_rate_, table().pwm.dividers));
        const unsigned contrast = read().code(fields::ct::id);
        if (!contrast_is_stable(table().contrast, supply, contrast)) {
            report({fault::contrast_voltage, contrast, lcd_millivolts(table().contrast, supply, contrast)});
        }
        const unsigned last_code = read().pwm_steps() - table().pwm.offset;
        for (const duty_wish& each : duties_) {
            if (each.scale == duty_scale::code && each.value > last_code) {
                report({fault::duty_range, each.value, last_code});
            }
        }
        return report.found;
    }

    /// Keeps the first error. Returns `allowed`.
    constexpr bool require(bool allowed, const problem& otherwise) {
        if (!allowed && !refused_) {
            refused_ = otherwise;
        }
        return allowed;
    }

    template <class Unit> constexpr bool require_in(const range<Unit>& allowed, Unit given, fault otherwise) {
        return require(allowed.holds(given),
                       {otherwise, given.value, allowed.lowest.value, allowed.highest.value});
    }

    constexpr void set_raw(control_id field, unsigned first, unsigned last, const char* digits) {
        const problem found = write_raw(*resolved_, bytes, field, first, last, digits);
        if (!require(!found, found)) {
            return;
        }
        if (field == fields::fc::id) {
            frame_rate_ = {};
        }
        if (field == fields::pf::id) {
            pwm_rate_ = {};
        }
        if (field == fields::oc::id && !read().any_set(field)) {
            external_clock = {};
        }
        for (unsigned channel = first; field == fields::all_w::id && channel <= last; ++channel) {
            duties_[channel - 1] = {};
        }
        settle();
    }

    constexpr void set_bias(bias wanted) { require(try_bias(wanted), {fault::bias_unavailable, wanted}); }

    constexpr void set_frame_rate(hertz wanted) {
        frame_rate_ = {wanted, true};
        settle();
    }

    constexpr void set_pwm_rate(hertz wanted) {
        pwm_rate_ = {wanted, true};
        settle();
    }

    constexpr void set_external_clock(hertz given) {
        if (!require_in(table().external_clock, given, fault::clock_range)) {
            return;
        }
        external_clock = given;
        write(fields::oc::id, 1);
        settle();
    }

    /// A slave runs on its master's clock, external or not.
    constexpr void follow(const initial_frames& master) {
        master_clock_ = master.clock();
        settle();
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
        const int code = table().keys.rows == 0 ? 1 : code_for(table().keys.waking_rows, waking_rows, 1);
        if (require(code >= 0, {fault::wake_rows_range, waking_rows})) {
            write(table().sleep_field, static_cast<unsigned>(code));
        }
    }

    /// `capable` is how many ports have this mode. Lower ports that come along start general-purpose and low.
    constexpr bool set_port_mode(unsigned port, port_mode mode, unsigned capable) {
        if (!require(port >= 1 && port <= capable, {fault::port_range, port, capable})) {
            return false;
        }
        const unsigned before = read().ports();
        for (unsigned count = port; count > before && count <= table().ports.count; ++count) {
            if (const int code = code_for(table().ports.in_use, count); code >= 0) {
                write(fields::p::id, static_cast<unsigned>(code));
                break;
            }
        }
        for (unsigned added = read().ports(); added > before; --added) {
            write(fields::pg::id, 1, added);
        }
        write(fields::pg::id, mode == port_mode::general_purpose ? 1 : 0, port);
        write(fields::ep::id, mode == port_mode::external_pwm ? 1 : 0, port);
        set_port_level(port, level::low);
        return true;
    }

    constexpr void set_port_level(unsigned port, level wanted) {
        put_bit(bytes, read().level_position(port), wanted == level::high);
    }

    constexpr bool accepts(brightness wanted) {
        return require(wanted.value <= 255, {fault::duty_range, wanted.value, 255});
    }

    constexpr bool accepts(pwm_code wanted) {
        const unsigned last = table().pwm.steps - table().pwm.offset;
        return require(wanted.value <= last, {fault::duty_range, wanted.value, last});
    }

    constexpr void set_duty(unsigned channel, brightness wanted) {
        duties_[channel - 1] = {duty_scale::brightness, wanted.value};
        if (table().pwm.offset != 0 && wanted.value == 0) {
            write(fields::pg::id, 1, channel); // no code is off
        }
        settle();
    }

    constexpr void set_duty(unsigned channel, pwm_code wanted) {
        duties_[channel - 1] = {duty_scale::code, wanted.value};
        write(fields::all_w::id, wanted.value, channel);
    }

  private:
    struct rate_wish {
        hertz wanted;
        bool made = false;
    };

    enum class duty_scale : uint8_t { none, brightness, code };

    struct duty_wish {
        duty_scale scale = duty_scale::none;
        unsigned value = 0;
    };

    constexpr const chip_table& table() const { return resolved_->table; }

    constexpr bool try_bias(bias wanted) {
        for (unsigned code = 0; code < table().biases.size; ++code) {
            if (table().biases[code] == wanted) {
                write(fields::dr::id, code);
                return true;
            }
        }
        return false;
    }

    constexpr problem check_rate(fault cause, rate_wish rate, const divider_table& dividers) const {
        if (!rate.made) {
            return {};
        }
        const range<hertz> offered = rates_of(dividers, clock());
        return offered.holds(rate.wanted)
                   ? problem{}
                   : problem{cause, rate.wanted.value, offered.lowest.value, offered.highest.value};
    }

    constexpr void settle_rate(control_id field, rate_wish rate, const divider_table& dividers) {
        if (rate.made && rates_of(dividers, clock()).holds(rate.wanted)) {
            write(field, nearest_code(dividers, clock(), rate.wanted));
        }
    }

    constexpr void settle() {
        settle_rate(fields::fc::id, frame_rate_, table().frame_dividers);
        settle_rate(fields::pf::id, pwm_rate_, table().pwm.dividers);
        unsigned channel = 0;
        for (const duty_wish& each : duties_) {
            ++channel;
            if (each.scale != duty_scale::brightness) {
                continue;
            }
            const unsigned offset = table().pwm.offset;
            write(fields::all_w::id,
                  larger(steps_for(brightness{each.value}, read().pwm_steps()), offset) - offset, channel);
        }
    }

    const resolved_chip* resolved_;
    hertz master_clock_;
    problem refused_;
    rate_wish frame_rate_{};
    rate_wish pwm_rate_{};
    duty_wish duties_[most_pwm_channels]{};
};

} // namespace segframe::detail
