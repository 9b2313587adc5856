// A chip as its datasheet describes it, fed by pin edges alone. It reads the library's tables, so it
// finds mistakes in a program, but not in a layout.
#pragma once

#include <random>
#include <stdexcept>
#include <utility>

#include "key_scan.hpp"
#include "latch.hpp"
#include "output.hpp"

namespace segframe::detail {
struct model_access;
} // namespace segframe::detail

namespace segframe::host {

class wires;

/// Connect it to `wires`, or let a `bench` do so.
class chip_model {
  public:
    template <class Chip> static chip_model of() { return chip_model{Chip::resolved}; }

    explicit chip_model(const detail::resolved_chip& resolved)
        : decoder_{detail::limits_of(resolved.table)}, latch_{resolved}, keys_{resolved.table.keys},
          oscillator_{resolved.table.typical_clock}, first_periods_(resolved.table.ports.count + 1),
          watches_(resolved.table.ports.count + detail::size_of(resolved.table, fields::lt::id).count) {
        reset();
    }

    /// A brown-out. What the datasheet leaves undefined becomes noise.
    void reset() {
        const detail::resolved_chip& resolved = chip().resolved;
        std::vector<uint8_t>& bytes = latch_.bytes();
        std::generate(bytes.begin(), bytes.end(), [this] { return static_cast<uint8_t>(noise_() >> 8); });
        for (const field_size& field : resolved.table.fields) {
            const bool starts_set = field.id == fields::sc::id || field.id == resolved.table.sleep_field ||
                                    field.id == resolved.table.keys.field;
            for (unsigned element = 1; resolved.table.start == power_on::blank && element <= field.count;
                 ++element) {
                detail::write_code(resolved, bytes.data(), field.id, starts_set ? ~0U : 0, element);
            }
        }
        latch_.forget();
        released_ = false;
        settle();
        take_flashes();
        keys_.restart(now_);
    }

    /// Whether the glass is driven with the image: not asleep, blanked, inhibited or in reset.
    bool showing() const { return showing_ && !inhibited_; }
    bool asleep() const { return chip().asleep(); }
    contrast_step contrast() const { return contrast_step{chip().code(fields::ct::id)}; }

    bool lit(segment place) const {
        return showing() && roles_[place.pin.value] == pin_role::segment && chip().holds(place);
    }

    /// The stored bit, whether or not it shows.
    bool holds(display_bit number) const { return chip().holds(number); }

    pin_role role_of(pin number) const { return roles_[number.value]; }
    port_mode mode_of(port number) const {
        return in_reset() ? port_mode::unused : chip().mode_of(number.value);
    }

    output at(port number) const {
        const port_mode mode = inhibited_ ? port_mode::unused : mode_of(number);
        return mode == port_mode::unused || (mode != port_mode::general_purpose && asleep())
                   ? output{}
                   : setting_of(number);
    }

    output at(led number) const { return running() ? setting_of(number) : output{}; }

    /// Each port or LED whose setting has, since the last call, been brighter than both then and now. Call it
    /// after each flush.
    std::vector<std::string> take_flashes() {
        std::vector<std::string> flashes;
        for (size_t index = 0; index < watches_.size(); ++index) {
            const size_t ports = table().ports.count;
            watches_[index].mark(index < ports ? fmt::format("port {}", index + 1)
                                               : fmt::format("LED {}", index - ports + 1),
                                 flashes);
        }
        return flashes;
    }

    /// On the oscillator, or the master's.
    hertz frame_rate() const { return detail::rate_of(clock(), chip().frame_divider()); }
    hertz pwm_rate() const { return detail::rate_of(clock(), chip().pwm_divider()); }

    /// Makes another chip its slave, which must outlive it.
    void clock_slave(chip_model& slave) {
        slave_ = &slave;
        slave.master_ = this;
    }

    /// The duty that a port had when it last changed to PWM. It runs for one period.
    output first_period(port number) const { return first_periods_.at(number.value); }

    void press(key which) { keys_.hold(now_, on_matrix(which), true); }
    void release(key which) { keys_.hold(now_, on_matrix(which), false); }
    void remove_diodes() { keys_.fit_diodes(now_, false); }
    void pwm_input(output signal) { pwm_input_ = signal; }

    /// The frequency of the oscillator or the external clock, which times the key scan.
    void oscillator(hertz frequency) {
        if (frequency.value == 0) {
            throw std::invalid_argument{"segframe: the oscillator cannot be 0 Hz"};
        }
        oscillator_ = frequency;
        settle();
    }

    /// Makes the chip latch a frame of the wrong length, as one that does not count clocks may. The last bits
    /// that arrived are taken as the DD, and each bit that is missing from that frame is inverted. This is
    /// the worst case, for testing recovery from a failed write. Without this call, such a frame is ignored.
    void latch_cut_off_frames() { latch_.accept_any_length(); }

    /// Broken minimum times, bad frames and reads without a request, since the last `take_errors`.
    const std::vector<std::string>& errors() const { return errors_; }
    std::vector<std::string> take_errors() { return std::exchange(errors_, {}); }

    size_t frames_taken() const { return frames_taken_; }

  private:
    friend wires;
    friend detail::model_access;

    detail::control_reader chip() const { return latch_.read(); }
    const chip_table& table() const { return chip().resolved.table; }
    bool in_reset() const { return table().start == power_on::held_until_written && !released_; }
    hertz clock() const { return master_ != nullptr ? master_->oscillator_ : oscillator_; }
    bool running() const { return !inhibited_ && !in_reset() && !asleep(); }
    output duty_of(unsigned channel) const { return {chip().pwm_steps_on(channel), chip().pwm_steps()}; }

    output setting_of(port number) const {
        switch (chip().mode_of(number.value)) {
        case port_mode::general_purpose:
            return {detail::bit_at(chip().bytes, chip().level_position(number.value)) ? 1U : 0U};
        case port_mode::pwm: return duty_of(number.value);
        case port_mode::external_pwm: return pwm_input_;
        default: return {};
        }
    }

    output setting_of(led number) const {
        if (chip().code(fields::lt::id, number.value) == 0) {
            return {};
        }
        const unsigned channel = chip().code(fields::all_l::id, number.value);
        return channel == 0 ? output{1} : duty_of(channel);
    }

    key on_matrix(key which) const {
        if (which.row < 1 || which.row > table().keys.rows || which.column < 1 ||
            which.column > table().keys.columns) {
            throw std::out_of_range{fmt::format("segframe: the {} has no key at KS{}, KI{}", table().name,
                                                which.row, which.column)};
        }
        return which;
    }

    void advance(detail::instant now) {
        now_ = now;
        keys_.advance(now);
    }

    void update(detail::pin_levels next) {
        if (decoder_.reading() && decoder_.levels().clock && !next.clock) {
            ++shifts_;
        }
        const detail::transfer* const done = decoder_.update(now_, next);
        if (done == nullptr) {
            return;
        }
        shifts_ = 0;
        if (latch_.is_addressed(*done)) {
            take_frame(*done);
        } else if (done->has_address && done->address() == detail::key_address && scanned_ != 0) {
            note(detail::broken_times(*done));
            if (!keys_.requesting()) {
                errors_.emplace_back("keys were read without a request");
            }
            keys_.restart(now_);
        }
    }

    /// Key data moves on at each falling clock edge.
    bool pulls_data_out_low() const {
        if (!decoder_.levels().enable) {
            return keys_.requesting();
        }
        return decoder_.reading() && scanned_ != 0 && shifts_ >= 1 && shifts_ <= 32 &&
               (keys_.report() & detail::key_bit(shifts_)) == 0;
    }

    void inhibit(bool low) {
        if (!table().has_inhibit_pin) {
            return;
        }
        if (inhibited_ && !low &&
            (!latch_.enough_written() || now_ - last_frame_ < std::chrono::microseconds{10})) {
            errors_.emplace_back("INH rose before every frame had been in for 10 us");
        }
        inhibited_ = low;
    }

    void take_frame(const detail::transfer& sent) {
        std::vector<port_mode> before(first_periods_.size());
        for (unsigned number = 1; number < before.size(); ++number) {
            before[number] = chip().mode_of(number);
        }
        const bool was_asleep = asleep();
        const detail::latch_result result = latch_.take(sent);
        note(detail::broken_times(sent));
        note(result.errors);
        frames_taken_ += result.frame ? 1U : 0U;
        last_frame_ = now_;
        const bool last =
            result.frame && (!table().sent_in_order || *result.frame + 1 == chip().resolved.frames.size);
        const bool releases = !released_ && last && latch_.all_written();
        released_ = released_ || releases;
        if (!result.changed && !releases) {
            return;
        }
        if (!was_asleep && asleep() && slave_ != nullptr && !slave_->asleep()) {
            errors_.emplace_back("the master went to sleep before its slave, which now has no clock");
        }
        for (unsigned number = 1; number < before.size(); ++number) {
            if (before[number] != port_mode::pwm && chip().mode_of(number) == port_mode::pwm) {
                first_periods_[number] = duty_of(number);
            }
        }
        settle();
    }

    void settle() {
        const key_table& matrix = table().keys;
        const unsigned rows = in_reset() ? 0 : std::min(chip().key_rows(), chip().waking_rows());
        roles_ = detail::pin_roles{chip()};
        showing_ = !in_reset() && !asleep() && !chip().blanked();
        const auto keys_of_last = [&matrix](unsigned count) {
            return detail::first_keys(matrix.rows * matrix.columns) &
                   ~detail::first_keys((matrix.rows - count) * matrix.columns);
        };
        scanned_ = keys_of_last(rows);
        keys_.configure(
            now_, {scanned_, keys_of_last(chip().key_rows()), asleep(),
                   detail::instant{std::chrono::seconds{matrix.scan_ticks}} / std::max(clock().value, 1U)});
        for (size_t index = 0; index < watches_.size(); ++index) {
            const size_t ports = table().ports.count;
            watches_[index].see(index < ports ? setting_of(port{index + 1})
                                              : setting_of(led{index - ports + 1}));
        }
    }

    void note(const std::vector<std::string>& found) {
        errors_.insert(errors_.end(), found.begin(), found.end());
    }

    detail::bus_decoder decoder_;
    detail::frame_latch latch_;
    detail::key_scan keys_;
    detail::pin_roles roles_;
    hertz oscillator_;
    std::vector<output> first_periods_;
    std::vector<detail::flash_watch> watches_; ///< the ports, then the LEDs
    std::vector<std::string> errors_;
    const chip_model* master_ = nullptr;
    const chip_model* slave_ = nullptr;
    std::minstd_rand noise_; ///< the same on every run, so that tests repeat
    output pwm_input_;
    detail::instant now_{};
    detail::instant last_frame_{};
    size_t frames_taken_ = 0;
    uint32_t scanned_ = 0;
    unsigned shifts_ = 0;
    bool showing_ = false; ///< apart from INH
    bool inhibited_ = false;
    bool released_ = false; ///< from the reset in which some chips wait for every frame
};

} // namespace segframe::host

struct segframe::detail::model_access {
    static const chip_table& table(const host::chip_model& model) { return model.table(); }
};
