// Reads a logic analyser's file as a stream of transfers.
#pragma once

#include <functional>
#include <optional>

#include "../common/text_input.hpp"
#include "blur.hpp"
#include "channels.hpp"

namespace segframe::tool {

struct capture_options {
    channel_names channels;
    std::optional<double> sample_rate; ///< in hertz; it overrides the file's
};

/// What a capture's times are worth.
enum class timebase : uint8_t {
    seconds,
    rough_seconds, ///< not fit for checking timing
    sample_numbers ///< each sample counts as a nanosecond
};

/// Where the readers put what they find. It joins the changes of one sample, and runs the bus decoder.
class capture {
  public:
    using handler = std::function<void(const detail::transfer&, const capture&)>;

    capture(capture_options given, const bus_timing& timing, handler on_transfer);

    bool recognises(const std::vector<std::string>& names) const {
        return holds_a_line(given_.channels, channels_named(names));
    }

    std::vector<bus_lines> assign(const std::vector<channel>& channels, const std::string& place) const {
        return find_lines(given_.channels, channels, place);
    }

    /// Takes the file's rate, if it has one, and returns the one that counts.
    std::optional<double> settle_rate(std::optional<double> in_file);

    /// For a file that counts samples: the nanoseconds in each.
    double count_samples(std::optional<double> rate);

    void state_tick(sample_period tick) { blur_.state_tick(tick); }
    void distrust_times() { timebase_ = timebase::rough_seconds; }

    void set(bus_lines which, bool high) {
        levels_ = static_cast<bus_lines>(high ? levels_ | which : levels_ & ~which);
        unknown_ &= static_cast<bus_lines>(~which);
        seen_ |= which;
    }

    /// Lines with no level keep their last one.
    void lose(bus_lines which) { unknown_ |= which; }

    /// An undriven line: only data-out has a level then, from its pull-up.
    void release(bus_lines which) {
        lose(which);
        set(which & data_out_line, true);
    }

    /// Ends a sample.
    void commit(detail::instant time) {
        if (!decoder_ || levels_ != committed_) {
            feed(time);
        }
    }

    void finish();

    bool has_data_out() const { return (seen_ & data_out_line) != 0; }
    tool::timebase timebase() const { return timebase_; }

    /// What was wrong with the signals of the transfer that is being handled.
    const std::vector<std::string>& signal_errors() const { return signal_errors_; }

    /// What could not be checked.
    std::optional<std::string> caveat() const;

  private:
    void feed(detail::instant time);
    void hand_on(const detail::transfer& sent);

    capture_options given_;
    bus_timing timing_;
    handler on_transfer_;
    std::optional<detail::bus_decoder> decoder_;
    blur blur_;
    std::vector<std::string> signal_errors_;
    tool::timebase timebase_ = timebase::seconds;
    bus_lines levels_ = data_out_line;
    bus_lines committed_ = 0;
    bus_lines seen_ = 0;
    bus_lines unknown_ = 0;
    bool took_unknown_data_ = false;
};

void read_vcd(text_input& input, capture& into);
void read_csv(text_input& input, capture& into, std::optional<double> sample_rate);
void read_sigrok_session(text_input& input, capture& into);

/// Tells the formats apart by content.
void read_capture(text_input& input, capture& into);

} // namespace segframe::tool
