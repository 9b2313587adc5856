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

/// A model of one chip, for tests. It takes pin edges from `wires`, tells what the glass and the outputs
/// show, and lists what the chip would not accept in `errors()`. A `bench` makes and connects one.
class chip_model {
  public:
    /// A model of this chip, just after power-on.
    template <class Chip> static chip_model of() { return chip_model{Chip::resolved}; }

    explicit chip_model(const detail::resolved_chip& resolved)
        : decoder_{detail::limits_of(resolved.table)}, latch_{resolved}, keys_{resolved.table.keys},
          oscillator_{resolved.table.typical_clock}, first_periods_(resolved.table.ports.count + 1),
          watches_(resolved.table.ports.count + detail::size_of(resolved.table, fields::lt::id).count) {
        reset();
    }

    /// Resets the chip, as a brown-out does. What the datasheet leaves undefined becomes noise.
    void reset() {
        std::vector<uint8_t>& bytes = latch_.bytes();
        std::generate(bytes.begin(), bytes.end(), [this] { return static_cast<uint8_t>(noise_() >> 8); });
        if (table().start == power_on::blank) {
            write_power_on_settings();
        }
        latch_.forget();
        released_ = false;
        settle();
        take_flashes();
        keys_.restart(now_);
    }

    /// True if the glass shows the image: the chip is not asleep, blanked, inhibited or in reset.
    bool showing() const { return showing_ && !inhibited_; }

    /// True in power saving.
    bool asleep() const { return chip().asleep(); }

    /// The contrast step that the chip holds; 0 if it has no contrast control.
    contrast_step contrast() const { return contrast_step{chip().code(fields::ct::id)}; }

    /// True if the segment is visible now.
    bool lit(segment place) const {
        return showing() && roles_[place.pin.value] == pin_role::segment && chip().holds(place);
    }

    /// The display bit that the chip holds, whether or not it shows.
    bool holds(display_bit number) const { return chip().holds(number); }

    /// What a pin does with the settings that the chip holds.
    pin_role role_of(pin number) const { return roles_[number.value]; }

    /// What a port does with the settings that the chip holds.
    port_mode mode_of(port number) const {
        return in_reset() ? port_mode::unused : chip().mode_of(number.value);
    }

    /// What a port puts out now.
    output at(port number) const {
        const port_mode mode = inhibited_ ? port_mode::unused : mode_of(number);
        const bool stopped_by_sleep = mode != port_mode::general_purpose && asleep();
        return mode == port_mode::unused || stopped_by_sleep ? output{} : setting_of(number);
    }

    /// What an LED output puts out now.
    output at(led number) const { return running() ? setting_of(number) : output{}; }

    /// Lists each port or LED that has flashed since the last call: it was brighter than both its setting
    /// then and its setting now. Call it after each flush.
    std::vector<std::string> take_flashes() {
        std::vector<std::string> flashes;
        for (size_t index = 0; index < watches_.size(); ++index) {
            const size_t ports = table().ports.count;
            watches_[index].end_period(index < ports ? fmt::format("port {}", index + 1)
                                                     : fmt::format("LED {}", index - ports + 1),
                                       flashes);
        }
        return flashes;
    }

    /// The frame rate on the chip's oscillator; for a slave, on its master's.
    hertz frame_rate() const { return detail::rate_of(clock(), chip().frame_divider()); }

    /// The PWM rate on the chip's oscillator; for a slave, on its master's.
    hertz pwm_rate() const { return detail::rate_of(clock(), chip().pwm_divider()); }

    /// Makes another model run on this chip's clock. That model must outlive this one.
    void clock_slave(chip_model& slave) {
        slave_ = &slave;
        slave.master_ = this;
    }

    /// The duty with which a port last started PWM. The chip keeps it for one period.
    output first_period(port number) const { return first_periods_.at(number.value); }

    /// Holds a key down. Throws `std::out_of_range` if the chip has no such key.
    void press(key which) { keys_.hold(now_, on_matrix(which), true); }

    /// Lets a key go. Throws `std::out_of_range` if the chip has no such key.
    void release(key which) { keys_.hold(now_, on_matrix(which), false); }

    /// Takes the diodes out of the key matrix, so that three keys can make a fourth appear.
    void remove_diodes() { keys_.fit_diodes(now_, false); }

    /// Sets the signal on the chip's external PWM input.
    void pwm_input(output signal) { pwm_input_ = signal; }

    /// Sets the frequency of the oscillator or the external clock, which times the key scan. Throws
    /// `std::invalid_argument` for 0 Hz.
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

    /// What the chip would not accept, since the last `take_errors`: broken minimum times, bad frames, reads
    /// without a request, a floating clock and INH raised early.
    const std::vector<std::string>& errors() const { return errors_; }

    /// Returns `errors()`, and empties it.
    std::vector<std::string> take_errors() { return std::exchange(errors_, {}); }

    /// How many frames the chip has latched.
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

    /// A chip that starts blank has every field at 0, except that it is blanked and asleep and scans no keys.
    void write_power_on_settings() {
        for (const field_size& field : table().fields) {
            const bool starts_set = field.id == fields::sc::id || field.id == table().sleep_field ||
                                    field.id == table().keys.field;
            for (unsigned element = 1; element <= field.count; ++element) {
                detail::write_code(chip().resolved, latch_.bytes().data(), field.id, starts_set ? ~0U : 0,
                                   element);
            }
        }
    }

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

    /// Takes a change of the pins. When CE falls, it acts on the transfer.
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

    /// With CE low, the chip asks for a key read. In a read it gives the key bits, and moves to the next at
    /// each falling clock edge.
    bool pulls_data_out_low() const {
        if (!decoder_.levels().enable) {
            return keys_.requesting();
        }
        constexpr unsigned most_key_bits = 32;
        const bool gives_a_bit =
            decoder_.reading() && scanned_ != 0 && shifts_ >= 1 && shifts_ <= most_key_bits;
        return gives_a_bit && (keys_.report() & detail::key_bit(shifts_)) == 0;
    }

    void inhibit(bool low) {
        if (!table().has_inhibit_pin) {
            return;
        }
        const bool rises = inhibited_ && !low;
        const bool frames_are_in =
            latch_.enough_written() && now_ - last_frame_ >= std::chrono::microseconds{10};
        if (rises && !frames_are_in) {
            errors_.emplace_back("INH rose before every frame had been in for 10 us");
        }
        inhibited_ = low;
    }

    /// True if this frame completes the set that a chip in reset waits for. Some chips need their last frame
    /// last.
    bool ends_reset(size_t frame) const {
        const bool may_be_last = !table().sent_in_order || frame + 1 == chip().resolved.frames.size;
        return may_be_last && latch_.all_written();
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
        const bool releases = !released_ && result.frame && ends_reset(*result.frame);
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

    /// Works out again all that follows from the frames that the chip holds.
    void settle() {
        roles_ = detail::pin_roles{chip()};
        showing_ = !in_reset() && !asleep() && !chip().blanked();
        configure_key_scan();
        const size_t ports = table().ports.count;
        for (size_t index = 0; index < watches_.size(); ++index) {
            watches_[index].see(index < ports ? setting_of(port{index + 1})
                                              : setting_of(led{index - ports + 1}));
        }
    }

    void configure_key_scan() {
        const key_table& matrix = table().keys;
        const auto keys_of_last = [&matrix](unsigned rows) {
            return detail::first_keys(matrix.rows * matrix.columns) &
                   ~detail::first_keys((matrix.rows - rows) * matrix.columns);
        };
        scanned_ = keys_of_last(in_reset() ? 0 : std::min(chip().key_rows(), chip().waking_rows()));
        detail::key_scan::conditions next;
        next.scanned = scanned_;
        next.in_use = keys_of_last(chip().key_rows());
        next.asleep = asleep();
        next.duration =
            detail::instant{std::chrono::seconds{matrix.scan_ticks}} / std::max(clock().value, 1U);
        keys_.configure(now_, next);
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
    uint32_t scanned_ = 0; ///< the keys on the scan lines that are driven now
    unsigned shifts_ = 0;  ///< falling clock edges so far in a key read
    bool showing_ = false; ///< apart from INH
    bool inhibited_ = false;
    bool released_ = false; ///< from the reset in which some chips wait for every frame
};

} // namespace segframe::host

struct segframe::detail::model_access {
    static const chip_table& table(const host::chip_model& model) { return model.table(); }
};
