// Reads a logic analyser's file as a stream of transfers.
#pragma once

#include <functional>
#include <optional>

#include "../common/text_input.hpp"
#include "blur.hpp"
#include "channels.hpp"
#include "opening.hpp"

namespace segframe::tool {

/// What the command line says about a capture.
struct capture_options {
    channel_names channels;
    std::optional<double> sample_rate; ///< in hertz; it overrides the file's
};

/// What a capture's times mean, and whether they can be trusted.
enum class timebase : uint8_t {
    seconds,
    rough_seconds, ///< seconds that are not exact enough to check timing
    sample_numbers ///< each sample counts as a nanosecond
};

/// A time as the reports print it: "0.001017000", in seconds.
std::string seconds_of(detail::instant time);

/// "0.001017000 s", or "sample 8136".
std::string time_in_words(detail::instant time, timebase base);

/// Receives the levels that a file's reader finds, and runs the bus decoder on them. A reader calls `assign`
/// once. Then, for each sample, it calls `set`, `lose` or `release` for the lines, and `commit`.
class capture {
  public:
    using handler = std::function<void(const detail::transfer&, const capture&)>;

    /// `on_transfer` is called for each transfer, in order. `timing` holds the minimum times to check.
    capture(capture_options given, const bus_timing& timing, handler on_transfer);

    /// Whether any of these channels has the name of a line of the bus.
    recognition recognises(const std::vector<channel>& channels) const {
        return recognise(given_.channels, channels);
    }

    /// Returns the lines that each channel carries. Throws as `find_lines` does.
    std::vector<bus_lines> assign(const std::vector<channel>& channels, const std::string& place);

    /// Takes the file's sample rate in hertz, if it has one. Returns the user's rate, or else the file's.
    std::optional<double> settle_rate(std::optional<double> in_file);

    /// For a file that counts samples: returns the nanoseconds in each. Without a rate, that is 1, and times
    /// are reported as sample numbers.
    double count_samples(std::optional<double> rate);

    /// Says that the file's times are rounded to this step.
    void state_tick(sample_period tick) { blur_.state_tick(tick); }

    /// Says that the file's times are too rough to check timing.
    void distrust_times() { timebase_ = timebase::rough_seconds; }

    /// Gives these lines a level.
    void set(bus_lines which, bool high) {
        state_.high = static_cast<bus_lines>(high ? state_.high | which : state_.high & ~which);
        state_.unknown &= static_cast<bus_lines>(~which);
        state_.seen |= which;
    }

    /// Says that the file has no level for these lines. They keep their last one.
    void lose(bus_lines which) { state_.unknown |= which; }

    /// Says that nothing drives these lines. Only data-out has a level then, from its pull-up.
    void release(bus_lines which) {
        lose(which);
        set(which & data_out_line, true);
    }

    /// Ends a sample. All changes since the last call count as simultaneous.
    void commit(detail::instant time) {
        if (state_ != committed_) {
            take_change(time);
        }
    }

    /// Ends the capture, and hands on a transfer that it cuts off.
    void finish();

    /// True if the capture has a data-out channel, and that has had a level.
    bool has_data_out() const { return (decoded_.seen & data_out_line) != 0; }
    tool::timebase timebase() const { return timebase_; }

    /// The findings about the signals of the transfer that is being handled, such as a time that is too
    /// short.
    const std::vector<std::string>& signal_findings() const { return signal_findings_; }

    /// After `finish`: a sentence for each thing that could not be decoded or checked.
    std::vector<std::string> caveats() const;

    /// After `finish`, if the transfers made no sense: the probable cause, if there is evidence of one.
    std::optional<std::string> diagnose(const transfer_test& makes_sense) const {
        return opening_.diagnose(makes_sense, lines_.channel_of_line);
    }

  private:
    /// The stretches in which CE or the clock had no level, so that transfers could pass unseen.
    struct gap_record {
        size_t count = 0; ///< of those that ended
        detail::instant first{};
        bool inside = false;
    };

    void take_change(detail::instant time);
    void keep(const line_change& change);
    void identify_unnamed_lines();
    void decode(const line_change& change);
    void track_gaps(const line_change& change);
    void hand_on(const detail::transfer& sent);
    std::optional<std::string> timing_caveat() const;

    capture_options given_;
    bus_timing timing_;
    handler on_transfer_;
    tool::timebase timebase_ = timebase::seconds;

    line_assignment lines_;
    std::string place_of_names_;
    std::optional<rewiring> connection_; ///< set if the signals decided which line is which
    opening opening_;

    line_state state_;     ///< as the reader has set it so far
    line_state committed_; ///< at the last `commit`
    line_state decoded_;   ///< as the decoder last saw it
    std::optional<detail::bus_decoder> decoder_;
    blur blur_;
    gap_record gaps_;
    std::vector<std::string> signal_findings_;
    bool took_unknown_data_ = false;
};

/// The readers of the three formats. Each throws a `failure` for a file that it cannot read.
void read_vcd(text_input& input, capture& into);
void read_csv(text_input& input, capture& into, std::optional<double> sample_rate);
void read_sigrok_session(text_input& input, capture& into);

/// Reads a whole file of any of those formats, which it tells apart by content, and calls `finish`.
void read_capture(text_input& input, capture& into);

} // namespace segframe::tool
