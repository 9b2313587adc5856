// Reads a logic analyser's VCD or CSV file as a stream of transfers.
#pragma once

#include <functional>
#include <optional>

#include <segframe/host/bus_decoder.hpp>

#include "text_input.hpp"

namespace segframe::tool {

/// Names given by the user; empty to find the channel by its usual names.
struct channel_names {
    std::string enable;
    std::string clock;
    std::string data;
    std::string data_out;
};

/// Where the readers put what they find. It joins the changes of one sample, and runs the bus decoder.
class capture {
  public:
    using handler = std::function<void(const detail::transfer&, const capture&)>;

    /// One bit for each bus line that a channel carries.
    using lines = uint8_t;

    capture(channel_names wanted, const bus_timing& timing, handler on_transfer);

    /// Whether these names include any channel of the bus.
    bool recognises(const std::vector<std::string>& channels) const;

    /// The lines on each channel. Fails if a line is missing or could be on two.
    std::vector<lines> assign(const std::vector<std::string>& channels, const text_input& input);

    /// The time between samples, where the file says.
    void set_resolution(detail::instant period) { resolution_ = std::max(resolution_, period); }

    /// For a file whose times cannot be trusted.
    void ignore_timing() { timed_ = false; }

    void set(lines which, bool high) {
        levels_ = static_cast<lines>(high ? levels_ | which : levels_ & ~which);
        seen_ |= which;
    }

    /// An undriven line: only data-out has a level then, from its pull-up.
    void release(lines which) { set(which & data_out, true); }

    /// Ends a sample.
    void commit(detail::instant time) {
        if (!decoder_ || levels_ != committed_) {
            feed(time);
        }
    }

    void finish();

    bool has_data_out() const { return has_data_out_; }
    bool timed() const { return timed_; }

  private:
    static constexpr lines enable = 1;
    static constexpr lines clock = 2;
    static constexpr lines data = 4;
    static constexpr lines data_out = 8;

    struct role {
        lines line;
        const char* option;
        const std::string& given;
        std::vector<std::string_view> usual;
    };

    std::vector<role> roles() const;
    static std::vector<size_t> candidates(const role& wanted, const std::vector<std::string>& channels);
    void feed(detail::instant time);

    channel_names wanted_;
    bus_timing timing_;
    handler on_transfer_;
    std::optional<detail::bus_decoder> decoder_;
    detail::instant resolution_{};
    lines levels_ = data_out;
    lines committed_ = 0;
    lines seen_ = 0;
    bool has_data_out_ = false;
    bool timed_ = true;
};

/// Times are kept within this many nanoseconds of zero (about 70 years), so that no difference overflows.
inline constexpr double longest_time = 2.2e18;

/// The rate in "META samplerate: 10000000" or "; Samplerate: 10 MHz", in hertz.
std::optional<double> sample_rate_in(std::string_view line);

void read_vcd(text_input& input, capture& into);
void read_csv(text_input& input, capture& into, std::optional<double> sample_rate);

/// Tells the two formats apart by content.
void read_capture(text_input& input, capture& into);

} // namespace segframe::tool
